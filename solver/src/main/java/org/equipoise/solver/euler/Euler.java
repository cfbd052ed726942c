package org.equipoise.solver.euler;

import java.util.List;
import org.equipoise.solver.Averages;
import org.equipoise.solver.Model;
import org.equipoise.solver.NumericalFlux;
import org.equipoise.solver.internal.Internal;
import org.equipoise.solver.method.Discretizable;
import org.equipoise.solver.method.Geometry;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.Physics;
import org.equipoise.solver.method.Sampling;
import org.equipoise.solver.schwarzschild.Schwarzschild;

/**
 * A fluid with pressure k²ρ outside a black hole (LeFloch, Parés and Pimentel-García, arXiv 2011.07587). With A = 1 −
 * 2M/r, z = ρ/(1 − v²), V⁰ = (1 + k²v²) z, V¹ = (1 + k²) z v and P = (v² + k²) z:
 *
 * <pre>
 * V⁰_t + (A V¹)_r = −2A V¹/r
 * V¹_t + (A P)_r  = ((5M − 2r) P − M V⁰)/r² + 2A k²ρ/r
 * </pre>
 *
 * With e = 2k²/(1 − k²), a steady state keeps (1 − v²) |v|^e r^(2e)/A and r²A z v constant.
 */
public record Euler(double mass, double soundSpeed) implements Model, Discretizable {
    static final String NAME = "euler";

    public Euler {
        if (!(mass > 0 && Double.isFinite(mass))) {
            throw new IllegalArgumentException("the mass must be positive, not " + mass);
        }
        if (!(soundSpeed > 0 && soundSpeed < 1)) {
            throw new IllegalArgumentException("the sound speed must lie between 0 and 1, not " + soundSpeed);
        }
    }

    /** The only radius at which a steady flow can pass smoothly through the speed of sound. */
    public double sonicRadius() {
        double squared = soundSpeed * soundSpeed;
        return mass * (1 - squared) / (2 * squared) + 2 * mass;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<String> variables() {
        return List.of("rho", "v");
    }

    @Override
    public double[] toConserved(double... primitive) {
        Gas gas = new Gas(soundSpeed);
        double v = primitive[1];
        double z = primitive[0] / ((1 - v) * (1 + v));
        return new double[] {gas.energy(z, v), gas.momentum(z, v)};
    }

    @Override
    public double[] toPrimitive(double... conserved) {
        Gas gas = new Gas(soundSpeed);
        double v = gas.velocity(conserved[0], conserved[1]);
        return new double[] {gas.density(gas.boostedDensity(conserved[0], conserved[1]), v), v};
    }

    @Override
    public boolean admits(double... primitive) {
        double[] conserved = toConserved(primitive);
        return primitive[0] > 0 && Math.abs(primitive[1]) < 1 && Gas.admits(conserved[0], conserved[1]);
    }

    @Internal
    @Override
    public boolean odd(int variable) {
        return variable == 1;
    }

    @Internal
    @Override
    public Geometry geometry() {
        return new Schwarzschild(mass);
    }

    @Internal
    @Override
    public NumericalFlux defaultFlux() {
        return EulerFluxes.ROE;
    }

    @Internal
    @Override
    public Physics physics(Grid grid, Sampling sampling, NumericalFlux flux) {
        if (!(flux instanceof EulerFlux own)) {
            throw new IllegalArgumentException("the flux " + flux.name() + " is not for the Euler model");
        }
        if (grid.averages == Averages.EXACT) {
            throw new IllegalArgumentException("exact averages are for the Burgers model only");
        }
        return new EulerPhysics(this, grid, sampling, own);
    }
}
