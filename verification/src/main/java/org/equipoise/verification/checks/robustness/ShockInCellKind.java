package org.equipoise.verification.checks.robustness;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.stream.IntStream;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Model;
import org.equipoise.solver.Problem;
import org.equipoise.verification.analysis.Convergence;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Profiles;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.runs.RunResult;

/**
 * {@code kind = "shock-in-cell"}: the mesh is shifted so that the case's steady shock lies inside a cell, which starts as
 * a mixture of its two sides. The drift must fall at second order. It falls at first order if the scheme takes the shock
 * to lie on a face, or gives the gas in between the wrong weight.
 */
@AutoService(CheckKind.class)
public final class ShockInCellKind extends CheckKind {
    /** How far from a face, in cells, the case's own shock may lie by rounding. */
    private static final double ON_A_FACE = 1e-9;

    public ShockInCellKind() {
        super("shock-in-cell", Category.LOST_BALANCE, List.of("share"));
    }

    @Override
    public List<Check> read(CheckRequest request) {
        Section keys = request.keys();
        Case setup = request.setup();
        double share = keys.number("share", 0.3);
        if (!(share > 0 && share < 1)) {
            throw keys.error("share", "must lie strictly between 0 and 1");
        }
        List<Double> jumps = setup.flow().jumps();
        double face = jumps.size() == 1 ? setup.mesh().position(jumps.get(0)) : Double.NaN;
        if (!(Math.abs(face - Math.rint(face)) < ON_A_FACE) || setup.end() == 0) {
            throw keys.error("this check needs one steady shock on a face, and a time.end above 0");
        }
        Refinement meshes = Refinement.of(setup).changed(each -> shifted(each, jumps.get(0), share));
        return List.of(Check.of(
                "keeps a steady shock inside a cell to second order",
                meshes.runs(),
                results -> judge(meshes, results)));
    }

    /** The mesh moves outward, away from any horizon, until that share of the shock's cell lies outside the shock. */
    private static Case shifted(Case setup, double shock, double share) {
        Mesh mesh = setup.mesh();
        double width = mesh.width((int) Math.rint(mesh.position(shock)) - 1);
        double shift = share * width;
        double from = shock + shift - width;
        Model model = setup.model();
        InitialData data = setup.initialData();
        double[] inner = model.conservedAt(shock, data.at(0.5 * (from + shock)));
        double[] outer = model.conservedAt(shock, data.at(shock + 0.5 * shift));
        double[] mixture = model.primitiveAt(
                shock,
                IntStream.range(0, inner.length)
                        .mapToDouble(variable -> (1 - share) * inner[variable] + share * outer[variable])
                        .toArray());
        return setup.withProblem(new Problem(
                model,
                new Mesh(mesh.innerRadius() + shift, mesh.outerRadius() + shift, mesh.cells(), mesh.spacing()),
                radius -> radius > from && radius < shock + shift ? mixture.clone() : data.at(radius)));
    }

    private static Finding judge(Refinement meshes, Results results) {
        List<RunResult> done = meshes.runs().stream().map(results::of).toList();
        Convergence drifts = meshes.series(mesh ->
                Refinement.distance(done.get(mesh).last(), done.get(mesh).initial()));
        return Refinement.judge("drift", drifts, 2).with(Profiles.of(done.get(0)));
    }
}
