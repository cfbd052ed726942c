package org.equipoise.verification.runs.program;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Profile;
import org.equipoise.verification.analysis.PublishedNumber;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.formats.Column;
import org.equipoise.verification.formats.Coordinates;
import org.equipoise.verification.formats.DataFile;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.formats.ReadOptions;
import org.equipoise.verification.formats.TimeStamp;
import org.equipoise.verification.formats.arrays.ArrayFormats;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.InputFile;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.io.TextFiles;
import org.equipoise.verification.theory.Theories;
import org.equipoise.verification.theory.Variable;
import org.jspecify.annotations.Nullable;

/**
 * The file in which a program leaves its last profile. Whatever is wrong with it is a {@link BadInputException}.
 *
 * @param columns the name or number of the column for r and for each variable, where the user gives it
 */
record OutputFile(
        String name,
        Map<String, String> columns,
        ReadOptions options,
        @Nullable String zone) {
    static final List<String> KEYS = List.of("output", "columns", "delimiter", "decimal", "skip", "zone");

    private static final int HEAD_BYTES = 1 << 14;
    private static final Pattern TIME =
            Pattern.compile("(?im)(?:^[#%!/ \\t]*+|\\bat )time *+= *+([-+.\\d][-+.\\dED]*+)");

    /** How far a radius may be from its cell's centre, in cell widths. This allows for centres of volume. */
    private static final double LARGEST_SHIFT = 0.1;

    /** @param ofLaws the variables of the model files */
    static OutputFile of(Section table, List<String> ofLaws) {
        String name = table.text("output", "output.txt");
        if (name.isBlank()
                || name.matches(
                        "(?s)([/\\\\]|.:|\\{(folder|initial|output)}).*|(.*[/\\\\])?\\.\\.([/\\\\].*)?|.*\\p{Cntrl}.*")) {
            throw table.error("output", "name a file inside the run's own folder, where no earlier result can lie");
        }
        Section given = table.section("columns")
                .allowOnly(
                        List.of("r", "x"),
                        ofLaws,
                        Theories.variables().stream().map(Variable::name).toList());
        Map<String, String> columns = new TreeMap<>();
        given.keys().forEach(key -> columns.put(key, nameOrNumber(given, key)));
        String delimiter = table.has("delimiter") ? table.text("delimiter") : null;
        String decimal = table.has("decimal") ? table.text("decimal") : null;
        int skip = table.integer("skip", 0, Integer.MAX_VALUE, 0);
        String zone = table.has("zone") ? nameOrNumber(table, "zone") : null;
        try {
            return new OutputFile(name, columns, ReadOptions.of(delimiter, decimal, skip), zone);
        } catch (BadInputException e) {
            throw table.error(String.valueOf(e.getMessage()));
        }
    }

    private static String nameOrNumber(Section table, String key) {
        return table.holdsText(key) ? table.text(key) : String.valueOf(table.integer(key, 1, 1_000_000));
    }

    Profile read(Path file, Case setup, int ghosts, Consumer<String> notes) throws IOException {
        DataTable whole = tableAt(file, setup.end(), notes);
        List<String> variables = setup.model().variables();
        List<Integer> numbers = variables.stream()
                .map(variable -> column(whole, variable, variables).number())
                .toList();
        Optional<Column> radii = Coordinates.find(
                        whole, columns.getOrDefault("x", variables.contains("r") ? null : columns.get("r")))
                .filter(column -> !numbers.contains(column.number()));
        DataTable table = interior(
                radii.flatMap(column -> Coordinates.sortedBy(whole, column)).orElse(whole), setup.mesh(), ghosts);
        radii.ifPresent(column -> requireMesh(table, table.columns().get(column.number() - 1), setup.mesh()));
        List<double[]> values = numbers.stream()
                .map(number -> table.numbers(table.columns().get(number - 1)))
                .toList();
        for (int cell = 0; cell < table.rows(); cell++) {
            double[] state = InitialFile.row(values, cell);
            // What is not finite fails the check further on, as it does for any solver.
            if (Arrays.stream(state).allMatch(Double::isFinite)
                    && !setup.model().admitsAt(setup.mesh().centre(cell), state)) {
                throw table.error(
                        cell,
                        variables + " = "
                                + Arrays.stream(state).mapToObj(Numbers::brief).toList()
                                + " is not admissible; are these the right 'columns'?");
            }
        }
        return InitialFile.profile(setup, setup.end(), values);
    }

    /** In a file of arrays with records of several times, it is that of the end time. */
    private DataTable tableAt(Path file, double end, Consumer<String> notes) throws IOException {
        boolean holdsArrays;
        try (InputFile input = InputFile.open(file, TextFiles.DATA_FILE_LIMIT)) {
            holdsArrays = ArrayFormats.recognizes(input);
            if (!holdsArrays) {
                requireEndTime(file, input.stream().readNBytes(HEAD_BYTES), end);
            }
        }
        DataFile data = DataFile.read(file, options);
        data.notes().forEach(notes);
        if (!holdsArrays) {
            return data.table(zone);
        }
        Predicate<TimeStamp> isEnd = TimeStamp.exactly(end)::matches;
        List<DataTable> atEnd = data.tables().stream()
                .filter(table -> table.time().filter(isEnd).isPresent())
                .toList();
        DataTable table = zone == null && atEnd.size() == 1 ? atEnd.get(0) : data.table(zone);
        table.time().filter(isEnd.negate()).ifPresent(time -> {
            throw stale(file, time.toString(), end);
        });
        return table;
    }

    private static BadInputException stale(Path file, String time, double end) {
        return new BadInputException(
                file + " is stale: it is for time " + time + ", not the end time " + Numbers.exact(end));
    }

    private static void requireEndTime(Path file, byte[] head, double end) {
        Matcher stamp = TIME.matcher(TextFiles.decode(head, file.toString()));
        Optional<PublishedNumber> time = stamp.find() ? PublishedNumber.parse(stamp.group(1)) : Optional.empty();
        // The printed digits set the tolerance, but only up to 1%, so that "0" does not pass for the end time 0.3.
        if (time.isPresent()
                && Math.abs(time.get().value() - end)
                        > 1e-9 * end + Math.min(time.get().tolerance(), 0.01 * end)) {
            throw stale(file, time.get().toString(), end);
        }
    }

    /** With no names, the variables are in the order of the initial data, with or without r before them. */
    private Column column(DataTable table, String variable, List<String> variables) {
        int spare = table.columns().size() - variables.size();
        if (columns.containsKey(variable)) {
            return table.column(columns.get(variable));
        }
        if (!table.hasNames() && (spare == 0 || spare == 1)) {
            return table.columns().get(spare + variables.indexOf(variable));
        }
        return table.named(variable)
                .orElseThrow(() -> new BadInputException(table.file() + ": no column is clearly " + variable
                        + "; give its name or number in [solver], as in columns = { " + variable + " = 2 }"));
    }

    private static DataTable interior(DataTable table, Mesh mesh, int ghosts) {
        if (table.rows() == mesh.cells()) {
            return table;
        }
        if (table.rows() == mesh.cells() + 2 * ghosts) {
            return table.select(IntStream.range(ghosts, ghosts + mesh.cells()).toArray());
        }
        throw new BadInputException(table.file() + " has " + table.rows() + " rows for " + mesh.cells()
                + " cells; was it cut short, or the number of cells ignored?");
    }

    private static void requireMesh(DataTable table, Column radii, Mesh mesh) {
        double[] values = table.numbers(radii);
        for (int cell = 0; cell < values.length; cell++) {
            if (!(Math.abs(values[cell] - mesh.centre(cell)) <= LARGEST_SHIFT * mesh.width(cell))) {
                throw table.error(
                        cell,
                        radii.label() + " is " + radii.text(cell) + ", but the centre of cell " + cell + " is at "
                                + Numbers.brief(mesh.centre(cell), 8)
                                + "; use the case's mesh, or name the radius in 'columns'");
            }
        }
    }
}
