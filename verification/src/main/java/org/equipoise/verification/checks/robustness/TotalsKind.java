package org.equipoise.verification.checks.robustness;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import org.equipoise.solver.Profile;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.checks.OneRunCheck;
import org.equipoise.verification.checks.Profiles;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;

/**
 * {@code kind = "totals"}: {@linkplain FarField far from the hole}, the total of each conserved variable changes by the
 * flux through the two ends times the time. So it sees a repair or a slow shock that loses mass, momentum or time. The
 * data must be constant at the ends, and no wave may get there.
 */
@AutoService(CheckKind.class)
public final class TotalsKind implements CheckKind {
    @Override
    public String name() {
        return "totals";
    }

    @Override
    public Category category() {
        return Category.WRONG_SOLUTION;
    }

    @Override
    public List<String> keys() {
        return List.of("needs");
    }

    @Override
    public List<Check> read(CheckRequest request) {
        Case far = FarField.of(request);
        List<Repair> needed = Repair.needed(request.keys());
        return List.of(new OneRunCheck(
                "keeps its totals and its time",
                Run.of(far),
                result -> Repair.requireSeen(needed, result, judge(far, result))));
    }

    private static Finding judge(Case far, RunResult result) {
        double[] entering = flux(far, 0);
        double[] leaving = flux(far, far.mesh().cells() - 1);
        double perWidth = far.end() / far.mesh().cellWidth();
        double[] defects = new double[entering.length];
        double size = 0;
        for (int variable = 0; variable < defects.length; variable++) {
            double[] initial = result.initial().conserved(variable);
            defects[variable] = Arrays.stream(result.last().conserved(variable)).sum()
                    - Arrays.stream(initial).sum()
                    - perWidth * (entering[variable] - leaving[variable]);
            size = Math.max(size, Arrays.stream(initial).map(Math::abs).sum());
        }
        Norms worst = Norms.of(defects);
        double share = worst.max() == 0 ? 0 : worst.max() / size;
        double bound = FarField.tolerance(far);
        String message = "the total of conserved variable " + (Math.max(0, worst.worstCell()) + 1)
                + " misses what flowed through the ends by " + Numbers.brief(share)
                + " of the largest total; expected at most " + Numbers.brief(bound)
                + (share <= bound || endsAreQuiet(far, result) ? "" : ". A wave has reached an end; end sooner");
        return Finding.of(share <= bound, message)
                .comparing(share, bound, FarField.REASON)
                .with(Measurement.error("defect of the totals", share, 1))
                .with(result.last());
    }

    private static double[] flux(Case far, int cell) {
        double radius = far.mesh().centre(cell);
        return far.theory().equations().flux(far.problem().initialData().at(radius), radius);
    }

    private static boolean endsAreQuiet(Case far, RunResult result) {
        return Mismatch.between(
                                ends(result.last()),
                                ends(result.initial()),
                                far.theory().variables())
                        .size()
                <= FarField.tolerance(far);
    }

    private static List<double[]> ends(Profile profile) {
        List<double[]> states = Profiles.states(profile);
        return List.of(states.get(0), states.get(states.size() - 1));
    }
}
