package org.equipoise.verification.checks.order;

import java.util.List;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.euler.Euler;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.exact.ExactProfile;
import org.equipoise.verification.exact.RiemannSolution;

/** Two constant Euler states on a shell that is so thin and far out that it is flat. */
public record ShellProblem(Case setup, double radius, RiemannSolution solution) {
    /** The largest end time, as a fraction of the radius, for which a shell counts as flat. */
    private static final double THIN = 1e-5;

    /** @throws IllegalArgumentException if the case is no such problem */
    public static ShellProblem of(Case setup) {
        InitialData data = setup.problem().initialData();
        List<Double> jumps = Jumps.of(data);
        if (setup.model() instanceof Euler euler && jumps.size() == 1) {
            double radius = jumps.get(0);
            double[] left = data.at(Math.nextDown(radius));
            double[] right = data.at(Math.nextUp(radius));
            if (setup.end() <= THIN * radius && ExactReference.startsAs(setup, r -> r < radius ? left : right)) {
                return new ShellProblem(setup, radius, new RiemannSolution(euler.soundSpeed(), left, right));
            }
        }
        throw new IllegalArgumentException(
                "for Euler it takes two constant states, and an end time below 1e-5 of their radius");
    }

    ExactProfile atEnd() {
        return solution.onShell(setup.model().mass(), radius, setup.end());
    }

    /** The cell halfway between the two waves; it may lie beyond the mesh. */
    public int middleCell(Mesh mesh) {
        List<Double> speeds = solution.waveSpeeds();
        double reach = (1 - setup.model().horizon() / radius) * setup.end();
        double middle = radius + reach * (speeds.get(1) + speeds.get(2)) / 2;
        return (int) Math.floor((middle - mesh.innerRadius()) / mesh.cellWidth());
    }

    /** The left wave and the right one, in words. */
    public String pattern() {
        List<Double> speeds = solution.waveSpeeds();
        return wave(solution.leftIsShock(), speeds.get(0), speeds.get(1)) + " and a "
                + wave(solution.rightIsShock(), speeds.get(2), speeds.get(3));
    }

    private static String wave(boolean shock, double slowest, double fastest) {
        if (shock) {
            return "shock";
        }
        return slowest < 0 && fastest > 0 ? "transonic rarefaction" : "rarefaction";
    }
}
