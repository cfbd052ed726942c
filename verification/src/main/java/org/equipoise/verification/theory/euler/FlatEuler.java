package org.equipoise.verification.theory.euler;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.equipoise.solver.NumericalFlux;
import org.equipoise.solver.euler.Euler;
import org.equipoise.solver.euler.EulerFace;
import org.equipoise.solver.euler.EulerFlux;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.theory.FlatLaw;

/** A relativistic fluid with pressure k²ρ. States are {ρ, v}. */
record FlatEuler(double k) implements FlatLaw {
    private static final double FASTEST = 0.99;

    @Override
    public Euler model() {
        return new Euler(1, k);
    }

    @Override
    public String constants() {
        return " at k = " + Numbers.exact(k);
    }

    @Override
    public double[] numericalFlux(NumericalFlux flux, double[] left, double[] right, double gridSpeed) {
        EulerFace face = EulerFace.between(model(), left, right, gridSpeed);
        ((EulerFlux) flux).evaluate(face);
        return new double[] {face.energyFlux(), face.momentumFlux()};
    }

    @Override
    public double[] flux(double[] state) {
        double v = state[1];
        return new double[] {(1 + k * k) * v * fluxSize(state), (v * v + k * k) * fluxSize(state)};
    }

    @Override
    public double fluxSize(double[] state) {
        return state[0] / ((1 - state[1]) * (1 + state[1]));
    }

    @Override
    public double[] speeds(double[] state) {
        double v = state[1];
        return new double[] {(v - k) / (1 - k * v), (v + k) / (1 + k * v)};
    }

    @Override
    public double[] mirrored(double[] state) {
        return new double[] {state[0], 0.0 - state[1]};
    }

    @Override
    public double[] mirroredFlux(double[] flux) {
        return new double[] {-flux[0], flux[1]};
    }

    @Override
    public Optional<double[]> scaled(double[] state, double factor) {
        return Optional.of(new double[] {factor * state[0], state[1]});
    }

    @Override
    public List<double[]> landmarks() {
        List<double[]> states = new ArrayList<>();
        for (double v : new double[] {0, 0.25, -0.25, k, -k, 0.9, -0.9}) {
            states.add(new double[] {1, v});
            states.add(new double[] {2, v});
        }
        states.addAll(List.of(
                new double[] {1, FASTEST}, new double[] {1, -FASTEST}, new double[] {1, 1e-9}, new double[] {1e-6, 0}));
        return states;
    }

    @Override
    public double[] draw(Random random) {
        return new double[] {
            Math.scalb(1 + random.nextDouble(), random.nextInt(9) - 4), FASTEST * (2 * random.nextDouble() - 1)
        };
    }

    /** Across a steady shock the velocities multiply to k², and ρv/(1 − v²) is the same on both sides. */
    @Override
    public List<List<double[]>> steadyShocks(NumericalFlux flux) {
        double fastest = Math.min(FASTEST, k * ((EulerFlux) flux).machLimit());
        List<List<double[]>> shocks = new ArrayList<>();
        for (double v : new double[] {1.5 * k, 1.1 * k, 2 * k, 4 * k, fastest}) {
            if (v > k && v <= fastest) {
                double slow = k * k / v;
                double[] upstream = {1, v};
                double[] downstream = {fluxSize(upstream) * v / slow * (1 - slow) * (1 + slow), slow};
                shocks.add(List.of(upstream, downstream));
                shocks.add(List.of(mirrored(downstream), mirrored(upstream)));
            }
        }
        return shocks;
    }

    @Override
    public String smoothCase() {
        return "euler-manufactured";
    }

    @Override
    public String shockCase() {
        return "euler-riemann";
    }
}
