package org.equipoise.verification.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.PathMatcher;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Finds the files that a pattern such as {@code out/n*.csv} stands for, as a shell would. */
public final class FilePatterns {
    private static final Pattern WILDCARD = Pattern.compile("[*?\\[{]");
    private static final Pattern CHOICE = Pattern.compile("\\{([^{}]*+)}");
    private static final Comparator<Path> BY_NAME = Comparator.comparing(path -> NameOrder.key(path.toString()));

    private FilePatterns() {}

    /** The matches, with n9 before n10. A name with no wildcard stands for itself, even if there is no such file. */
    public static List<Path> matching(Path folder, String pattern) {
        if (!WILDCARD.matcher(pattern).find()) {
            return List.of(folder.resolve(pattern));
        }
        Matcher choice = CHOICE.matcher(pattern);
        if (choice.find()) {
            // Each choice is asked for by name, so one that matches nothing must not pass unseen.
            List<List<Path>> each = Stream.of(choice.group(1).split(",", -1))
                    .map(one -> pattern.substring(0, choice.start()) + one + pattern.substring(choice.end()))
                    .map(one -> matching(folder, one))
                    .toList();
            return each.stream()
                    .filter(unused -> !each.contains(List.<Path>of()))
                    .flatMap(List::stream)
                    .distinct()
                    .sorted(BY_NAME)
                    .toList();
        }
        List<Path> found = List.of(pattern.startsWith("/") ? folder.resolve("/") : folder);
        for (String part : pattern.split("/", -1)) {
            found = found.stream().flatMap(parent -> children(parent, part)).toList();
        }
        return found.stream().filter(Files::exists).sorted(BY_NAME).toList();
    }

    private static Stream<Path> children(Path parent, String part) {
        if (!WILDCARD.matcher(part).find() || (part.contains("[") && Files.exists(parent.resolve(part)))) {
            return Stream.of(parent.resolve(part));
        }
        if (!Files.isDirectory(parent.toAbsolutePath())) {
            return Stream.empty();
        }
        try {
            PathMatcher matcher = parent.getFileSystem().getPathMatcher("glob:" + part);
            return Folders.names(parent).stream()
                    .filter(name -> (!name.startsWith(".") || part.startsWith(".")) && matcher.matches(Path.of(name)))
                    .map(parent::resolve);
        } catch (PatternSyntaxException e) {
            throw new BadInputException("'" + part + "' is not a pattern: " + e.getDescription(), e);
        } catch (IOException e) {
            throw new BadInputException(parent + ": cannot be listed: " + AtomicFiles.reason(e), e);
        }
    }
}
