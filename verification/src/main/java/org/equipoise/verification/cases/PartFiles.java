package org.equipoise.verification.cases;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.equipoise.solver.SchemePart;
import org.equipoise.verification.io.AtomicFiles;
import org.equipoise.verification.io.BadInputException;

/** Finds the parts in a source file, a folder or a jar by their types, with no services file. */
public final class PartFiles {
    private static final String SOURCE = ".java";
    private static final String CLASS = ".class";
    private static final int SECONDS_TO_CONSTRUCT = 10;

    private PartFiles() {}

    /** A part's class, and the path that holds it. */
    public record Found(Path path, Class<? extends SchemePart> type) {
        /** Throws a {@link BadInputException} if the class cannot give a part. */
        public SchemePart construct() {
            return PartFiles.construct(path, type);
        }
    }

    /** Each path is loaded on its own, so that two versions of one class can stand side by side. */
    public static List<Found> in(Path path) {
        try {
            if (!Files.exists(path)) {
                throw new BadInputException(path + ": there is no such file or folder");
            }
            // Of a Maven or Gradle project, only the main sources compile without its test libraries.
            Path main = path.resolve("src/main/java");
            List<Path> sources = filesUnder(Files.isDirectory(main) ? main : path, SOURCE);
            return sources.isEmpty() ? compiled(path) : compiling(path, sources);
        } catch (IOException e) {
            throw new BadInputException(path + ": cannot be read: " + AtomicFiles.reason(e), e);
        } catch (UncheckedIOException e) {
            throw new BadInputException(path + ": cannot be read: " + e.getMessage(), e);
        }
    }

    private static List<Found> compiling(Path path, List<Path> sources) throws IOException {
        List<Path> jars = Files.isDirectory(path) ? Plugins.jarsIn(path) : List.of();
        List<URL> libraries = new ArrayList<>();
        for (Path jar : jars) {
            libraries.add(jar.toUri().toURL());
        }
        PartCompiler compiler = new PartCompiler(
                sources, jars, new URLClassLoader(libraries.toArray(URL[]::new), PartFiles.class.getClassLoader()));
        List<String> names = new ArrayList<>();
        for (Path source : sources) {
            names.addAll(compiler.classesIn(source));
        }
        return among(path, names, compiler.loader());
    }

    private static List<Found> compiled(Path path) throws IOException {
        ClassLoader loader = new URLClassLoader(Plugins.locations(path), PartFiles.class.getClassLoader());
        List<String> entries = new ArrayList<>();
        for (Path jar : Files.isDirectory(path) ? Plugins.jarsIn(path) : List.of(path)) {
            try (JarFile archive = new JarFile(jar.toFile())) {
                archive.stream().map(JarEntry::getName).forEach(entries::add);
            }
        }
        filesUnder(path, CLASS)
                .forEach(file -> entries.add(path.relativize(file).toString().replace(File.separatorChar, '/')));
        List<String> names = entries.stream()
                .filter(entry -> entry.endsWith(CLASS) && !entry.contains("-"))
                .map(entry ->
                        entry.substring(0, entry.length() - CLASS.length()).replace('/', '.'))
                .distinct()
                .sorted()
                .toList();
        return among(path, names, loader);
    }

    private static List<Path> filesUnder(Path path, String ending) throws IOException {
        try (Stream<Path> files = Files.walk(path, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> file.toString().endsWith(ending) && Files.isRegularFile(file))
                    .filter(file -> !String.valueOf(file.getFileName()).startsWith("."))
                    .sorted()
                    .toList();
        }
    }

    private static List<Found> among(Path path, List<String> names, ClassLoader loader) {
        List<Class<? extends SchemePart>> types = new ArrayList<>();
        String whyNone = "it has no class that implements a reconstruction, a flux or a time integrator;"
                + " 'equipoise try --new limiter' writes one";
        for (String name : names) {
            try {
                Class<?> type = Class.forName(name, false, loader);
                if (SchemePart.class.isAssignableFrom(type)
                        && loader.equals(type.getClassLoader())
                        && !Modifier.isAbstract(type.getModifiers())
                        && type.getCanonicalName() != null) {
                    types.add(type.asSubclass(SchemePart.class));
                }
            } catch (ClassNotFoundException | LinkageError e) {
                // A library's class may need one that is absent, and no part need suffer from that.
                whyNone = name + ": " + Plugins.explain(e);
            }
        }
        List<Found> parts = types.stream()
                .filter(type -> !isOnlyABase(type, types))
                .map(type -> new Found(path, type))
                .toList();
        if (parts.isEmpty()) {
            throw new BadInputException(path + ": " + whyNone);
        }
        return parts;
    }

    /** A class whose constructor takes parameters is tried through the classes that extend it. */
    private static boolean isOnlyABase(Class<?> type, List<Class<? extends SchemePart>> all) {
        return Arrays.stream(type.getDeclaredConstructors())
                        .allMatch(constructor -> constructor.getParameterCount() > 0)
                && all.stream().anyMatch(other -> other != type && type.isAssignableFrom(other));
    }

    private static SchemePart construct(Path path, Class<? extends SchemePart> type) {
        String origin = path + ": " + type.getName() + ": ";
        try {
            return Watchdog.run(() -> instance(origin, type), () -> type, SECONDS_TO_CONSTRUCT);
        } catch (Watchdog.StuckException e) {
            throw new BadInputException(origin + "its constructor " + e.getMessage(), e);
        }
    }

    private static SchemePart instance(String origin, Class<? extends SchemePart> type) {
        try {
            Constructor<? extends SchemePart> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (NoSuchMethodException e) {
            throw new BadInputException(origin + "a part needs a constructor that takes nothing", e);
        } catch (ReflectiveOperationException e) {
            throw new BadInputException(origin + "its constructor threw " + e.getCause(), e);
        } catch (LinkageError e) {
            throw new BadInputException(origin + Plugins.explain(e), e);
        }
    }
}
