package org.equipoise.verification.checks.order;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.equipoise.solver.Averages;
import org.equipoise.solver.FiveCellReconstruction;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Profile;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.theory.Equations;
import org.equipoise.verification.theory.ExactProfile;

/** Turns an exact solution into what a scheme's cells should hold. */
final class CellValues {
    private static final GaussIntegrator MIDPOINT = rule(1);
    private static final GaussIntegrator TWO_POINTS = rule(2);
    private static final GaussIntegrator THREE_POINTS = rule(3);
    private static final GaussIntegrator TO_ROUNDING = rule(6);

    private final ExactProfile solution;
    private final Map<Object, Profile> known = new ConcurrentHashMap<>();

    /** The cases that are asked for must differ in nothing but their schemes and cell counts. */
    CellValues(ExactProfile solution) {
        this.solution = solution;
    }

    private static GaussIntegrator rule(int points) {
        return new GaussIntegratorFactory().legendre(points, 0, 1);
    }

    /**
     * Averages of the conserved variables at the case's end time, by the rule that defines the scheme's cell values.
     * A cell that holds a shock or the edge of a fan is averaged on each side of it.
     */
    Profile of(Case setup) {
        GaussIntegrator rule = setup.scheme().averages() == Averages.EXACT
                ? TO_ROUNDING
                : setup.scheme().reconstruction() instanceof FiveCellReconstruction
                        ? THREE_POINTS
                        : setup.scheme().reconstruction().order() >= 3 ? TWO_POINTS : MIDPOINT;
        return known.computeIfAbsent(List.of(setup.mesh(), rule), key -> average(setup, rule));
    }

    private Profile average(Case setup, GaussIntegrator rule) {
        Equations equations = setup.theory().equations();
        Mesh mesh = setup.mesh();
        List<Double> breaks = solution.breaks();
        double[][] averages = new double[setup.model().variables().size()][mesh.cells()];
        for (int cell = 0; cell < mesh.cells(); cell++) {
            double from = 0;
            for (int i = 0; i <= breaks.size(); i++) {
                double to = i == breaks.size() ? 1 : Math.min(1, (breaks.get(i) - mesh.face(cell)) / mesh.width(cell));
                for (int node = 0; to > from && node < rule.getNumberOfPoints(); node++) {
                    double radius = mesh.radius(cell + from + (to - from) * rule.getPoint(node));
                    double[] conserved = equations.conserved(solution.at(radius), radius);
                    for (int variable = 0; variable < conserved.length; variable++) {
                        averages[variable][cell] += (to - from) * rule.getWeight(node) * conserved[variable];
                    }
                }
                from = Math.max(from, to);
            }
        }
        return new Profile(setup.model(), mesh, setup.end(), averages);
    }
}
