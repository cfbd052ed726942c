package org.equipoise.verification.checks.robustness;

import org.equipoise.solver.InitialData;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Problem;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.MovedData;
import org.equipoise.verification.theory.Theories;

/** Carries a case so far out that gravity and curvature vanish, and the equations are plain conservation laws. */
final class FarField {
    /** The radius in cell widths. Every face and centre there is still a double, with bits to spare for the nodes. */
    private static final double DISTANCE = 0x1.8p45;

    private FarField() {}

    /** The case of a request, carried out. One on a model file stays where it is. */
    static Case of(CheckRequest request) {
        Case near = request.setup();
        if (near.law().isPresent() && near.end() > 0) {
            return near;
        }
        if (near.theory().symmetries().isEmpty() || near.end() == 0) {
            throw request.keys()
                    .error("this check needs the "
                            + Theories.having(theory -> theory.symmetries().isPresent())
                            + " model or a model file, and a time.end above 0");
        }
        Mesh mesh = near.mesh();
        if (!mesh.uniform()) {
            throw request.keys()
                    .error("this check moves the mesh, and needs mesh.spacing = \"uniform\" to do so exactly");
        }
        // A power of two keeps the far mesh exact. This one keeps the hole small beside the distance.
        double width = Math.scalb(1.0, Math.getExponent(mesh.outerRadius()));
        double start = DISTANCE * width;
        double stretch = width / mesh.cellWidth();
        InitialData data = MovedData.of(
                near.initialData(),
                radius -> mesh.radius((radius - start) / width),
                radius -> start + (radius - mesh.innerRadius()) * stretch,
                state -> state);
        return near.withProblem(
                        new Problem(near.model(), new Mesh(start, start + mesh.cells() * width, mesh.cells()), data))
                .withEnd(near.end() * stretch);
    }
}
