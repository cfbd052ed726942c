package org.equipoise.verification.theory.euler;

import java.util.Arrays;
import org.equipoise.solver.Profile;
import org.equipoise.verification.theory.Fluid;
import org.equipoise.verification.theory.SteadyState;

/** The first Euler equation is (r²V⁰)_t + (r²A V¹)_r = 0, so the mass is ∫r²V⁰ dr and its flux r²A V¹. */
record EulerFluid(double mass, double soundSpeed) implements Fluid {
    @Override
    public String density() {
        return EulerEquations.DENSITY.name();
    }

    @Override
    public double machNumber(double[] state) {
        return Math.abs(state[1]) / soundSpeed;
    }

    @Override
    public SteadyState transonic(boolean outward, double sonicDensity) {
        return outward
                ? EulerSteadyState.wind(mass, soundSpeed, sonicDensity)
                : EulerSteadyState.accretion(mass, soundSpeed, sonicDensity);
    }

    @Override
    public double massBetween(Profile profile, int from, int to) {
        double[] energy = profile.conserved(0);
        double width = profile.mesh().cellWidth();
        double sum = 0;
        for (int cell = from; cell < to; cell++) {
            double r = profile.mesh().centre(cell);
            // The average of a product is not the product of the averages: r² and V⁰ both slope across the cell.
            sum += (r * r + width * width / 12) * energy[cell] + r * width * (energy[cell + 1] - energy[cell - 1]) / 12;
        }
        return sum * width;
    }

    @Override
    public double massFlux(Profile profile, int face) {
        double[] momentum = profile.conserved(1);
        double r = profile.mesh().face(face);
        double atFace = (7 * (momentum[face - 1] + momentum[face]) - (momentum[face - 2] + momentum[face + 1])) / 12;
        return r * (r - 2 * mass) * atFace;
    }

    @Override
    public double[] massFluxes(Profile profile) {
        double[] radii = profile.radii();
        // The second conserved variable is ρv/(1 − v²) up to a constant, and has no cancellation near the horizon.
        double[] fluxes = profile.conserved(1);
        Arrays.setAll(fluxes, cell -> fluxes[cell] * radii[cell] * (radii[cell] - 2 * mass));
        return fluxes;
    }
}
