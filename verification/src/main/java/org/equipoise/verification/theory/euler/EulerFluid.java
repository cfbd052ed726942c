package org.equipoise.verification.theory.euler;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.equipoise.solver.Mesh;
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
        Mesh mesh = profile.mesh();
        double sum = 0;
        for (int cell = from; cell < to; cell++) {
            double r = mesh.centre(cell);
            double width = mesh.width(cell);
            double rise = (energy[cell + 1] - energy[cell - 1])
                    * (4 * width / (mesh.width(cell - 1) + mesh.width(cell + 1) + 2 * width));
            // The average of a product is not the product of the averages: r² and V⁰ both slope across the cell.
            sum += mesh.relativeWidth(cell) * ((r * r + width * width / 12) * energy[cell] + r * width * rise / 12);
        }
        return sum * mesh.cellWidth();
    }

    @Override
    public double massFlux(Profile profile, int face) {
        double[] momentum = profile.conserved(1);
        double r = profile.mesh().face(face);
        // Value times width is an average over equal steps of the spacing's s.
        IntToDoubleFunction width = profile.mesh()::relativeWidth;
        return r
                * (r - 2 * mass)
                * (atFace(cell -> momentum[cell] * width.applyAsDouble(cell), face) / atFace(width, face));
    }

    private static double atFace(IntToDoubleFunction average, int face) {
        return (7 * (average.applyAsDouble(face - 1) + average.applyAsDouble(face))
                        - (average.applyAsDouble(face - 2) + average.applyAsDouble(face + 1)))
                / 12;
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
