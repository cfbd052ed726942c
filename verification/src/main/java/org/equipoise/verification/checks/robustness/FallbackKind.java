package org.equipoise.verification.checks.robustness;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;

/**
 * {@code kind = "fallback"}: a repair that is {@linkplain Sabotage forced} on smooth flow still solves the equations.
 * Flattened and first-order cells converge at first order, and halved steps keep the accuracy in time.
 */
@AutoService(CheckKind.class)
public final class FallbackKind extends CheckKind {
    private static final List<Repair> FORCED =
            List.of(Repair.FLATTENED_CELLS, Repair.FIRST_ORDER_CELLS, Repair.HALVED_STEPS);

    /** Halving moves every later step, so the error may change either way. A lost order multiplies it by far more. */
    private static final int LEEWAY = 2;

    /** Steps that are this many times shorter stand for the solution without any error in time. */
    private static final int SHORTER = 8;

    public FallbackKind() {
        super("fallback", Category.LOST_ORDER, List.of("force"));
    }

    @Override
    public List<Check> read(CheckRequest request) {
        Section keys = request.keys();
        Case setup = request.setup();
        Repair repair = keys.choice("force", FORCED, Section::spelling);
        request.requireFlowingFluid("a fallback");
        Optional<Check> check = repair == Repair.HALVED_STEPS ? halving(setup) : cautious(setup, repair);
        if (check.isEmpty() && !request.fromFamily()) {
            throw keys.error("force", "this repair cannot be forced on this scheme; try order = 2");
        }
        return check.stream().toList();
    }

    private static Optional<Check> halving(Case setup) {
        Run plain = Run.of(setup);
        Run fine = Run.of(setup.withScheme(setup.scheme().withCfl(setup.scheme().cfl() / SHORTER)));
        return Sabotage.halving(setup)
                .map(Run::of)
                .map(forced -> Check.of(
                        "loses no accuracy by halving steps",
                        List.of(plain, forced, fine),
                        results -> judgeHalving(results.of(forced), results.of(plain), results.of(fine))));
    }

    private static Finding judgeHalving(RunResult forced, RunResult plain, RunResult fine) {
        double error = Refinement.distance(forced.last(), fine.last());
        double bound = LEEWAY * Refinement.distance(plain.last(), fine.last());
        String message = "after " + forced.fallbacks().halvedSteps() + " halvings the error in time is "
                + Numbers.brief(error) + "; expected at most " + Numbers.brief(bound) + ", twice that of whole steps";
        Finding finding = Finding.of(error <= bound, message)
                .comparing(error, bound, "twice the error of whole steps")
                .with(Measurement.error("error in time", error, 1));
        return Repair.requireSeen(List.of(Repair.HALVED_STEPS), forced, finding);
    }

    private static Optional<Check> cautious(Case setup, Repair repair) {
        Optional<Case> forced = repair == Repair.FIRST_ORDER_CELLS
                ? Sabotage.demoting(setup)
                : Optional.of(Sabotage.flattening(setup))
                        .filter(any -> setup.scheme().reconstruction().order() > 1);
        return forced.map(sabotaged -> converging(
                repair, Refinement.of(setup), Refinement.of(sabotaged).runs()));
    }

    private static Check converging(Repair repair, Refinement plain, List<Run> forced) {
        List<Run> runs = Stream.concat(plain.runs().stream(), forced.stream()).toList();
        return Check.of("converges with nothing but " + Section.spelling(repair), runs, results -> {
            IntToDoubleFunction distance = mesh -> Refinement.distance(
                    results.of(forced.get(mesh)).last(),
                    results.of(plain.runs().get(mesh)).last());
            Finding finding = Refinement.judge("distance from the run without repairs", plain.series(distance), 1);
            return Repair.requireSeen(List.of(repair), results.of(forced.get(0)), finding);
        });
    }
}
