package org.equipoise.verification.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.equipoise.verification.formats.ReadOptions.Delimiter;
import org.equipoise.verification.io.NumberText;
import org.equipoise.verification.io.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * Reads Clawpack's ASCII output, one table for each patch. The columns are q1, q2 and so on, followed by the cell
 * centres, which come from the patch's header.
 */
final class ClawpackReader implements FormatReader {
    private static final Pattern SETTING =
            Pattern.compile("(?i)\\s*+\\S++\\s++(grid_number|patch_number|amr_level|m[xyz]|[xyz]low|d[xyz])\\s*+");

    private final Path file;
    private final List<DataTable> tables = new ArrayList<>();
    private final Map<String, Double> settings = new HashMap<>();
    private @Nullable TableBuilder patch;
    private int lastLine;

    ClawpackReader(Path file) {
        this.file = file;
    }

    static boolean recognizes(List<FileLine> sample) {
        return sample.stream()
                        .filter(line -> !line.isBlank() && !line.isComment())
                        .limit(8)
                        .filter(line -> SETTING.matcher(line.text()).matches())
                        .filter(line -> NumberStyle.POINT.isNumber(
                                Fields.split(line.text(), Delimiter.SPACE).get(0)))
                        .count()
                >= 3;
    }

    @Override
    public void accept(FileLine line) {
        if (line.isBlank() || line.isComment()) {
            return;
        }
        List<String> cells = Fields.split(line.text(), Delimiter.SPACE);
        if (cells.size() == 2 && SETTING.matcher(line.text()).matches()) {
            endPatch();
            settings.put(
                    cells.get(1).toLowerCase(Locale.ROOT),
                    NumberText.parse(cells.get(0)).orElse(Double.NaN));
        } else {
            if (patch == null) {
                patch = new TableBuilder(
                        file,
                        "patch " + (tables.size() + 1),
                        NumberStyle.UNKNOWN,
                        false,
                        width -> List.of(IntStream.rangeClosed(1, width)
                                .mapToObj(i -> "q" + i)
                                .toList()));
            }
            patch.add(cells, line.number());
        }
        lastLine = line.number();
    }

    private void endPatch() {
        if (patch == null) {
            return;
        }
        DataTable table = patch.build();
        List<String> axes = settings.containsKey("mz")
                ? List.of("x", "y", "z")
                : settings.containsKey("my") ? List.of("x", "y") : List.of("x");
        double promised = axes.stream().mapToDouble(axis -> setting("m" + axis)).reduce(1, (a, b) -> a * b);
        if (promised != table.rows()) {
            throw FileLine.error(
                    file,
                    lastLine,
                    "the patch has " + table.rows() + " rows where its header promises " + Numbers.exact(promised)
                            + "; was the file cut short?");
        }
        int stride = 1;
        for (String axis : axes) {
            int cells = Math.max(1, (int) setting("m" + axis));
            double low = setting(axis + "low");
            double width = setting("d" + axis);
            ColumnBuilder centres = new ColumnBuilder(NumberStyle.UNKNOWN);
            for (int row = 0; row < table.rows(); row++) {
                centres.add(Numbers.exact(low + (row / stride % cells + 0.5) * width));
            }
            table = table.with(centres.build(table.columns().size() + 1, List.of(axis)));
            stride *= cells;
        }
        tables.add(table);
        patch = null;
        settings.clear();
    }

    private double setting(String name) {
        double value = settings.getOrDefault(name, Double.NaN);
        if (!Double.isFinite(value)) {
            throw FileLine.error(file, lastLine, "the header of the patch that ends here has no number for " + name);
        }
        return value;
    }

    @Override
    public List<DataTable> finish() {
        endPatch();
        if (!settings.isEmpty()) {
            throw FileLine.error(file, lastLine, "the last patch has no rows; was the file cut short?");
        }
        return tables;
    }
}
