package org.equipoise.solver.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jdk.incubator.vector.DoubleVector;
import org.openjdk.jmh.runner.RunnerException;

/** The command behind {@code ci/benchmark}. */
final class Benchmarks {
    private static final Path STORED = Path.of("ci", "benchmark-ratios.csv");
    private static final String USAGE =
            "usage: ci/benchmark [--compare | --store | --kernels | --report | --release] [PART-OF-A-NAME]";

    private Benchmarks() {}

    public static void main(String[] arguments) throws IOException, RunnerException {
        boolean hasMode = arguments.length > 0 && arguments[0].startsWith("-");
        String mode = hasMode ? arguments[0] : "";
        String part = arguments.length > (hasMode ? 1 : 0) ? arguments[arguments.length - 1] : "";
        if (mode.equals("--release")) {
            HeadlineTable.print(part);
            return;
        }
        List<Subject> subjects = Subject.all().stream()
                .filter(subject -> subject.name().contains(part))
                .toList();
        if (!List.of("", "--compare", "--store", "--kernels").contains(mode) || subjects.isEmpty()) {
            System.err.println(
                    USAGE + ", with names like " + Subject.all().get(0).name());
            System.exit(2);
        }
        String machine = "JDK " + Runtime.version().feature() + ", " + System.getProperty("os.arch") + ", "
                + DoubleVector.SPECIES_PREFERRED.length() + " doubles to a vector";
        System.out.println(machine + "\n");
        if (mode.equals("--kernels")) {
            KernelTable.print();
            return;
        }
        boolean needsStored = mode.equals("--compare") || (mode.equals("--store") && !part.isEmpty());
        Map<String, Ratio> stored = needsStored ? StoredRatios.read(STORED) : new LinkedHashMap<>();
        if (mode.equals("--compare") && stored.isEmpty()) {
            System.err.println("there are no ratios in " + STORED + "; write them with --store");
            System.exit(2);
        }
        SchemeTable table = new SchemeTable(subjects);
        table.print();
        if (mode.equals("--store")) {
            stored.putAll(table.ratios());
            StoredRatios.write(STORED, stored, machine);
        } else if (mode.equals("--compare")) {
            List<String> complaints = StoredRatios.complaints(table.ratios(), stored);
            System.out.println("\n" + (complaints.isEmpty() ? "No scheme has slowed." : String.join("\n", complaints)));
            System.exit(complaints.isEmpty() ? 0 : 1);
        }
    }
}
