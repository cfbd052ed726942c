package org.equipoise.verification.theory.euler;

import java.util.Arrays;
import java.util.List;
import org.equipoise.verification.theory.ExactSolutions;
import org.equipoise.verification.theory.InitialFlow;

/** Steady shocks, and two constant states on a shell that is so thin and far out that it is flat. */
record EulerSolutions(double mass, double soundSpeed) implements ExactSolutions {
    /** The largest end time, as a fraction of the radius, for which a shell counts as flat. */
    private static final double THIN = 1e-5;

    @Override
    public Solution solve(InitialFlow flow, double time) {
        return new Solution(
                "the exact Riemann solution of flat space", riemann(flow, time).profile());
    }

    @Override
    public RiemannProblem riemann(InitialFlow flow, double time) {
        List<Double> jumps = flow.jumps();
        if (jumps.size() == 1) {
            double radius = jumps.get(0);
            double[] left = flow.data().at(Math.nextDown(radius));
            double[] right = flow.data().at(Math.nextUp(radius));
            if (time <= THIN * radius && flow.startsAs(r -> r < radius ? left : right)) {
                return onShell(new RiemannSolution(soundSpeed, left, right), radius, time);
            }
        }
        throw new IllegalArgumentException(
                "for Euler it takes two constant states, and an end time below 1e-5 of their radius");
    }

    private RiemannProblem onShell(RiemannSolution solution, double radius, double time) {
        List<Double> speeds = solution.waveSpeeds();
        double reach = (1 - 2 * mass / radius) * time;
        return new RiemannProblem(
                radius,
                solution.onShell(mass, radius, time),
                Arrays.stream(solution.middle()).boxed().toList(),
                radius + reach * (speeds.get(1) + speeds.get(2)) / 2,
                wave(solution.leftIsShock(), speeds.get(0), speeds.get(1)) + " and a "
                        + wave(solution.rightIsShock(), speeds.get(2), speeds.get(3)));
    }

    private static String wave(boolean shock, double slowest, double fastest) {
        if (shock) {
            return "shock";
        }
        return slowest < 0 && fastest > 0 ? "transonic rarefaction" : "rarefaction";
    }

    @Override
    public double shockRadius(InitialFlow flow, double time) {
        return shock(flow).secondRadius();
    }

    @Override
    public double shockDistance(InitialFlow flow, double time) {
        return shock(flow).areaToSecondRadius();
    }

    private EulerSteadyShock shock(InitialFlow flow) {
        double radius = flow.shock();
        double[] inside = flow.unperturbed().at(Math.nextDown(radius));
        EulerSteadyShock shock = new EulerSteadyShock(mass, soundSpeed, radius, inside[0], inside[1]);
        flow.requireFollows(shock.inside(), shock.outside(), "the [[initial]] pieces must form a steady shock");
        return shock;
    }
}
