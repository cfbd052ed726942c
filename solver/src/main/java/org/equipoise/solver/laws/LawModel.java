package org.equipoise.solver.laws;

import java.util.List;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.NumericalFlux;
import org.equipoise.solver.method.Discretizable;
import org.equipoise.solver.method.Geometry;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.Physics;
import org.equipoise.solver.method.Sampling;
import org.jspecify.annotations.Nullable;

/**
 * A law that the solver can run.
 *
 * @param equilibrium the one steady state that a balanced scheme keeps; or null, for each cell's own
 */
public record LawModel(Law law, @Nullable InitialData equilibrium) implements Discretizable {
    public LawModel(Law law) {
        this(law, null);
    }

    @Override
    public String name() {
        return law.name();
    }

    @Override
    public List<String> variables() {
        return law.variables();
    }

    @Override
    public double[] toConserved(double... primitive) {
        throw new UnsupportedOperationException();
    }

    @Override
    public double[] toPrimitive(double... conserved) {
        throw new UnsupportedOperationException();
    }

    @Override
    public boolean admits(double... primitive) {
        throw new UnsupportedOperationException();
    }

    @Override
    public Geometry geometry() {
        return Geometry.FLAT;
    }

    @Override
    public NumericalFlux defaultFlux() {
        return LawFlux.HLL;
    }

    @Override
    public Physics physics(Grid grid, Sampling sampling, NumericalFlux flux) {
        throw new UnsupportedOperationException();
    }
}
