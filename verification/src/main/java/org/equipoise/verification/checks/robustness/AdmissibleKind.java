package org.equipoise.verification.checks.robustness;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.solver.Profile;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.checks.Profiles;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.runs.Runner;
import org.equipoise.verification.theory.Conditioning;
import org.equipoise.verification.theory.Theories;
import org.equipoise.verification.theory.Theory;

/**
 * {@code kind = "admissible"}: the run ends with every state admissible, and counts its repairs. The count is held
 * against a twin run that may make none: if it is zero, the two must agree to the bit.
 */
@AutoService(CheckKind.class)
public final class AdmissibleKind extends CheckKind {
    public AdmissibleKind() {
        super("admissible", Category.BROKE_DOWN, List.of("needs"));
    }

    @Override
    public List<Check> read(CheckRequest request) {
        Case setup = request.setup();
        Run run = request.sampledRun();
        List<Repair> needed = Repair.needed(request.keys());
        // Another program knows nothing of the switch.
        List<Run> twins = setup.extension(Runner.class).isPresent()
                ? List.of()
                : List.of(Run.of(setup.withScheme(setup.scheme().withFallback(false))));
        return List.of(Check.of(
                "stays admissible, and counts its fallbacks",
                Stream.concat(Stream.of(run), twins.stream()).toList(),
                results -> judge(run, twins, needed, results)));
    }

    private static Finding judge(Run run, List<Run> twins, List<Repair> needed, Results results) {
        RunResult result = results.of(run);
        Optional<String> objection = result.history().stream()
                .flatMap(profile -> inadmissible(profile).stream())
                .findFirst()
                .or(() -> twins.stream()
                        .flatMap(twin -> miscount(result, results.attempt(twin)).stream())
                        .findFirst())
                .or(() -> Repair.missing(needed, result));
        List<Measurement> counts = Stream.of(Repair.values())
                .map(repair ->
                        Measurement.near(Section.spelling(repair), (double) repair.countIn(result.fallbacks()), 0))
                .toList();
        String tally = counts.stream()
                .map(count -> Numbers.exact(count.value()) + " " + count.name())
                .collect(Collectors.joining(", ", ". Fallbacks in " + result.steps() + " steps: ", "."));
        return Finding.of(
                        objection.isEmpty(),
                        objection.orElse("every state is admissible") + (twins.isEmpty() ? "" : tally))
                .withMeasurements(counts)
                .with(result.last())
                .with(Profiles.of(result));
    }

    /** Judged here and not by the model, whose own test is among the things being checked. */
    private static Optional<String> inadmissible(Profile profile) {
        Theory theory = Theories.of(profile.model());
        List<double[]> states = Conditioning.states(profile);
        return IntStream.range(0, states.size())
                .boxed()
                .flatMap(cell -> theory.breach(states.get(cell), profile.mesh().centre(cell)).stream()
                        .map(breach -> breach.quantity() + " is " + Numbers.brief(breach.value(), 8) + " in "
                                + Profiles.place(profile, cell) + " at t = " + Numbers.brief(profile.time(), 6)
                                + "; expected " + breach.rule()))
                .findFirst();
    }

    private static Optional<String> miscount(RunResult result, Optional<RunResult> unguarded) {
        boolean repaired = unguarded.isEmpty()
                || result.last().model().variables().stream()
                        .anyMatch(variable -> !Arrays.equals(
                                result.last().values(variable),
                                unguarded.get().last().values(variable)));
        return repaired && result.fallbacks().total() == 0
                ? Optional.of("the run ends otherwise with fallback = false, so it was repaired without counting")
                : Optional.empty();
    }
}
