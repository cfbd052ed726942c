package org.equipoise.verification.checks.shocks;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.equipoise.solver.FiveCellReconstruction;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Profile;
import org.equipoise.verification.analysis.Convergence;
import org.equipoise.verification.analysis.Expectation;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.checks.Profiles;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.checks.order.ConvergenceCheck;
import org.equipoise.verification.checks.order.ConvergenceKind;
import org.equipoise.verification.checks.order.MeasuredStudy;
import org.equipoise.verification.checks.order.ReferenceKind;
import org.equipoise.verification.checks.order.Studies;
import org.equipoise.verification.checks.order.Study;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.plot.Figure;
import org.equipoise.verification.plot.Plot;
import org.equipoise.verification.plot.Series;
import org.equipoise.verification.theory.ExactSolutions.RiemannProblem;
import org.equipoise.verification.theory.Theories;
import org.equipoise.verification.theory.Variable;

/** {@code kind = "riemann"}: a scheme converges to the exact Riemann solution, and has its middle state. */
@AutoService(CheckKind.class)
public final class RiemannKind extends CheckKind {
    /** What a monotone scheme is sure to reach on such data. A wrong wave stalls the error instead. */
    private static final Expectation RATE = Expectation.atLeast(0.5);

    /** The order alone would pass a small fault that the smearing of the waves still hides. */
    private static final double MIDDLE_TOLERANCE = 0.01;

    /** A wide ratio, since a shock's error depends on where in its cell it happens to lie. */
    private static final List<Integer> DEFAULT_CELLS = List.of(64, 256);

    private final Studies studies = new Studies();

    public RiemannKind() {
        super("riemann", Category.WRONG_SOLUTION, List.of("cells", "stalls"));
    }

    @Override
    public boolean refines() {
        return true;
    }

    @Override
    public List<Check> read(CheckRequest request) {
        Section keys = request.keys();
        Case setup = request.setup();
        List<Integer> cells = keys.has("cells") ? ConvergenceKind.cellsOf(keys) : DEFAULT_CELLS;
        Study study = keys.blaming(() -> studies.ofMeshes(setup, ReferenceKind.EXACT, refined(request, cells), 0));
        RiemannProblem problem = keys.blaming(() -> setup.theory().solutions().riemann(setup.flow(), setup.end()));
        Mesh mesh = study.finest().mesh();
        if (middleCell(problem, mesh) < 0 || middleCell(problem, mesh) >= mesh.cells()) {
            throw keys.error("the state between the waves has left the mesh; widen that, or end sooner");
        }
        boolean stalls = keys.texts("stalls").contains(setup.schemeLabel());
        String title = (stalls ? "is known to miss a " : "converges to a ") + problem.pattern();
        return List.of(Check.of(title, study.runs(), results -> judge(study, problem, stalls, results)));
    }

    /**
     * The ringing that five cells leave behind a shock grows and jitters from mesh to mesh. So their study is widened,
     * where another is moved to finer meshes as a whole.
     */
    private static List<Integer> refined(CheckRequest request, List<Integer> cells) {
        if (request.doublings() == 0
                || !(request.setup().scheme().reconstruction() instanceof FiveCellReconstruction)) {
            return request.refined(cells);
        }
        return List.of(Collections.min(cells), request.refined(Collections.max(cells)));
    }

    /** It may lie beyond the mesh. */
    private static int middleCell(RiemannProblem problem, Mesh mesh) {
        return (int) Math.floor(mesh.position(problem.middleRadius()));
    }

    /** @param stalls whether the scheme is known to miss this solution, and must be seen to */
    private static Finding judge(Study study, RiemannProblem problem, boolean stalls, Results results) {
        MeasuredStudy result = study.measure(results);
        Profile profile = result.finest().profile();
        Profile exact = result.finest().expected();
        int cell = middleCell(problem, profile.mesh());
        double miss = 0;
        List<String> found = new ArrayList<>();
        List<String> expected = new ArrayList<>();
        List<String> tolerances = new ArrayList<>();
        List<Variable> variables = Theories.of(profile.model()).variables();
        for (int i = 0; i < variables.size(); i++) {
            Variable variable = variables.get(i);
            double value = profile.values(variable.name())[cell];
            String tolerance = variable.isRelative(problem.middle().get(i)) ? " to 1%" : " to 0.01";
            miss = Math.max(miss, variable.error(value, problem.middle().get(i)));
            found.add(variable.name() + " is " + Numbers.brief(value, 6));
            expected.add(Numbers.brief(problem.middle().get(i), 6) + tolerance);
            tolerances.add(variable.name() + tolerance);
        }
        Finding finding = (stalls ? stalling(result) : new ConvergenceCheck("", study, RATE, "", false).judge(result))
                .with(Measurement.error("error of the middle state", miss, 1))
                .with(Attachment.figure(
                        "Profiles",
                        () -> Figure.of(variables.stream()
                                .map(variable -> plot(problem, profile, exact, variable.name()))
                                .toList())));
        return stalls || miss <= MIDDLE_TOLERANCE
                ? finding
                : finding.comparing(
                                miss, MIDDLE_TOLERANCE, "the middle state's " + String.join(", and its ", tolerances))
                        .failing(
                                Category.WRONG_SOLUTION,
                                "between the waves, in cell " + cell + ", " + String.join(" and ", found)
                                        + "; expected " + String.join(" and ", expected) + ". "
                                        + finding.message());
    }

    private static Finding stalling(MeasuredStudy result) {
        Convergence errors = result.errors().convergence(RATE.decisive(result.errors()), RATE.norm());
        return Finding.of(
                        errors.order() < RATE.order(),
                        errors.summary() + "; expected below " + RATE.order()
                                + ", as this scheme is listed in 'stalls'")
                .comparing(errors.order(), RATE.order(), "below the order that a right scheme reaches");
    }

    private static Plot plot(RiemannProblem problem, Profile profile, Profile exact, String variable) {
        double[] offsets =
                Arrays.stream(profile.radii()).map(r -> r - problem.radius()).toArray();
        return Plot.of(
                        variable + " at t = " + Numbers.brief(profile.time()),
                        Profiles.coordinate(profile) + " - " + Numbers.brief(problem.radius(), 10),
                        variable)
                .with(Series.line(offsets.length + " cells", offsets, profile.values(variable)))
                .with(Series.line("exact", offsets, exact.values(variable)).asReference());
    }
}
