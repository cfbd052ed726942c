package org.equipoise.solver.laws;

import java.util.Arrays;
import java.util.List;
import org.equipoise.solver.Averages;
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
    private static final double ANY_POSITION = 1;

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

    /** At x = 1, which serves for a law whose conserved variables do not depend on the position. */
    @Override
    public double[] toConserved(double... primitive) {
        return conservedAt(ANY_POSITION, primitive);
    }

    @Override
    public double[] toPrimitive(double... conserved) {
        return primitiveAt(ANY_POSITION, conserved);
    }

    @Override
    public boolean admits(double... primitive) {
        return admitsAt(ANY_POSITION, primitive);
    }

    @Override
    public double[] conservedAt(double radius, double[] primitive) {
        return Arrays.copyOf(CompiledLaw.of(law).pointwise(radius, primitive), law.size());
    }

    /** A dry state's primitives are all zero. */
    @Override
    public double[] primitiveAt(double radius, double[] conserved) {
        return CompiledLaw.of(law).primitiveAt(radius, conserved);
    }

    @Override
    public boolean admitsAt(double radius, double[] primitive) {
        CompiledLaw compiled = CompiledLaw.of(law);
        double[] values = compiled.pointwise(radius, primitive);
        boolean empty = compiled.traits.amount >= 0
                && Arrays.stream(values, 0, law.size()).allMatch(value -> value == 0);
        return empty || values[law.size()] >= 0;
    }

    @Override
    public boolean odd(int variable) {
        return CompiledLaw.of(law).traits.odd[variable];
    }

    @Override
    public Geometry geometry() {
        return new LawGeometry(law);
    }

    @Override
    public NumericalFlux defaultFlux() {
        return LawFlux.HLL;
    }

    @Override
    public Physics physics(Grid grid, Sampling sampling, NumericalFlux flux) {
        if (!(flux instanceof LawFlux own)) {
            throw new IllegalArgumentException("the flux " + flux.name() + " is not for a model file");
        }
        if (grid.averages == Averages.EXACT) {
            throw new IllegalArgumentException("exact averages are for the Burgers model only");
        }
        return new LawPhysics(CompiledLaw.of(law), grid, sampling, own, equilibrium);
    }
}
