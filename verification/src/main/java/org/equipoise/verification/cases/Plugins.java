package org.equipoise.verification.cases;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.equipoise.solver.FiveCellReconstruction;
import org.equipoise.solver.NumericalFlux;
import org.equipoise.solver.Reconstruction;
import org.equipoise.solver.SchemePart;
import org.equipoise.solver.TimeIntegrator;
import org.equipoise.verification.io.AtomicFiles;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.theory.Theories;

/** Finds the parts that are registered with {@link ServiceLoader}. */
final class Plugins {
    /** A part may be registered under whichever of its interfaces its author thinks of. */
    private static final List<Class<? extends SchemePart>> SERVICES = Stream.<Stream<Class<? extends SchemePart>>>of(
                    Stream.of(
                            SchemePart.class, Reconstruction.class, FiveCellReconstruction.class, NumericalFlux.class),
                    Theories.examples().map(theory -> theory.schemes().fluxType()),
                    Stream.of(TimeIntegrator.class))
            .flatMap(Function.identity())
            .toList();

    private Plugins() {}

    static List<SchemePart> onClassPath() {
        try {
            return load(Plugins.class.getClassLoader());
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new BadInputException("a part on the class path: " + explain(e), e);
        }
    }

    /** From a jar, or a folder of classes or jars. The loader stays open, since a part may load classes at any time. */
    static List<SchemePart> in(Path path) {
        ClassLoader loader = new URLClassLoader(locations(path), Plugins.class.getClassLoader());
        List<SchemePart> parts;
        try {
            parts = load(loader).stream()
                    .filter(part -> loader.equals(part.getClass().getClassLoader()))
                    .toList();
        } catch (ServiceConfigurationError | LinkageError e) {
            throw new BadInputException(path + ": " + explain(e), e);
        }
        if (parts.isEmpty()) {
            throw new BadInputException(path + ": it registers no new part; put the class's full name in the file"
                    + " META-INF/services/" + SchemePart.class.getName());
        }
        return parts;
    }

    private static List<SchemePart> load(ClassLoader loader) {
        Map<Class<?>, SchemePart> parts = new LinkedHashMap<>();
        for (Class<? extends SchemePart> service : SERVICES) {
            ServiceLoader.load(service, loader).stream()
                    .forEach(provider -> parts.computeIfAbsent(provider.type(), type -> provider.get()));
        }
        return List.copyOf(parts.values());
    }

    static URL[] locations(Path path) {
        Path current = path;
        try {
            List<URL> locations = new ArrayList<>();
            for (Path jar : Files.isDirectory(path) ? jarsIn(path) : List.of(path)) {
                current = jar;
                // A class loader passes over what it cannot open in silence.
                new JarFile(jar.toFile()).close();
                locations.add(jar.toUri().toURL());
            }
            if (Files.isDirectory(path)) {
                locations.add(path.toUri().toURL());
            }
            return locations.toArray(URL[]::new);
        } catch (ZipException e) {
            throw new BadInputException(
                    current + ": not a jar, or a damaged one; give the built jar or its folder of classes", e);
        } catch (IOException e) {
            throw new BadInputException(current + ": cannot read the plug-in: " + AtomicFiles.reason(e), e);
        }
    }

    static List<Path> jarsIn(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(file -> String.valueOf(file.getFileName())
                            .toLowerCase(Locale.ROOT)
                            .matches("[^.].*\\.jar"))
                    .sorted()
                    .toList();
        }
    }

    static String explain(Throwable failure) {
        Throwable cause = failure.getCause() == null ? failure : failure.getCause();
        String message = String.valueOf(failure.getMessage());
        if (failure instanceof UnsupportedClassVersionError) {
            return "it was compiled for a newer Java than this one; compile it with --release "
                    + Runtime.version().feature();
        }
        if (failure instanceof NoClassDefFoundError || cause instanceof NoClassDefFoundError) {
            return "it needs the class " + String.valueOf(cause.getMessage()).replace('/', '.')
                    + "; put its jar and the jars that it needs in one folder, and give that";
        }
        if (failure instanceof IncompatibleClassChangeError) {
            return "it was built for another version of Equipoise; rebuild it (" + message + ")";
        }
        if (message.contains("\uFEFF") || message.contains("\uFFFD")) {
            return "its file in META-INF/services has a byte-order mark or is not UTF-8; save it as plain UTF-8";
        }
        if (cause instanceof NoSuchMethodException) {
            return message + "; make the class public, with a public constructor that takes nothing";
        }
        return failure.getCause() == null
                ? message
                        + (failure instanceof LinkageError ? "; rebuild it" : "; correct the file in META-INF/services")
                : (failure.getMessage() == null ? "a class failed to start" : message) + ": " + cause;
    }
}
