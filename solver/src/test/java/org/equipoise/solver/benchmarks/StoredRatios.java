package org.equipoise.solver.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The file of ratios that later runs are compared with. */
final class StoredRatios {
    private static final String FORMAT = "# format 1";
    private static final String HEADER = "scheme,ratio,noise";

    private StoredRatios() {}

    static void write(Path file, Map<String, Ratio> ratios, String machine) throws IOException {
        List<String> lines = new ArrayList<>(List.of(FORMAT, "# " + machine, HEADER));
        ratios.forEach((name, ratio) ->
                lines.add(String.format(Locale.ROOT, "%s,%.3f,%.3f", name, ratio.value(), ratio.noise())));
        Files.write(file, lines);
    }

    /** A missing file holds no ratios yet. */
    static Map<String, Ratio> read(Path file) throws IOException {
        if (Files.notExists(file)) {
            return new LinkedHashMap<>();
        }
        List<String> lines = Files.readAllLines(file);
        if (lines.isEmpty() || !lines.get(0).equals(FORMAT)) {
            throw new IOException(file + " does not start with '" + FORMAT + "'; write it again with --store");
        }
        Map<String, Ratio> ratios = new LinkedHashMap<>();
        for (String line : lines.subList(lines.indexOf(HEADER) + 1, lines.size())) {
            String[] cells = line.split(",");
            ratios.put(cells[0], new Ratio(Double.parseDouble(cells[1]), Double.parseDouble(cells[2])));
        }
        return ratios;
    }

    /** A line for each scheme that has slowed, or has no stored ratio. */
    static List<String> complaints(Map<String, Ratio> measured, Map<String, Ratio> stored) {
        List<String> complaints = new ArrayList<>();
        measured.forEach((name, ratio) -> {
            Ratio before = stored.get(name);
            if (before == null) {
                complaints.add(name + " has no stored ratio");
            } else if (ratio.slowerThan(before)) {
                complaints.add(String.format(
                        Locale.ROOT,
                        "%s has slowed from %.2f to %.2f times the baseline",
                        name,
                        before.value(),
                        ratio.value()));
            }
        });
        return complaints;
    }
}
