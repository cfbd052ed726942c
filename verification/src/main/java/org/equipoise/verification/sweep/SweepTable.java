package org.equipoise.verification.sweep;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.verification.io.AtomicFiles;
import org.equipoise.verification.io.Groups;
import org.equipoise.verification.io.Json;
import org.equipoise.verification.io.NumberText;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.io.StoredJson;
import org.equipoise.verification.io.TextTable;
import org.equipoise.verification.plot.Figure;
import org.equipoise.verification.plot.Plot;
import org.equipoise.verification.plot.Series;
import org.equipoise.verification.shards.ShardSet;

/** The result of a sweep or of one shard of it. */
public record SweepTable(String title, List<String> keys, List<String> measures, List<Row> rows) {
    private static final String STEM = "sweep";
    private static final int DIGITS = 7;
    private static final StoredJson<SweepTable> JSON = new StoredJson<>(SweepTable.class, 1, "run that sweep again");

    /**
     * One run.
     *
     * @param settings one for each key
     * @param values one for each measure; NaN, and null in JSON, where there is none
     * @param failure why the run broke down, or nothing
     */
    public record Row(String name, List<String> settings, List<Double> values, String failure) {
        public Row {
            values = values.stream()
                    .map(value -> value == null || !Double.isFinite(value) ? Double.NaN : value + 0.0)
                    .toList();
        }

        @JsonProperty("values")
        ArrayNode valuesInJson() {
            return Json.numbers(values);
        }
    }

    public static SweepTable merged(ShardSet shards) {
        SweepTable first = read(shards.folders().get(0));
        return new SweepTable(
                first.title, first.keys, first.measures, shards.gather(folder -> read(folder).rows, Row::name));
    }

    private static SweepTable read(Path folder) {
        return JSON.read(folder.resolve(STEM + ".json"));
    }

    /** The files that {@link #write} replaces. */
    public static List<Path> files(Path folder) {
        return Stream.of("csv", "md", "tex", "svg", "json")
                .map(extension -> folder.resolve(STEM + "." + extension))
                .toList();
    }

    public void write(Path folder) {
        List<String> texts = List.of(
                table(Numbers::exact, "").csv(), rounded().markdown(), rounded().latex(), figure().svg(), json());
        for (int i = 0; i < texts.size(); i++) {
            AtomicFiles.write(files(folder).get(i), texts.get(i));
        }
    }

    public String json() {
        return JSON.text(this);
    }

    public TextTable rounded() {
        return table(value -> Numbers.significant(value, DIGITS), "-");
    }

    /** A line for each run that broke down. */
    public List<String> failures() {
        return rows.stream()
                .filter(row -> !row.failure.isEmpty())
                .map(row -> row.name + ": " + row.failure)
                .toList();
    }

    private TextTable table(Function<Double, String> number, String none) {
        return new TextTable(
                Stream.concat(keys.stream(), measures.stream()).toList(),
                rows.stream()
                        .map(row -> Stream.concat(
                                        row.settings.stream(),
                                        row.values.stream().map(value -> value.isNaN() ? none : number.apply(value)))
                                .toList())
                        .toList());
    }

    /** Each measure against the last key that is a number, with a line for each choice of the others. */
    private Figure figure() {
        int along = IntStream.range(0, keys.size())
                .filter(key -> rows.stream().noneMatch(row -> Double.isNaN(number(row, key))))
                .max()
                .orElse(-1);
        Map<String, List<Row>> lines = Groups.of(rows, row -> others(row, along));
        List<Plot> panels = new ArrayList<>();
        for (int i = 0; i < measures.size(); i++) {
            int measure = i;
            Plot plot = Plot.of(title, along < 0 ? "row" : keys.get(along), measures.get(i));
            for (Map.Entry<String, List<Row>> line : lines.entrySet()) {
                ToDoubleFunction<Row> x = row -> along < 0 ? rows.indexOf(row) + 1 : number(row, along);
                List<Row> sorted = line.getValue().stream()
                        .sorted(Comparator.comparingDouble(x))
                        .toList();
                plot = plot.with(Series.lineWithMarkers(
                        line.getKey(),
                        sorted.stream().mapToDouble(x).toArray(),
                        sorted.stream()
                                .mapToDouble(row -> row.values.get(measure))
                                .toArray()));
            }
            panels.add(plot);
        }
        return Figure.of(panels);
    }

    private String others(Row row, int along) {
        return IntStream.range(0, keys.size())
                .filter(key -> key != along)
                .mapToObj(key -> keys.get(key) + "=" + row.settings.get(key))
                .collect(joining(", "));
    }

    private static double number(Row row, int key) {
        return NumberText.parse(row.settings.get(key)).orElse(Double.NaN);
    }
}
