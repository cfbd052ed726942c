package org.equipoise.solver.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.openjdk.jmh.runner.RunnerException;

/** Times each kernel that divides or takes roots, beside the time that those operations alone would take. */
final class KernelTable {
    private static final Path GENERATED = Path.of("solver", "target", "generated-sources");
    private static final Pattern PACKAGE = Pattern.compile("package (.*);");
    private static final Pattern VECTOR_LOOP =
            Pattern.compile("static \\w+ (\\w+)\\((\\w+) self(.*?)return ", Pattern.DOTALL);

    private KernelTable() {}

    static void print() throws IOException, RunnerException {
        double division = perElement(KernelBenchmark.DIVISION);
        double root = perElement(KernelBenchmark.SQUARE_ROOT);
        System.out.printf(Locale.ROOT, "A division takes %.2f ns and a square root %.2f ns.%n%n", division, root);
        System.out.println("| kernel | ÷ | √ | other operations | ns a cell | times the limit |");
        System.out.println("| --- | ---: | ---: | ---: | ---: | ---: |");
        for (Path file : generatedFiles()) {
            String source = Files.readString(file);
            String packageName =
                    PACKAGE.matcher(source).results().findFirst().orElseThrow().group(1);
            Matcher loop = VECTOR_LOOP.matcher(source.substring(source.indexOf("class Lanes")));
            while (loop.find()) {
                long divisions = count("div", loop.group(3));
                long roots = count("sqrt", loop.group(3));
                if (divisions + roots > 0) {
                    double time = perElement(packageName + "." + loop.group(2) + "#" + loop.group(1));
                    System.out.printf(
                            Locale.ROOT,
                            "| %s.%s | %d | %d | %d | %.2f | %.1f |%n",
                            loop.group(2),
                            loop.group(1),
                            divisions,
                            roots,
                            count("add|sub|mul|abs|neg|compare|blend", loop.group(3)),
                            time,
                            time / (divisions * division + roots * root));
                }
            }
        }
    }

    /** The kernels of model files are left out, since most of their work is in formulas that are compiled at run time. */
    private static List<Path> generatedFiles() throws IOException {
        try (Stream<Path> files = Files.walk(GENERATED)) {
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
