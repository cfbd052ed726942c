package org.equipoise.verification.checks.balance;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalArgumentException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.equipoise.solver.Profile;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.checks.Highlight;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.theory.Conditioning;
import org.equipoise.verification.theory.Equations;
import org.equipoise.verification.theory.SteadyShock;
import org.equipoise.verification.theory.Theory;

/** What the first screen shows of a run on a steady state: the kind of state, and the largest drift. */
final class DriftHighlight {
    /** A flow this much slower than its waves counts as being at rest. */
    private static final double AT_REST = 1e-9;

    private static final int PROBES = 9;

    private DriftHighlight() {}

    /** @param counterpart the run of the opposite kind of scheme, if there is one */
    static Highlight of(Case setup, RunResult result, Optional<RunResult> counterpart) {
        List<SteadyShock> shocks = setup.theory().conditioning().shocks(result.initial());
        double until =
                shocks.isEmpty() ? Double.POSITIVE_INFINITY : new DriftBounds(setup, result.initial()).judgedUntil();
        // The equations themselves magnify the drift behind such a shock, so it must not hide the others' drift.
        boolean grows = shocks.stream().anyMatch(shock -> shock.growthRate() * setup.end() > 1);
        String state = shocks.isEmpty() ? flow(setup.theory(), result.initial()) : grows ? "unstable shock" : "shock";
        double ofStandard = counterpart
                .filter(run -> setup.scheme().balanced())
                .map(run -> largest(run, until))
                .orElse(Double.NaN);
        return Highlight.drift(setup, state, largest(result, until), ofStandard);
    }

    private static double largest(RunResult result, double until) {
        double largest = 0;
        for (String variable : result.initial().model().variables()) {
            double[] start = result.initial().values(variable);
            double[] sizes = RoundOff.sizes(result.initial(), variable);
            for (Profile profile : result.history()) {
                double[] values = profile.values(variable);
                for (int cell = 0; cell < values.length && profile.time() <= until; cell++) {
                    largest = Math.max(largest, Math.abs(values[cell] - start[cell]) / sizes[cell]);
                }
            }
        }
        return largest / RoundOff.EPSILON;
    }

    /** A smooth state is named by the directions of its waves, which every model has. */
    private static String flow(Theory theory, Profile initial) {
        int waves = theory.variables().size();
        if (waves == 1) {
            return "smooth";
        }
        List<double[]> states = Conditioning.states(initial);
        double[] radii = initial.radii();
        double[] velocity = initial.values(theory.velocity());
        int[] cells = IntStream.range(0, PROBES)
                .map(probe -> (radii.length - 1) * probe / (PROBES - 1))
                .toArray();
        if (Arrays.stream(cells)
                .allMatch(i -> Math.abs(velocity[i]) <= AT_REST * theory.fastestWave(states.get(i), radii[i]))) {
            return "at rest";
        }
        try {
            List<Boolean> oneWay = Arrays.stream(cells)
                    .mapToObj(i -> outgoingWaves(theory.equations(), states.get(i), radii[i]) % waves == 0)
                    .distinct()
                    .toList();
            return oneWay.size() > 1 ? "transonic" : oneWay.get(0) ? "supersonic" : "subsonic";
        } catch (MathIllegalArgumentException | MathIllegalStateException | MathArithmeticException degenerate) {
            return "smooth";
        }
    }

    private static long outgoingWaves(Equations equations, double[] state, double radius) {
        int count = state.length;
        DerivativeStructure[] variables = new DerivativeStructure[count];
        Arrays.setAll(variables, i -> new DerivativeStructure(count, 1, i, state[i]));
        DerivativeStructure position = new DerivativeStructure(count, 1, radius);
        RealMatrix speeds = MatrixUtils.inverse(jacobian(equations.conserved(variables, position)))
                .multiply(jacobian(equations.flux(variables, position)));
        return Arrays.stream(new EigenDecomposition(speeds).getRealEigenvalues())
                .filter(speed -> speed > 0)
                .count();
    }

    private static RealMatrix jacobian(DerivativeStructure[] functions) {
        return MatrixUtils.createRealMatrix(Arrays.stream(functions)
                .map(function -> Arrays.copyOfRange(function.getAllDerivatives(), 1, functions.length + 1))
                .toArray(double[][]::new));
    }
}
