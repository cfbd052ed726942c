package org.equipoise.verification.sweep;

import java.io.IOException;
import java.nio.file.Files;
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
import org.equipoise.verification.io.AtomicFiles;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.runs.ExternalRunner;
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
    private final List<SweepPoint> points = new ArrayList<>();

    /**
     * Reads every run's settings and measures, and runs nothing.
     *
     * @param over the texts {@code KEY=V1,V2,...}; the last one varies fastest
     * @param measures formulas of measures, or lists of them; none for the usual ones
     * @param inputs the plug-ins and other files that the runs depend on
     */
    public Sweep(CaseFile file, Parts parts, List<String> over, List<String> measures, List<Path> inputs) {
        Case base = file.read(parts);
        List<SweptKey> axes = axes(over);
        this.title = base.title();
        this.keys = axes.stream().map(SweptKey::key).toList();
        this.measures = measures.isEmpty()
                ? DEFAULT_MEASURES
                : measures.stream()
                        .flatMap(list -> SweptKey.split(list).stream())
                        .toList();
        Map<List<Path>, String> programs = new HashMap<>();
        Map<String, SweepPoint> byKey = new HashMap<>();
        for (List<Setting> settings : combinations(axes)) {
            CaseFile changed = asOver(() -> file.with(settings));
            Case setup = asOver(() -> changed.read(parts));
            List<Path> files = Stream.concat(
                            inputs.stream(),
                            setup.extension(ExternalRunner.class).stream().flatMap(other -> other.files().stream()))
                    .toList();
            // The settings hold only another program's command, so the rest of [solver] is added to the key.
            String program = programs.computeIfAbsent(files, all -> Fingerprint.of(all, List.of()))
                    + changed.root().section("solver");
            SweepPoint point = SweepPoint.of(settings, setup, this.measures, program);
            SweepPoint twin = byKey.put(point.key(), point);
            if (twin != null) {
                throw new BadInputException("--over: " + twin.title() + " and " + point.title()
                        + " are the same run; give each key and value once, and vary a setting that has an effect");
            }
            points.add(point);
        }
    }

    /** The error of a bad setting names {@code --set}, but here the user typed {@code --over}. */
    public static <T> T asOver(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (BadInputException e) {
            throw new BadInputException(String.valueOf(e.getMessage()).replaceFirst("^--set ", "--over "), e);
        }
    }

    /** Every combination of the values in texts {@code KEY=V1,V2,...}. No texts give one choice, which sets nothing. */
    public static List<List<Setting>> choices(List<String> over) {
        return combinations(axes(over));
    }

    private static List<SweptKey> axes(List<String> over) {
        return asOver(() -> over.stream().map(SweptKey::parse).toList());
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
        return points.stream().filter(SweepPoint::needsRun).map(SweepPoint::run).toList();
    }

    /** Marks a folder as holding this shard. */
    public ShardManifest manifest(Shard shard) {
        List<String> words = Stream.of(
                        List.of(title),
                        measures,
                        points.stream().map(SweepPoint::key).toList())
                .flatMap(List::stream)
                .toList();
        return new ShardManifest(COMMAND, shard, Fingerprint.of(List.of(), words), names(points), names(share(shard)));
    }

    private List<SweepPoint> share(Shard shard) {
        return shard.of(points, point -> point.run().cost());
    }

    private static List<String> names(List<SweepPoint> points) {
        return points.stream().map(SweepPoint::title).toList();
    }

    /**
     * Does the shard's runs that the folder has no result of, and keeps each result there as soon as it is known.
     *
     * @param notes is told what was reused and what could not be
     */
    public SweepTable run(Shard shard, Path folder, boolean fresh, Evaluator evaluator, Consumer<String> notes) {
        removeManifest(folder);
        RunStore store = new RunStore(folder.resolve("runs"), notes);
        List<SweepPoint> own = share(shard);
        Map<String, SweepTable.Row> rows = new HashMap<>();
        Map<String, SweepPoint> pending = new LinkedHashMap<>();
        for (SweepPoint point : own) {
            Optional<Map<String, Double>> known =
                    !point.needsRun() ? Optional.of(Map.of()) : fresh ? Optional.empty() : store.find(point);
            known.ifPresentOrElse(
                    values -> rows.put(point.title(), point.row(values)), () -> pending.put(point.title(), point));
        }
        if (!rows.isEmpty() && own.get(0).needsRun()) {
            notes.accept(rows.size() + " of " + own.size() + " runs are already done, in " + store.folder());
        }
        Plan plan = new Plan(pending.values().stream().map(SweepPoint::planned).toList());
        List<Outcome> outcomes = evaluator
                .withReview(outcome -> {
                    if (outcome.status() == Status.PASSED) {
                        store.keep(Objects.requireNonNull(pending.get(outcome.id())), measured(outcome));
                    }
                    return outcome;
                })
                .evaluate(plan);
        for (Outcome outcome : outcomes) {
            SweepPoint point = Objects.requireNonNull(pending.get(outcome.id()));
            rows.put(
                    point.title(),
                    outcome.status() == Status.PASSED
                            ? point.row(measured(outcome))
                            : point.failedRow(outcome.finding().message()));
        }
        return new SweepTable(
                title,
                keys,
                measures,
                own.stream()
                        .map(point -> Objects.requireNonNull(rows.get(point.title())))
                        .toList());
    }

    private static Map<String, Double> measured(Outcome outcome) {
        Map<String, Double> values = new LinkedHashMap<>();
        outcome.finding().measurements().forEach(each -> values.put(each.name(), each.value()));
        return values;
    }

    /** An earlier shard's manifest must not stay, or it would describe this sweep's table as its own. */
    private static void removeManifest(Path folder) {
        Path manifest = folder.resolve(ShardManifest.FILE);
        if (Files.exists(manifest) && !SweepTable.files(folder).stream().allMatch(Files::exists)) {
            throw new BadInputException(folder + ": this holds a shard of other work; choose another --out");
        }
        try {
            Files.deleteIfExists(manifest);
        } catch (IOException e) {
            throw new BadInputException(manifest + ": cannot be replaced: " + AtomicFiles.reason(e), e);
        }
    }
}
