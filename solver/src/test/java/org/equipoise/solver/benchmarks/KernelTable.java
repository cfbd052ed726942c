package org.equipoise.solver.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** Times each kernel that divides or takes roots, beside the time that those operations alone would take. */
final class KernelTable {
    private static final Path GENERATED = Path.of("target", "generated-sources");
    private static final Pattern PACKAGE = Pattern.compile("package (.*);");
    private static final Pattern VECTOR_LOOP =
            Pattern.compile("static \\w+ (\\w+)\\((\\w+) self(.*?)return ", Pattern.DOTALL);

    /** A kernel that divides or takes roots, with the operations in its vector loop. */
    record Row(String packageName, String className, String method, long divisions, long roots, long others) {
        String subject() {
            return packageName + "." + className + "#" + method;
        }
    }

    private KernelTable() {}

    static void print() throws IOException, RunnerException {
        double division = perElement(KernelBenchmark.DIVISION);
        double root = perElement(KernelBenchmark.SQUARE_ROOT);
        System.out.printf(Locale.ROOT, "A division takes %.2f ns and a square root %.2f ns.%n%n", division, root);
        System.out.println("| kernel | ÷ | √ | other operations | ns a cell | times the limit |");
        System.out.println("| --- | ---: | ---: | ---: | ---: | ---: |");
        for (Row row : rows(Path.of("solver"))) {
            double time = perElement(row.subject());
            System.out.printf(
                    Locale.ROOT,
                    "| %s.%s | %d | %d | %d | %.2f | %.1f |%n",
                    row.className,
                    row.method,
                    row.divisions,
                    row.roots,
                    row.others,
                    time,
                    time / (row.divisions * division + row.roots * root));
        }
    }

    static List<Row> rows(Path module) throws IOException {
        List<Row> rows = new ArrayList<>();
        for (Path file : generatedFiles(module)) {
            String source = Files.readString(file);
            String packageName =
                    PACKAGE.matcher(source).results().findFirst().orElseThrow().group(1);
            VECTOR_LOOP
                    .matcher(source.substring(source.indexOf("class Lanes")))
                    .results()
                    .map(loop -> new Row(
                            packageName,
                            loop.group(2),
                            loop.group(1),
                            count("div", loop.group(3)),
                            count("sqrt", loop.group(3)),
                            count("add|sub|mul|abs|neg|compare|blend", loop.group(3))))
                    .filter(row -> row.divisions + row.roots > 0)
                    .forEach(rows::add);
        }
        return rows;
    }

    /** The kernels of model files are left out, since most of their work is in formulas that are compiled at run time. */
    private static List<Path> generatedFiles(Path module) throws IOException {
        try (Stream<Path> files = Files.walk(module.resolve(GENERATED))) {
            return files.filter(file -> file.toString().endsWith("Loops.java"))
                    .filter(file -> !file.getParent().endsWith("laws"))
                    .sorted()
                    .toList();
        }
    }

    private static long count(String operations, String code) {
        return Pattern.compile("\\.(" + operations + ")\\(")
                .matcher(code)
                .results()
                .count();
    }

    private static double perElement(String subject) throws RunnerException {
        return Jmh.nanoseconds(Jmh.fork(KernelBenchmark.class, subject, 4, true))
                        .getPercentile(50)
                / KernelBenchmark.elements(subject);
    }
}
