package org.equipoise.verification.checks.order;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Profile;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.simulation.Schemes;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;

/**
 * A much finer run as the reference.
 *
 * @param runs the reference, and then the same at a half and a quarter of its resolution, to estimate its error
 * @param order the most that the reference can converge at
 */
record FinerRuns(String description, List<Run> runs, int order) implements Reference {
    private static final double SLOWEST_ORDER = 0.5;

    /** The reference has the order 3, since a lower one would need a far finer mesh, or 5 for a scheme beyond 3. */
    static FinerRuns onMesh(Case setup, int cells) {
        int order = setup.scheme().order() > 3 ? 5 : 3;
        Scheme scheme = Schemes.of(setup.model(), order)
                .withBoundaries(setup.scheme().innerBoundary(), setup.scheme().outerBoundary());
        Case best = new Case(
                setup.name(), setup.title(), setup.problem(), scheme, setup.end(), setup.constants(), Map.of());
        return new FinerRuns(
                "the balanced " + (order == 5 ? "fifth" : "third") + "-order scheme on " + cells + " cells",
                IntStream.of(1, 2, 4)
                        .mapToObj(factor -> Run.of(best.withCells(cells / factor)))
                        .toList(),
                order);
    }

    static FinerRuns withSteps(Case setup, double cfl) {
        return new FinerRuns(
                "the same scheme and mesh at CFL number " + Numbers.brief(cfl),
                IntStream.of(1, 2, 4)
                        .mapToObj(
                                factor -> Run.of(setup.withScheme(setup.scheme().withCfl(cfl * factor))))
                        .toList(),
                setup.scheme().integrator().order());
    }

    @Override
    public Profile expected(Case setup, RunResult run, Results results) {
        return restrict(results.of(runs.get(0)), setup, run);
    }

    @Override
    public double ownError(Case setup, RunResult run, Results results, String variable) {
        List<double[]> values = runs.stream()
                .map(finer -> restrict(results.of(finer), setup, run).values(variable))
                .toList();
        double last = Norms.ofDifference(values.get(0), values.get(1), setup.mesh()::relativeWidth)
                .mean();
        double before = Norms.ofDifference(values.get(1), values.get(2), setup.mesh()::relativeWidth)
                .mean();
        double gain = Math.max(StrictMath.pow(2, SLOWEST_ORDER), Math.min(StrictMath.pow(2, order), before / last));
        return last == 0 ? 0 : last / (gain - 1);
    }

    /**
     * Restricts the fine run's <em>change</em>, and adds it to the coarse run's start. Otherwise the two meshes'
     * different sampling of a steady background would count as an error, and hide a small wave on it. A cell that holds
     * a jump of the data is restricted plainly, since its start is off by as much as the jump.
     */
    private static Profile restrict(RunResult fine, Case setup, RunResult coarse) {
        Mesh mesh = setup.mesh();
        int variables = setup.model().variables().size();
        double[][] plain = new double[variables][];
        double[][] result = new double[variables][];
        for (int variable = 0; variable < variables; variable++) {
            double[] change = fine.last().conserved(variable);
            plain[variable] = Restriction.to(mesh, change);
            double[] fineStart = fine.initial().conserved(variable);
            Arrays.setAll(change, cell -> change[cell] - fineStart[cell]);
            double[] restricted = Restriction.to(mesh, change);
            double[] start = coarse.initial().conserved(variable);
            Arrays.setAll(restricted, cell -> start[cell] + restricted[cell]);
            result[variable] = restricted;
        }
        List<Double> jumps = setup.flow().jumps();
        for (int cell = 0; cell < mesh.cells(); cell++) {
            int index = cell;
            double[] state =
                    Arrays.stream(result).mapToDouble(row -> row[index]).toArray();
            boolean holdsJump =
                    jumps.stream().anyMatch(r -> Math.abs(r - mesh.centre(index)) < 0.499999 * mesh.width(index));
            double centre = mesh.centre(cell);
            if (holdsJump || !setup.model().admitsAt(centre, setup.model().primitiveAt(centre, state))) {
                for (int variable = 0; variable < variables; variable++) {
                    result[variable][cell] = plain[variable][cell];
                }
            }
        }
        return new Profile(setup.model(), mesh, setup.end(), result);
    }
}
