package org.equipoise.verification.shards;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipFile;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.io.InputFile;
import org.equipoise.verification.io.TextFiles;
import org.equipoise.verification.runs.program.SolverTable;

/**
 * Tells whether two runs had the same program and inputs. Only contents count, not places or times, so a copy or a
 * fresh build of the same sources has the same fingerprint. It guards against mistakes, not forgery.
 */
public final class Fingerprint {
    /** Accepting baselines rebuilds the jar, but changes no result. */
    private static final String BASELINES = "org/equipoise/reference-data/baselines";

    private static final List<String> JUDGED_KEYS =
            List.of("table", "profiles", "against", "start", "end", "file", "reference");

    private static final Pattern QUOTED = Pattern.compile("\"[^\"\n]+\"|'[^'\n]+'");

    /** Read once, and only when a fingerprint is first asked for. */
    private static final class ClassPath {
        static final String CONTENTS =
                contents(Stream.of(System.getProperty("java.class.path", "").split(File.pathSeparator, -1))
                        .filter(entry -> !entry.isEmpty())
                        .map(Path::of)
                        .filter(Files::exists)
                        .toList());
    }

    private Fingerprint() {}

    /**
     * Of the running program and these inputs.
     *
     * @param files files, jars or folders
     * @param words whatever else decides the results
     */
    public static String of(List<Path> files, List<String> words) {
        return digest(ClassPath.CONTENTS + contents(files) + String.join("\n", words));
    }

    /** Of the program, the plug-ins, the case files, and the files that those name: tables, data, other solvers. */
    public static String ofCases(List<CaseFile> cases, List<Path> plugins) {
        List<Path> files = new ArrayList<>(plugins);
        for (CaseFile file : cases) {
            files.add(file.path());
            files.addAll(SolverTable.filesOf(file));
            files.addAll(file.judgesFiles() ? judgedBy(file) : List.of());
            QUOTED.matcher(TextFiles.read(file.path(), TextFiles.CASE_FILE_LIMIT))
                    .results()
                    .map(quoted -> quoted.group().substring(1, quoted.group().length() - 1))
                    .flatMap(text -> named(text, file.path()))
                    .distinct()
                    .forEach(files::add);
        }
        return of(files, cases.stream().map(CaseFile::name).toList());
    }

    /** The patterns and folders of checks on files, which the search for quoted names would miss. */
    private static List<Path> judgedBy(CaseFile file) {
        return file.checks().stream()
                .flatMap(check -> JUDGED_KEYS.stream().flatMap(key -> check.words(key).stream()))
                .flatMap(pattern -> file.siblings(pattern).stream())
                .filter(Files::isReadable)
                .toList();
    }

    private static Stream<Path> named(String text, Path caseFile) {
        try {
            return Stream.of(caseFile.resolveSibling(text))
                    .filter(path -> Files.isRegularFile(path) && Files.isReadable(path));
        } catch (InvalidPathException notAFileName) {
            return Stream.empty();
        }
    }

    private static String contents(List<Path> paths) {
        // Every case names the same solver, whose data may be large.
        Map<Path, String> digests = new HashMap<>();
        return paths.stream()
                .map(path -> digests.computeIfAbsent(path, Fingerprint::contents))
                .collect(Collectors.joining());
    }

    private static String contents(Path path) {
        try {
            return digest(checksums(path).entrySet().stream()
                    .filter(entry -> !entry.getKey().startsWith(BASELINES))
                    .toList()
                    .toString());
        } catch (IOException e) {
            throw InputFile.unreadable(path, e);
        } catch (UncheckedIOException e) {
            throw InputFile.unreadable(path, Objects.requireNonNull(e.getCause()));
        }
    }

    private static Map<String, Long> checksums(Path path) throws IOException {
        SortedMap<String, Long> sums = new TreeMap<>();
        if (Files.isRegularFile(path) && path.toString().endsWith(".jar")) {
            try (ZipFile jar = new ZipFile(path.toFile())) {
                jar.stream()
                        .filter(entry -> !entry.isDirectory())
                        .forEach(entry -> sums.put(entry.getName(), entry.getCrc()));
            }
            return sums;
        }
        try (Stream<Path> tree = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                sums.put(path.relativize(file).toString().replace('\\', '/'), checksum(file));
            }
        }
        return sums;
    }

    private static long checksum(Path file) throws IOException {
        try (CheckedInputStream bytes = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
            bytes.transferTo(OutputStream.nullOutputStream());
            return bytes.getChecksum().getValue();
        }
    }

    /** A short name that is the same for the same text. */
    public static String digest(String text) {
        return UUID.nameUUIDFromBytes(text.getBytes(UTF_8)).toString();
    }
}
