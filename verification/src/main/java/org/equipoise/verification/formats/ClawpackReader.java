package org.equipoise.verification.formats;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.equipoise.verification.formats.ReadOptions.Delimiter;
import org.equipoise.verification.io.NumberText;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.io.TextFiles;
import org.jspecify.annotations.Nullable;

/**
 * Reads Clawpack's ASCII output, one table for each patch. The columns are q1, q2 and so on, followed by the cell
 * centres, which come from the patch's header.
 */
final class ClawpackReader implements FormatReader {
    private static final Pattern SETTING =
            Pattern.compile("(?i)\\s*+\\S++\\s++(grid_number|patch_number|amr_level|m[xyz]|[xyz]low|d[xyz])\\s*+");
    private static final Pattern TIME = Pattern.compile("\\s*+(\\S++)\\s++time\\b");

    private final Path file;
    private final List<DataTable> tables = new ArrayList<>();
    private final Map<String, String> settings = new HashMap<>();
    private final List<Remark> remarks = new ArrayList<>();
    private final List<TimeStamp> times;
    private @Nullable TableBuilder patch;
    private int lastLine;

    ClawpackReader(Path file) {
        this.file = file;
        times = timeBeside(file).stream().toList();
    }

    /** The time of fort.q0001 is on the first line of fort.t0001. */
    private static Optional<TimeStamp> timeBeside(Path file) {
        String name = String.valueOf(file.getFileName());
        Path beside = file.resolveSibling(name.replaceFirst("\\.q(\\d{4,})$", ".t$1"));
        if (beside.equals(file) || !Files.isRegularFile(beside)) {
            return Optional.empty();
        }
        Matcher time = TIME.matcher(TextFiles.read(beside, TextFiles.CASE_FILE_LIMIT));
        return time.lookingAt() ? TimeStamp.of(time.group(1), 0) : Optional.empty();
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
            settings.put(cells.get(1).toLowerCase(Locale.ROOT), cells.get(0));
            remarks.add(new Remark(Remark.Kind.SETTING, line.number(), cells.get(1) + " = " + cells.get(0)));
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
            // A centre is only as sure as the printed digits of the header make it.
            double unit = Math.min(unit(axis + "low") + cells * unit("d" + axis), 1e-3 * Math.abs(width));
            short lastDigit = (short) Math.max(NumberText.EXACT, Math.ceil(StrictMath.log10(unit)));
            for (int row = 0; row < table.rows(); row++) {
                centres.add(low + (row / stride % cells + 0.5) * width, lastDigit, Column.Notation.KEEPS_ZEROS);
            }
            table = table.with(centres.build(table.columns().size() + 1, List.of(axis)));
            stride *= cells;
        }
        List<Integer> shape =
                axes.stream().map(axis -> (int) setting("m" + axis)).toList();
        double[] sizes = new double[table.rows()];
        Arrays.fill(
                sizes, axes.stream().mapToDouble(axis -> setting("d" + axis)).reduce(1, (a, b) -> a * b));
        tables.add(table.with(TableFacts.NONE
                .withAxes(axes)
                .withShape(shape)
                .withCellSizes(sizes)
                .withTimes(times)
                .withRemarks(remarks)));
        remarks.clear();
        patch = null;
        settings.clear();
    }

    private double unit(String name) {
        return StrictMath.pow(10, NumberText.lastDigit(settings.getOrDefault(name, "")));
    }

    private double setting(String name) {
        double value = NumberText.parse(settings.getOrDefault(name, "")).orElse(Double.NaN);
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
