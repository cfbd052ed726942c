package org.equipoise.verification.cases;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.equipoise.verification.io.AtomicFiles;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Suggestions;
import org.equipoise.verification.io.TextFiles;
import org.jspecify.annotations.Nullable;

/** Finds case files: the built-in ones, and those in a user's folder. */
public final class CaseLibrary {
    private static final String RESOURCE = "/org/equipoise/reference-data";
    private static volatile @Nullable Path referenceData;

    private CaseLibrary() {}

    /** The packaged copy of reference-data/. It is usually inside a jar, and then read-only. */
    public static synchronized Path referenceData() {
        Path found = referenceData;
        if (found == null) {
            found = locate(Objects.requireNonNull(CaseLibrary.class.getResource(RESOURCE), RESOURCE));
            referenceData = found;
        }
        return found;
    }

    private static Path locate(URL resource) {
        try {
            if (resource.openConnection() instanceof JarURLConnection jar) {
                return FileSystems.newFileSystem(Path.of(jar.getJarFileURL().toURI()))
                        .getPath(RESOURCE);
            }
            return Path.of(resource.toURI());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    static Path builtInCases() {
        return referenceData().resolve("cases");
    }

    static boolean isBuiltIn(Path file) {
        Path root = referenceData;
        return root != null && root.resolve("cases").equals(file.getParent());
    }

    public static List<CaseFile> builtIn() {
        return in(builtInCases());
    }

    /** The case files directly inside a folder, by name; or the one file, if the path is a file. */
    public static List<CaseFile> in(Path folder) {
        return Files.isRegularFile(folder)
                ? List.of(CaseFile.load(folder))
                : files(folder).stream().map(CaseFile::load).toList();
    }

    /** The file at this path if there is one, or else the built-in case of this name. */
    public static CaseFile find(String nameOrPath) {
        try {
            Path path = Path.of(nameOrPath);
            if (Files.exists(path) && !Files.isDirectory(path)) {
                return CaseFile.load(path);
            }
        } catch (InvalidPathException e) {
            throw new BadInputException(nameOrPath + ": not a file name: " + e.getReason(), e);
        }
        return packaged(nameOrPath).orElseThrow(() -> unknown(nameOrPath));
    }

    /** Opening the jar as a file system takes longer than a small run, so one case is read as a resource. */
    public static Optional<CaseFile> packaged(String name) {
        return name.matches("[\\w-]+")
                ? packagedText("cases/" + name + CaseFile.EXTENSION).map(text -> CaseFile.builtIn(name, text))
                : Optional.empty();
    }

    /** The text of a file under reference-data/. */
    static Optional<String> packagedText(String file) {
        try (InputStream in = CaseLibrary.class.getResourceAsStream(RESOURCE + "/" + file)) {
            return in == null ? Optional.empty() : Optional.of(TextFiles.decode(in.readAllBytes(), file));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static BadInputException unknown(String nameOrPath) {
        List<String> names =
                files(builtInCases()).stream().map(CaseFile::nameOf).toList();
        return new BadInputException(nameOrPath + ": no such case file or built-in case; "
                + Suggestions.nearest(nameOrPath, names)
                        .map(name -> "did you mean '" + name + "'?")
                        .orElse("'equipoise list' shows the built-in ones"));
    }

    private static List<Path> files(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(CaseLibrary::isCaseFile)
                    .sorted(Comparator.comparing(CaseFile::nameOf))
                    .toList();
        } catch (IOException e) {
            throw new BadInputException(folder + ": cannot list the cases: " + AtomicFiles.reason(e), e);
        }
    }

    /** Hidden files are editors' locks and the resource forks that macOS leaves in archives. */
    private static boolean isCaseFile(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.endsWith(CaseFile.EXTENSION) && !name.startsWith(".");
    }
}
