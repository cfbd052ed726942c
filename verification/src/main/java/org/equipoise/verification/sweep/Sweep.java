package org.equipoise.verification.sweep;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.cases.Setting;
import org.equipoise.verification.checks.Evaluator;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.shards.Fingerprint;
import org.equipoise.verification.shards.Shard;
import org.equipoise.verification.shards.ShardManifest;

/** A case at every combination of some settings' values, and the measures to tabulate. */
public final class Sweep {
    public static final String COMMAND = "sweep";

    private static final List<String> DEFAULT_MEASURES = List.of("perturbation", "distance", "shock");

    private final String title;
    private final List<String> keys;
    private final List<String> measures;
    private final List<Point> points = new ArrayList<>();

    /**
     * Reads every run's settings and measures, and runs nothing.
     *
     * @param over the texts {@code KEY=V1,V2,...}; the last one varies fastest
     * @param measures formulas of measures, or lists of them; none for the usual ones
     * @param inputs the plug-ins and other files that the runs depend on
     */
    public Sweep(CaseFile file, Parts parts, List<String> over, List<String> measures, List<Path> inputs) {
        Case base = file.read(parts);
        List<SweptKey> axes = asOver(() -> over.stream().map(SweptKey::parse).toList());
        this.title = base.title();
        this.keys = axes.stream().map(SweptKey::key).toList();
        this.measures = measures.isEmpty()
                ? DEFAULT_MEASURES
                : measures.stream()
                        .flatMap(list -> SweptKey.split(list).stream())
                        .toList();
        Map<List<Path>, String> programs = new HashMap<>();
        Map<String, Point> byKey = new HashMap<>();
        for (List<Setting> settings : combinations(axes)) {
            CaseFile changed = asOver(() -> file.with(settings));
            Case setup = asOver(() -> changed.read(parts));
            List<Path> files = Stream.concat(
                            inputs.stream(),
                            setup.extension(DependsOnFiles.class).stream().flatMap(other -> other.files().stream()))
                    .toList();
            // A case's settings show only the command of another program, not how its output is read.
            String program = programs.computeIfAbsent(files, all -> Fingerprint.of(all, List.of()))
                    + changed.root().section("solver");
            Point point = Point.of(settings, setup, this.measures, program);
            Point twin = byKey.put(point.key(), point);
            if (twin != null) {
                throw new BadInputException("--over: " + twin.name() + " and " + point.name()
                        + " are the same run; give each key and value once, and vary a setting that has an effect");
            }
            points.add(point);
        }
    }

    /** A setting takes itself for one of {@code --set}. */
    private static <T> T asOver(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInputException e) {
            throw new BadInputException(String.valueOf(e.getMessage()).replaceFirst("^--set ", "--over "), e);
        }
    }

    private static List<List<Setting>> combinations(List<SweptKey> axes) {
        List<List<Setting>> all = List.of(List.of());
        for (SweptKey axis : axes) {
            if ((long) all.size() * axis.values().size() > SweptKey.MOST_RUNS) {
                throw new BadInputException(
                        "--over: a sweep has at most " + SweptKey.MOST_RUNS + " runs; use fewer values");
            }
            all = all.stream()
                    .flatMap(start -> axis.values().stream()
                            .map(value -> Stream.concat(start.stream(), Stream.of(value))
                                    .toList()))
                    .toList();
        }
        return all;
    }

    /** The runs of all shards. */
    public List<Run> runs() {
        return points.stream().filter(Point::needsRun).map(Point::run).toList();
    }

    /** Marks a folder as holding this shard. */
    public ShardManifest manifest(Shard shard) {
        List<String> words = Stream.of(
                        List.of(title),
                        measures,
                        points.stream().map(Point::key).toList())
                .flatMap(List::stream)
                .toList();
        return new ShardManifest(COMMAND, shard, Fingerprint.of(List.of(), words), names(points), names(share(shard)));
    }

    private List<Point> share(Shard shard) {
        return shard.of(points, point -> point.run().cost());
    }

    private static List<String> names(List<Point> points) {
        return points.stream().map(Point::name).toList();
    }

    /**
     * Does the shard's runs that the folder has no result of, and keeps each result there as soon as it is known.
     *
     * @param notes is told what was reused and what could not be
     */
    public SweepTable run(Shard shard, Path folder, boolean fresh, Evaluator evaluator, Consumer<String> notes) {
        RunStore store = new RunStore(folder.resolve("runs"), notes);
        List<Point> own = share(shard);
        Map<String, SweepTable.Row> rows = new HashMap<>();
        Map<String, Point> pending = new LinkedHashMap<>();
        for (Point point : own) {
            Optional<Map<String, Double>> known =
                    !point.needsRun() ? Optional.of(Map.of()) : fresh ? Optional.empty() : store.find(point);
            known.ifPresentOrElse(
                    measured -> rows.put(point.name(), point.row(measured)), () -> pending.put(point.name(), point));
        }
        if (!rows.isEmpty() && own.get(0).needsRun()) {
            notes.accept(rows.size() + " of " + own.size() + " runs are already done, in " + store.folder());
        }
        Plan plan = new Plan(pending.values().stream().map(Measuring::planned).toList());
        List<Outcome> outcomes = evaluator
                .withReview(outcome -> {
                    if (outcome.status() == Status.PASSED) {
                        store.keep(Objects.requireNonNull(pending.get(outcome.id())), Measuring.measures(outcome));
                    }
                    return outcome;
                })
                .evaluate(plan);
        for (Outcome outcome : outcomes) {
            Point point = Objects.requireNonNull(pending.get(outcome.id()));
            rows.put(
                    point.name(),
                    outcome.status() == Status.PASSED
                            ? point.row(Measuring.measures(outcome))
                            : point.failedRow(outcome.finding().message()));
        }
        return new SweepTable(
                title,
                keys,
                measures,
                own.stream()
                        .map(point -> Objects.requireNonNull(rows.get(point.name())))
                        .toList());
    }
}
