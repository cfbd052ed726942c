package org.equipoise.verification.cases;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.equipoise.verification.io.BadInputException;

/** Compiles a user's source files in memory, against this program's own classes. */
final class PartCompiler {
    private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([\\w.]+)\\s*;");

    private final Map<String, ByteArrayOutputStream> classes = new ConcurrentHashMap<>();
    private final Map<String, URI> sourceOf = new TreeMap<>();
    private final ClassLoader loader;

    /** Classes that the files need may lie beside them as source, or in the jars. */
    PartCompiler(List<Path> sources, List<Path> jars, ClassLoader parent) throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new BadInputException(
                    sources.get(0) + ": this Java has no compiler; set JAVA_HOME to a JDK, or give a jar");
        }
        String classPath = Stream.concat(
                        Stream.of(System.getProperty("java.class.path")),
                        jars.stream().map(Path::toString))
                .collect(joining(File.pathSeparator));
        Set<String> roots = new LinkedHashSet<>();
        for (Path source : sources) {
            roots.add(String.valueOf(packageRoot(source)));
        }
        String sourcePath = String.join(File.pathSeparator, roots);
        List<String> options = List.of("-proc:none", "-g", "-nowarn", "-cp", classPath, "-sourcepath", sourcePath);
        StringWriter messages = new StringWriter();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
            if (!compiler.getTask(
                            messages,
                            new InMemory(files),
                            null,
                            options,
                            null,
                            files.getJavaFileObjectsFromPaths(sources))
                    .call()) {
                throw new BadInputException(
                        "the source does not compile\n" + messages.toString().stripTrailing());
            }
        }
        loader = new ClassLoader(parent) {
            @Override
            protected Class<?> findClass(String name) throws ClassNotFoundException {
                ByteArrayOutputStream code = classes.get(name);
                if (code == null) {
                    throw new ClassNotFoundException(name);
                }
                return defineClass(name, code.toByteArray(), 0, code.size());
            }
        };
    }

    /** The folder in which the file's package begins, or the file's own folder if the folders do not spell it. */
    private static Path packageRoot(Path source) throws IOException {
        Path folder = Objects.requireNonNull(source.toAbsolutePath().normalize().getParent());
        Matcher declared = PACKAGE.matcher(Files.readString(source, ISO_8859_1));
        if (!declared.find()) {
            return folder;
        }
        Path packagePath = Path.of(declared.group(1).replace('.', '/'));
        return folder.endsWith(packagePath)
                ? folder.resolve("../".repeat(packagePath.getNameCount())).normalize()
                : folder;
    }

    ClassLoader loader() {
        return loader;
    }

    /** The names of the classes that one of the files declares. */
    List<String> classesIn(Path source) throws IOException {
        List<String> names = new ArrayList<>();
        for (Map.Entry<String, URI> entry : sourceOf.entrySet()) {
            if (Files.isSameFile(Path.of(entry.getValue()), source)) {
                names.add(entry.getKey());
            }
        }
        return names;
    }

    private final class InMemory extends ForwardingJavaFileManager<StandardJavaFileManager> {
        InMemory(StandardJavaFileManager files) {
            super(files);
        }

        @Override
        public JavaFileObject getJavaFileForOutput(
                Location location, String name, JavaFileObject.Kind kind, FileObject source) {
            sourceOf.put(name, source.toUri());
            return new SimpleJavaFileObject(source.toUri(), kind) {
                @Override
                public OutputStream openOutputStream() {
                    return classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
                }
            };
        }
    }
}
