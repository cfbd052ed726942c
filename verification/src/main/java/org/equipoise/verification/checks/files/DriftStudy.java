package org.equipoise.verification.checks.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.verification.analysis.Convergence;
import org.equipoise.verification.analysis.Judgement;
import org.equipoise.verification.analysis.Meshes;
import org.equipoise.verification.checks.Highlight;
import org.equipoise.verification.checks.Question;
import org.equipoise.verification.checks.files.ColumnDrift.DriftVerdict;
import org.equipoise.verification.formats.Column;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.formats.Reading;
import org.equipoise.verification.formats.TimeStamp;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Json;
import org.equipoise.verification.io.Numbers;

/**
 * How to tell whether a code keeps a steady state, from its files at the start and at the end of some runs.
 *
 * @param columns empty for all
 * @param scales each a number, or COLUMN=NUMBER
 * @param bounds the same
 */
public record DriftStudy(List<String> columns, List<String> scales, List<String> bounds) {
    /** The two ends of one run. The grids are those of its largest zone. */
    record Snapshots(ProfileGrid start, ProfileGrid end, List<ColumnDrift> drifts) {}

    /** The files, each a list of zones, pair up in order. Every pair is judged, and the finest is shown. */
    public FileFinding of(List<List<DataTable>> starts, List<List<DataTable>> ends, Reading reading) {
        if (starts.size() != ends.size()) {
            throw new BadInputException("there are " + starts.size() + " files after --start and " + ends.size()
                    + " after --end; give as many of each, in the same order");
        }
        List<Snapshots> runs = IntStream.range(0, starts.size())
                .mapToObj(i -> measure(starts.get(i), ends.get(i), reading))
                .sorted(Comparator.comparingInt(run -> run.end.rows()))
                .toList();
        Snapshots finest = runs.get(runs.size() - 1);
        Map<String, Double> orders = orders(runs, reading);
        List<ColumnDrift> all =
                runs.stream().flatMap(run -> run.drifts.stream()).toList();
        // Among equal verdicts, the message names the finest mesh's column that is furthest over its bound.
        ColumnDrift worst = all.stream()
                .max(Comparator.comparing((ColumnDrift drift) -> drift.balance)
                        .thenComparing(drift -> !drift.norms.isFinite())
                        .thenComparingInt(drift -> drift.departure.field.grid.rows())
                        .thenComparingDouble(drift -> drift.norms.max() == 0 ? 0 : drift.norms.max() / drift.allowed))
                .orElseThrow();
        boolean held = worst.balance == DriftVerdict.BALANCED;
        double epsilons = all.stream().mapToDouble(ColumnDrift::epsilons).max().orElseThrow();
        double order = orders.getOrDefault(worst.name, Double.NaN);
        String message = worst.balance + ": "
                + (held ? "nothing moves by more than " + Numbers.brief(epsilons, 3) + " ε of its size" : worst.reason)
                + (worst.balance == DriftVerdict.DRIFTS && order > 0.5
                        ? "; it falls at order " + Numbers.fixed(order, 2) + ", as a truncation error does"
                        : "");
        ObjectNode json = Json.object().put("verdict", worst.balance.toString());
        finest.drifts.forEach(drift ->
                DriftViews.describe(drift, orders, json.withArray("/columns").addObject()));
        json.put("status", FileFinding.status(held)).put("message", message);
        return new FileFinding(
                        finest.end.table.file() + " against " + finest.start.table.file(),
                        new Judgement(held, FileFinding.status(held) + ": " + message),
                        epsilons,
                        worst.allowed / worst.scale.value() / worst.epsilon,
                        "at most, in ε of the column's size",
                        DriftViews.table(runs, orders),
                        json,
                        () -> DriftViews.plots(runs),
                        DriftViews.measurements(runs),
                        name -> List.of(
                                new Highlight(Question.BALANCE, "files", name, "steady state", epsilons, Double.NaN)))
                .inferring(DriftViews.inferences(runs));
    }

    private Snapshots measure(List<DataTable> starts, List<DataTable> ends, Reading reading) {
        // In a file that is both the start and the end, what has no time cannot move.
        List<Zones.Match> zones = Zones.ofOneRun(starts, ends).stream()
                .filter(zone -> !ProfileSeries.areOneTable(zone.reference(), zone.own(), reading))
                .toList();
        if (zones.isEmpty()) {
            ProfileSeries.requireTwoFiles(starts.get(0), ends.get(0), reading);
        }
        List<Snapshots> parts = zones.stream()
                .map(zone -> within(zone.own(), ends).measure(zone, reading))
                .toList();
        Snapshots largest = parts.stream()
                .max(Comparator.comparingInt(part -> part.end.rows()))
                .orElseThrow();
        List<ColumnDrift> drifts =
                parts.stream().flatMap(part -> part.drifts.stream()).toList();
        if (drifts.isEmpty()) {
            throw new BadInputException(largest.end.table.file()
                    + " has no column to judge beside its coordinate; if it has none, say --coordinate none");
        }
        return new Snapshots(largest.start, largest.end, drifts);
    }

    /** The study without the names that only other zones have. */
    private DriftStudy within(DataTable zone, List<DataTable> all) {
        Predicate<String> here = name -> zone.has(name) || all.stream().noneMatch(other -> other.has(name));
        Predicate<String> applies = entry -> here.test(entry.substring(0, Math.max(0, entry.lastIndexOf('='))));
        return new DriftStudy(
                columns.stream().filter(here).toList(),
                scales.stream().filter(applies).toList(),
                bounds.stream().filter(applies).toList());
    }

    private Snapshots measure(Zones.Match zone, Reading reading) {
        DataTable startTable = zone.reference();
        DataTable endTable = zone.own();
        ProfileGrid start = grid(startTable, reading.referenceCoordinates(startTable), reading);
        ProfileGrid end = grid(endTable, reading.coordinates(endTable), reading);
        requireOneRun(start, end, reading);
        List<Column> wanted = (columns.isEmpty() ? end.variables().stream() : named(end, start))
                .distinct()
                .toList();
        List<ColumnPair> pairs =
                wanted.stream().map(own -> pair(end, start, own)).toList();
        List<String> lost = start.variables().stream()
                .filter(column -> columns.isEmpty()
                        && pairs.stream().noneMatch(pair -> pair.reference().equals(column)))
                .map(Column::label)
                .toList();
        if (!lost.isEmpty()) {
            throw new BadInputException(end.table.file() + " lacks " + String.join(", ", lost) + " of "
                    + start.table.file() + "; choose with --column or --ignore");
        }
        List<Column> paired = pairs.stream().map(ColumnPair::own).toList();
        ColumnNumbers scale = ColumnNumbers.read("--scale", scales, end.table, paired);
        ColumnNumbers bound = ColumnNumbers.read("--abs", bounds, end.table, paired);
        return new Snapshots(
                start,
                end,
                pairs.stream()
                        .filter(pair -> !pair.own().holdsLabels() || !pair.isSameThroughout())
                        .map(pair -> new ColumnDrift(
                                pair.label(),
                                zone.name(),
                                new ProfileColumn(start, pair.reference()),
                                new ProfileColumn(end, pair.own()),
                                scale.of(pair.own()),
                                bound.of(pair.own())))
                        .toList());
    }

    /** A column that the user asks for is no coordinate. */
    private ProfileGrid grid(DataTable table, List<Column> axes, Reading reading) {
        return new ProfileGrid(
                table,
                axes.stream()
                        .filter(axis -> columns.stream()
                                .noneMatch(name -> table.every(name).contains(axis)))
                        .toList(),
                reading);
    }

    private Stream<Column> named(ProfileGrid end, ProfileGrid start) {
        return columns.stream()
                .flatMap(name -> end.table.has(name)
                        ? end.table.every(name).stream()
                        : Stream.of(
                                ColumnPair.named(end.table, start.table, name).own()));
    }

    private static ColumnPair pair(ProfileGrid end, ProfileGrid start, Column own) {
        boolean byPosition = !end.table.hasNames() || !start.table.hasNames();
        if (byPosition
                ? end.table.columns().size() != start.table.columns().size()
                : start.table.allNamed(own.name()).isEmpty()) {
            throw new BadInputException(start.table.file() + " lacks " + own.label() + " of " + end.table.file()
                    + ", or has other columns; choose with --column or --ignore");
        }
        ColumnPair pair = ColumnPair.named(end.table, start.table, String.valueOf(own.number()));
        if (Namesakes.differInUnit(pair)) {
            throw new BadInputException(end.table.file() + " has " + own.label() + " in " + own.unit() + ", and "
                    + start.table.file() + " in " + pair.reference().unit() + "; give two files of one run");
        }
        return pair;
    }

    /** A column with no name was only guessed to be the coordinate, so it may not move at all. */
    private static void requireOneRun(ProfileGrid start, ProfileGrid end, Reading reading) {
        boolean guessed = reading.flags().file().coordinate() == null
                && end.axes.stream().anyMatch(axis -> axis.name().isEmpty());
        OptionalInt apart = end.firstRowApartFrom(start, guessed ? 0 : 0.1);
        if (apart.isPresent() && end.misplaced().isEmpty()) {
            throw new BadInputException("the meshes differ: "
                    + (end.rows() == start.rows()
                            ? end.describe(apart.getAsInt()) + " stands against " + start.describe(apart.getAsInt())
                                    + "; if that is no coordinate, say --coordinate none"
                            : end.extent() + ", and " + start.extent()
                                    + "; list the files after --start and --end in the same order"));
        }
        Optional<TimeStamp> first = start.time();
        Optional<TimeStamp> last = end.time();
        if (first.isPresent()
                && last.isPresent()
                && last.get().value() <= first.get().value()
                && !reading.ignoresTime()) {
            throw new BadInputException(
                    end.table.file() + " is of time " + last.get() + ", no later than " + start.table.file() + " at "
                            + first.get() + "; give the run's first and last files, or say --ignore time");
        }
    }

    /** The order of each column's mean drift on the two finest meshes, if the runs differ in nothing but the mesh. */
    private static Map<String, Double> orders(List<Snapshots> runs, Reading reading) {
        Map<String, Double> orders = new HashMap<>();
        if (runs.size() < 2) {
            return orders;
        }
        Snapshots coarse = runs.get(runs.size() - 2);
        Snapshots fine = runs.get(runs.size() - 1);
        double coarseTime = coarse.end.time().map(TimeStamp::value).orElse(Double.NaN);
        double fineTime = fine.end.time().map(TimeStamp::value).orElse(Double.NaN);
        // A run may overshoot its end by a step.
        if (Math.abs(coarseTime - fineTime) > 0.02 * Math.abs(fineTime) && !reading.ignoresTime()) {
            reading.note("the runs end at different times, so their drifts give no order");
            return orders;
        }
        Meshes meshes;
        try {
            MeshSizes sizes = new ProfileMeshes(List.of(coarse.end, fine.end), false).sizes(SizeFlags.NONE);
            meshes = sizes.meshes(new int[] {0, 1});
        } catch (BadInputException | IllegalArgumentException notOneSeries) {
            return orders;
        }
        for (ColumnDrift drift : fine.drifts) {
            coarse.drifts.stream()
                    .filter(other -> other.name.equals(drift.name) && other.balance == DriftVerdict.DRIFTS)
                    .map(other ->
                            Convergence.ofErrors(meshes, new double[] {other.norms.mean(), drift.norms.mean()}, 0))
                    .forEach(study -> orders.put(drift.name, study.orders().get(0)));
        }
        return orders;
    }
}
