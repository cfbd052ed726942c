package org.equipoise.verification.theory.laws;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.equipoise.solver.Mesh;
import org.equipoise.verification.theory.ExactSolutions;
import org.equipoise.verification.theory.InitialFlow;
import org.equipoise.verification.theory.numerics.Require;

/** Dam breaks and Thacker's bowl, for any model file whose formulas are those of shallow water. */
record LawSolutions(BalanceLaw law) implements ExactSolutions {
    private static final int PROBES = 256;
    private static final double SAME = 1e-12;
    private static final String KNOWN =
            "of model files, only shallow water has one: two constant states on a flat bottom, or a plane surface in a"
                    + " parabolic bowl";

    @Override
    public Solution solve(InitialFlow flow, double time) {
        if (flow.jumps().size() == 1) {
            double dam = flow.jumps().get(0);
            return new Solution("the exact dam break", damBreak(flow, time).at(dam, time));
        }
        return new Solution("Thacker's exact solution", bowl(flow).at(time));
    }

    @Override
    public RiemannProblem riemann(InitialFlow flow, double time) {
        Require.that(flow.jumps().size() == 1, KNOWN);
        DamBreak solution = damBreak(flow, time);
        Require.that(solution.middle()[0] > 0, "the bed between the waves is dry; use kind = \"convergence\"");
        double dam = flow.jumps().get(0);
        List<Double> edges = solution.edges();
        return new RiemannProblem(
                dam,
                solution.at(dam, time),
                Arrays.stream(solution.middle()).boxed().toList(),
                dam + time * (edges.get(1) + edges.get(2)) / 2,
                solution.pattern());
    }

    private DamBreak damBreak(InitialFlow flow, double time) {
        Mesh mesh = flow.mesh();
        double dam = flow.jumps().get(0);
        double[] left = flow.data().at(Math.nextDown(dam));
        double[] right = flow.data().at(Math.nextUp(dam));
        double gravity = gravity(mesh, 0, 0);
        Require.that(flow.startsAs(x -> x < dam ? left : right), KNOWN);
        DamBreak solution = new DamBreak(gravity, left, right);
        Require.that(
                solution.at(dam, time).breaks().stream()
                        .allMatch(x -> x > mesh.innerRadius() && x < mesh.outerRadius()),
                "a wave reaches the boundary before the end time");
        return solution;
    }

    private Bowl bowl(InitialFlow flow) {
        Mesh mesh = flow.mesh();
        Require.that(law.size() == 2, KNOWN);
        double[] unit = {1, 0};
        double atInner = -law.source(unit, mesh.innerRadius())[1];
        double stiffness = (-law.source(unit, mesh.outerRadius())[1] - atInner) / mesh.length();
        Require.that(stiffness > 0, KNOWN);
        double lowest = mesh.innerRadius() - atInner / stiffness;
        double gravity = gravity(mesh, stiffness, lowest);
        double curvature = stiffness / (2 * gravity);
        double wet = Arrays.stream(probes(mesh))
                .boxed()
                .max(Comparator.comparingDouble(x -> flow.data().at(x)[0]))
                .orElseThrow();
        double[] state = flow.data().at(wet);
        double step = Math.sqrt(state[0] / curvature) / 4;
        double offset = (flow.data().at(wet + step)[0] - flow.data().at(wet - step)[0]) / (4 * step * curvature);
        Bowl bowl =
                new Bowl(gravity, curvature, lowest, wet + offset, state[0] + curvature * offset * offset, state[1]);
        Require.that(flow.startsAs(bowl.at(0)), KNOWN);
        Require.that(
                lowest - bowl.reach() > mesh.innerRadius() && lowest + bowl.reach() < mesh.outerRadius(),
                "the water reaches the boundary");
        return bowl;
    }

    /** Finds g, and requires that the equations are those of shallow water with g b′ = stiffness·(x − lowest). */
    private double gravity(Mesh mesh, double stiffness, double lowest) {
        Require.that(law.size() == 2, KNOWN);
        double gravity = 2 * law.flux(new double[] {1, 0}, mesh.centre(0))[1];
        for (double x : probes(mesh)) {
            double h = 0.3 + (x - mesh.innerRadius()) / mesh.length();
            double u = 2 * h - 1.5;
            double[] state = {h, u};
            Require.that(
                    gravity > 0
                            && agree(law.conserved(state, x), 1, h, h * u)
                            && agree(law.flux(state, x), 1 + gravity, h * u, h * u * u + gravity * h * h / 2)
                            && agree(law.source(state, x), stiffness * mesh.length(), 0, -h * stiffness * (x - lowest)),
                    KNOWN);
        }
        return gravity;
    }

    private static boolean agree(double[] values, double size, double first, double second) {
        return Math.abs(values[0] - first) <= SAME * size && Math.abs(values[1] - second) <= SAME * size;
    }

    private static double[] probes(Mesh mesh) {
        return IntStream.range(0, PROBES)
                .mapToDouble(i -> mesh.innerRadius() + mesh.length() * (i + 0.5) / PROBES)
                .toArray();
    }

    @Override
    public double shockRadius(InitialFlow flow, double time) {
        throw new IllegalArgumentException("no exact position of a shock is known for a model file");
    }

    @Override
    public double shockDistance(InitialFlow flow, double time) {
        return shockRadius(flow, time);
    }
}
