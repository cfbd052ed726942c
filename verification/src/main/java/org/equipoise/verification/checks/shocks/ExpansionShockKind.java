package org.equipoise.verification.checks.shocks;

import com.google.auto.service.AutoService;
import java.util.List;
import org.equipoise.solver.InitialData;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.checks.Profiles;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;

/**
 * {@code kind = "expansion-shock"}: the data jump up in velocity, in a way that meets the jump conditions at rest but not the
 * entropy condition. The jump must open into a fan, except with the fluxes that are known to keep it.
 */
@AutoService(CheckKind.class)
public final class ExpansionShockKind extends CheckKind {
    /** A fan that covers ten cells has steps of a tenth of the jump, and up to twice that at its sonic point. */
    private static final double LARGEST_REMAINDER = 0.2;

    public ExpansionShockKind() {
        super("expansion-shock", Category.WRONG_SOLUTION, List.of("kept_by"));
    }

    @Override
    public List<Check> read(CheckRequest request) {
        Case setup = request.setup();
        InitialData data = setup.initialData();
        String velocity = setup.theory().velocity();
        int index = setup.model().variables().indexOf(velocity);
        if (data.jumps().stream().noneMatch(r -> data.at(Math.nextUp(r))[index] > data.at(Math.nextDown(r))[index])) {
            throw request.keys()
                    .error(velocity + " must jump up from one [[initial]] piece to the next, or nothing can open");
        }
        boolean kept =
                request.keys().texts("kept_by").contains(setup.scheme().flux().name());
        String title =
                kept ? "keeps an expansion shock, as a flux with no entropy fix does" : "opens an expansion shock";
        return List.of(Check.ofRun(title, Run.of(setup), result -> judge(result, velocity, kept)));
    }

    private static Finding judge(RunResult result, String velocity, boolean kept) {
        Norms rises = rises(result.last().values(velocity));
        double remainder =
                rises.max() / rises(result.initial().values(velocity)).max();
        String bound = (kept ? "over " : "at most ") + LARGEST_REMAINDER;
        String message = velocity + " still rises by " + Numbers.brief(remainder, 3)
                + " of its initial jump at the face " + Profiles.coordinate(result.last()) + " = "
                + Numbers.brief(result.last().mesh().face(rises.worstCell() + 1), 8) + "; expected " + bound;
        return Finding.of(kept ? remainder > LARGEST_REMAINDER : remainder <= LARGEST_REMAINDER, message)
                .comparing(remainder, LARGEST_REMAINDER, bound + ", twice the step of a fan that covers ten cells")
                .with(Measurement.of("remaining share of the jump", remainder))
                .with(result.last())
                .with(Profiles.of(result));
    }

    /** From each cell to the next. A fall is a compression, which may be a true shock. */
    private static Norms rises(double[] values) {
        return Norms.of(values.length - 1, cell -> Math.max(0, values[cell + 1] - values[cell]), cell -> 1);
    }
}
