package org.equipoise.verification.checks.robustness;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.theory.Theories;

/**
 * {@code kind = "fallback"}: a repair that is {@linkplain Sabotage forced} on smooth flow still solves the equations.
 * Flattened and first-order cells converge at first order, and halved steps keep the accuracy in time.
 */
@AutoService(CheckKind.class)
public final class FallbackKind implements CheckKind {
    private static final List<Repair> FORCED =
            List.of(Repair.FLATTENED_CELLS, Repair.FIRST_ORDER_CELLS, Repair.HALVED_STEPS);

    /** Halving moves every later step, so the error may change either way. A lost order multiplies it by far more. */
    private static final int LEEWAY = 2;

    /** Steps that are this many times shorter stand for the solution without any error in time. */
    private static final int SHORTER = 8;

    @Override
    public String name() {
        return "fallback";
    }

    @Override
    public Category category() {
        return Category.LOST_ORDER;
    }

    @Override
    public List<String> keys() {
        return List.of("force");
    }

    @Override
    public List<Check> read(CheckRequest request) {
        Section keys = request.keys();
        Case setup = request.setup();
        Repair repair = keys.choice("force", FORCED, Section::spelling);
        if (setup.theory().fluid().isEmpty() || setup.end() == 0) {
            throw keys.error("a fallback needs the "
                    + Theories.having(theory -> theory.fluid().isPresent()) + " model, and a time.end above 0");
        }
        Optional<Check> check = repair == Repair.HALVED_STEPS ? halving(setup) : cautious(setup, repair);
        if (check.isEmpty() && !request.fromFamily()) {
            throw keys.error("force", "this repair cannot be forced on this scheme; try order = 2");
        }
        return check.stream().toList();
    }

    private static Optional<Check> halving(Case setup) {
        Case fine = setup.withScheme(setup.scheme().withCfl(setup.scheme().cfl() / SHORTER));
        return Sabotage.halving(setup).map(forced -> new Halving(Run.of(forced), Run.of(setup), Run.of(fine)));
    }

    private static Optional<Check> cautious(Case setup, Repair repair) {
        Optional<Case> forced = repair == Repair.FIRST_ORDER_CELLS
                ? Sabotage.demoting(setup)
                : Optional.of(Sabotage.flattening(setup))
                        .filter(any -> setup.scheme().reconstruction().order() > 1);
        return forced.map(sabotaged -> new Cautious(repair, Refinement.of(setup), Refinement.of(sabotaged)));
    }

    private static double distance(Results results, Run one, Run other) {
        return Refinement.distance(results.of(one).last(), results.of(other).last());
    }

    private record Cautious(Repair repair, Refinement plain, Refinement forced) implements Check {
        @Override
        public String title() {
            return "converges with nothing but " + Section.spelling(repair);
        }

        @Override
        public List<Run> runs() {
            return Stream.concat(plain.runs().stream(), forced.runs().stream()).toList();
        }

        @Override
        public Finding evaluate(Results results) {
            Finding finding = plain.judge(
                    "distance from the run without repairs",
                    mesh -> distance(
                            results, forced.runs().get(mesh), plain.runs().get(mesh)),
                    1);
            return Repair.requireSeen(List.of(repair), results.of(forced.runs().get(0)), finding);
        }
    }

    private record Halving(Run forced, Run plain, Run fine) implements Check {
        @Override
        public String title() {
            return "loses no accuracy by halving steps";
        }

        @Override
        public List<Run> runs() {
            return List.of(plain, forced, fine);
        }

        @Override
        public Finding evaluate(Results results) {
            RunResult result = results.of(forced);
            double error = distance(results, forced, fine);
            double bound = LEEWAY * distance(results, plain, fine);
            String message = "after " + result.fallbacks().halvedSteps() + " halvings the error in time is "
                    + Numbers.brief(error) + "; expected at most " + Numbers.brief(bound)
                    + ", twice that of whole steps";
            Finding finding = Finding.of(error <= bound, message)
                    .comparing(error, bound, "twice the error of whole steps")
                    .with(Measurement.error("error in time", error, 1));
            return Repair.requireSeen(List.of(Repair.HALVED_STEPS), result, finding);
        }
    }
}
