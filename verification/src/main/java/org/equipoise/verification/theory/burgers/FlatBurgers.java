package org.equipoise.verification.theory.burgers;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.equipoise.solver.Model;
import org.equipoise.solver.NumericalFlux;
import org.equipoise.solver.burgers.Burgers;
import org.equipoise.solver.burgers.BurgersFlux;
import org.equipoise.verification.theory.FlatLaw;

/** Burgers' equation with the flux (v² − 1)/2. */
final class FlatBurgers implements FlatLaw {
    private static final double[] VELOCITIES = {
        0, 0.5, -0.5, 1, -1, 0.25, -0.25, 0.9, -0.9, 0.1, -0.1, 1e-3, -1e-3, 1e-9, -1e-9, 1e-30, -1e-30
    };

    @Override
    public Model model() {
        return new Burgers(1);
    }

    @Override
    public String constants() {
        return "";
    }

    @Override
    public double[] numericalFlux(NumericalFlux flux, double[] left, double[] right, double gridSpeed) {
        return new double[] {((BurgersFlux) flux).evaluate(left[0], right[0], gridSpeed)};
    }

    @Override
    public double[] flux(double[] state) {
        return new double[] {(state[0] - 1) * (state[0] + 1) / 2};
    }

    @Override
    public double fluxSize(double[] state) {
        return 1;
    }

    @Override
    public double[] speeds(double[] state) {
        return state.clone();
    }

    @Override
    public double[] mirrored(double[] state) {
        return new double[] {0.0 - state[0]};
    }

    @Override
    public double[] mirroredFlux(double[] flux) {
        return flux.clone();
    }

    @Override
    public Optional<double[]> scaled(double[] state, double factor) {
        return Optional.empty();
    }

    @Override
    public List<double[]> landmarks() {
        return Arrays.stream(VELOCITIES).mapToObj(v -> new double[] {v}).toList();
    }

    @Override
    public double[] draw(Random random) {
        return new double[] {2 * random.nextDouble() - 1};
    }

    @Override
    public List<List<double[]>> steadyShocks(NumericalFlux flux) {
        return DoubleStream.of(0.5, 1, 0.25, 0.9, 0.1, 0.01)
                .mapToObj(v -> List.of(new double[] {v}, new double[] {-v}))
                .toList();
    }

    @Override
    public String smoothCase() {
        return "burgers-manufactured";
    }

    @Override
    public String shockCase() {
        return "parts";
    }
}
