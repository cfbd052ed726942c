package org.equipoise.solver.burgers;

import java.util.List;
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
 * The relativistic Burgers equation outside a black hole (LeFloch, Parés and Pimentel-García, arXiv 2011.07587). With
 * A = 1 − 2M/r:
 *
 * <pre>v_t + (A (v² − 1)/2)_r = 2M (v² − 1)/r²</pre>
 *
 * Its steady states are v = ±√(1 − K²A).
 */
public record Burgers(double mass) implements Model, Discretizable {
    static final String NAME = "burgers";

    public Burgers {
        if (!(mass > 0 && Double.isFinite(mass))) {
            throw new IllegalArgumentException("the mass must be positive, not " + mass);
        }
    }

    /** The flux without the factor A. */
    static double flux(double v) {
        return 0.5 * (v * v - 1);
    }

    static double source(double v, double mass, double inverseRadius) {
        return 2 * mass * (inverseRadius * inverseRadius) * (v * v - 1);
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public List<String> variables() {
        return List.of("v");
    }

    @Override
    public double[] toConserved(double... primitive) {
        return primitive.clone();
    }

    @Override
    public double[] toPrimitive(double... conserved) {
        return conserved.clone();
    }

    @Override
    public boolean admits(double... primitive) {
        return Double.isFinite(primitive[0]);
    }

    @Internal
    @Override
    public Geometry geometry() {
        return new Schwarzschild(mass);
    }

    @Internal
    @Override
    public NumericalFlux defaultFlux() {
        return Godunov.INSTANCE;
    }

    @Internal
    @Override
    public Physics physics(Grid grid, Sampling sampling, NumericalFlux flux) {
        if (!(flux instanceof BurgersFlux own)) {
            throw new IllegalArgumentException("the flux " + flux.name() + " is not for the Burgers model");
        }
        return new BurgersPhysics(mass, grid, sampling, own);
    }
}
