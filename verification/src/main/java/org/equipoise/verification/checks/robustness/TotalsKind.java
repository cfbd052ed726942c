package org.equipoise.verification.checks.robustness;

import com.google.auto.service.AutoService;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equipoise.solver.Boundary;
import org.equipoise.solver.Profile;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.theory.Conditioning;
import org.equipoise.verification.theory.Equations;

/**
 * {@code kind = "totals"}: {@linkplain FarField far from the hole}, the total of each conserved variable changes by the
 * flux through the two ends times the time. So it sees a repair or a slow shock that loses mass, momentum or time. The
 * data must be constant at the ends, and no wave may get there. A model file stays where it is, may have walls or periodic
 * ends, and has only its variables without a source judged.
 */
@AutoService(CheckKind.class)
public final class TotalsKind extends CheckKind {
    public TotalsKind() {
        super("totals", Category.WRONG_SOLUTION, List.of("needs"));
    }

    @Override
    public List<Check> read(CheckRequest request) {
        Case far = FarField.of(request);
        List<Repair> needed = Repair.needed(request.keys());
        List<Integer> judged = judged(far);
        if (judged.isEmpty()) {
            throw request.keys()
                    .error("every total is changed by a source or pushed by a wall, so there is none to check");
        }
        String title = far.law()
                .map(law -> judged.stream()
                        .map(k -> law.file().written("conserved").get(k).text())
                        .collect(Collectors.joining(", ", "keeps the total of ", "")))
                .orElse("keeps its totals and its time");
        return List.of(Check.ofRun(
                title, Run.of(far), result -> Repair.requireSeen(needed, result, judge(far, judged, result))));
    }

    /** The conserved variables that have no source, and that no wall pushes. */
    private static List<Integer> judged(Case far) {
        boolean walled =
                far.scheme().innerBoundary() == Boundary.WALL || far.scheme().outerBoundary() == Boundary.WALL;
        return far.law()
                .map(law -> law.withoutSource().stream()
                        .filter(k -> !walled || isStoppedByWall(far, k))
                        .toList())
                .orElseGet(() -> IntStream.range(0, far.model().variables().size())
                        .boxed()
                        .toList());
    }

    /** A wall stops a flux that changes sign in a mirror. Data at rest cannot show that, so they are set in motion. */
    private static boolean isStoppedByWall(Case setup, int variable) {
        Equations equations = setup.theory().equations();
        return IntStream.range(0, setup.mesh().cells())
                .mapToDouble(setup.mesh()::centre)
                .allMatch(x -> {
                    double[] state = setup.initialData().at(x);
                    double[] leeway = equations.leeway(state, x);
                    double[] moving = IntStream.range(0, state.length)
                            .mapToDouble(j -> state[j] + leeway[j] / 8)
                            .toArray();
                    double flux = equations.flux(moving, x)[variable];
                    return !(Math.abs(flux + equations.flux(setup.theory().mirrored(moving), x)[variable])
                            > 1e-9 * Math.abs(flux));
                });
    }

    private static Finding judge(Case far, List<Integer> judged, RunResult result) {
        double[] entering = flux(far, far.scheme().innerBoundary(), 0);
        double[] leaving = flux(far, far.scheme().outerBoundary(), far.mesh().cells());
        double[] sizes = sizes(far, result.initial());
        double[] shares = new double[entering.length];
        for (int variable : judged) {
            double defect = total(result.last(), result.last().conserved(variable))
                    - total(result.initial(), result.initial().conserved(variable))
                    - far.end() / far.mesh().cellWidth() * (entering[variable] - leaving[variable]);
            shares[variable] = defect == 0 ? 0 : defect / sizes[variable];
        }
        Norms worst = Norms.of(shares);
        double share = worst.max();
        Leniency leniency = Leniency.of(far);
        double bound = leniency.bound();
        String message = "the total of conserved variable " + (share == 0 ? judged.get(0) + 1 : worst.worstCell() + 1)
                + " misses what flowed through the ends by " + Numbers.brief(share)
                + (far.law().isPresent() ? " of its size" : " of the largest total") + "; expected at most "
                + Numbers.brief(bound)
                + (share <= bound || endsAreQuiet(far, result) ? "" : ". A wave has reached an end; end sooner");
        return Finding.of(share <= bound, message)
                .comparing(share, bound, leniency.reason())
                .with(Measurement.error("defect of the totals", share, 1))
                .with(result.last());
    }

    /** In units of the mean width. */
    private static double total(Profile profile, double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(cell -> values[cell] * profile.mesh().relativeWidth(cell))
                .sum();
    }

    /** A model file's variables have units of their own. One that starts at 0 takes its size from its flux. */
    private static double[] sizes(Case far, Profile initial) {
        double[] sizes = IntStream.range(0, initial.model().variables().size())
                .mapToDouble(variable -> total(
                        initial,
                        Arrays.stream(initial.conserved(variable))
                                .map(Math::abs)
                                .toArray()))
                .toArray();
        if (far.law().isEmpty()) {
            Arrays.fill(sizes, Norms.size(sizes));
            return sizes;
        }
        double fastest = far.flow().fastestWave();
        List<double[]> states = Conditioning.states(initial);
        for (int cell = 0; cell < states.size() && fastest > 0; cell++) {
            double[] flux =
                    far.theory().equations().flux(states.get(cell), far.mesh().centre(cell));
            Arrays.setAll(sizes, variable -> sizes[variable] + Math.abs(flux[variable]) / fastest);
        }
        return sizes;
    }

    private static boolean isClosed(Case far, Boundary boundary) {
        return far.law().isPresent() && (boundary == Boundary.PERIODIC || boundary == Boundary.WALL);
    }

    /** What flows outward through the face at an end. */
    private static double[] flux(Case far, Boundary boundary, int face) {
        double radius = far.mesh().centre(Math.min(face, far.mesh().cells() - 1));
        return isClosed(far, boundary)
                ? new double[far.model().variables().size()]
                : far.theory().equations().flux(far.initialData().at(radius), radius);
    }

    private static boolean endsAreQuiet(Case far, RunResult result) {
        int last = far.mesh().cells() - 1;
        IntPredicate open = cell -> (cell == 0 && !isClosed(far, far.scheme().innerBoundary()))
                || (cell == last && !isClosed(far, far.scheme().outerBoundary()));
        return Mismatch.between(Conditioning.states(result.last()), result.initial(), open)
                        .size()
                <= Leniency.of(far).bound();
    }
}
