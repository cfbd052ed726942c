package org.equipoise.solver.laws;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.equipoise.solver.Averages;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.NumericalFlux;
import org.equipoise.solver.method.Discretizable;
import org.equipoise.solver.method.Geometry;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.Physics;
import org.equipoise.solver.method.Sampling;
import org.jspecify.annotations.Nullable;

/** A law that the solver can run. Immutable, and equal to any model with an equal law and equilibrium. */
public final class LawModel implements Discretizable {
    private static final double ANY_POSITION = 1;

    private final Law law;
    private final @Nullable InitialData equilibrium;
    private final CompiledLaw compiled;

    public LawModel(Law law) {
        this(law, null);
    }

    /** @param equilibrium the one steady state that a balanced scheme keeps; or null, for each cell's own */
    public LawModel(Law law, @Nullable InitialData equilibrium) {
        this.law = law;
        this.equilibrium = equilibrium;
        compiled = CompiledLaw.of(law);
    }

    public Law law() {
        return law;
    }

    public @Nullable InitialData equilibrium() {
        return equilibrium;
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
        return Arrays.copyOf(compiled.pointwise(radius, primitive), law.size());
    }

    /** A dry state's primitives are all zero. */
    @Override
    public double[] primitiveAt(double radius, double[] conserved) {
        return compiled.primitiveAt(radius, conserved);
    }

    @Override
    public boolean admitsAt(double radius, double[] primitive) {
        double[] values = compiled.pointwise(radius, primitive);
        boolean empty = compiled.traits.amount >= 0
                && Arrays.stream(values, 0, law.size()).allMatch(value -> value == 0);
        return empty || values[law.size()] >= 0;
    }

    @Override
    public boolean odd(int variable) {
        return compiled.traits.odd[variable];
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
        return new LawPhysics(compiled, grid, sampling, own, equilibrium);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LawModel model
                && law.equals(model.law)
                && Objects.equals(equilibrium, model.equilibrium);
    }

    @Override
    public int hashCode() {
        return Objects.hash(law, equilibrium);
    }

    @Override
    public String toString() {
        return law.name();
    }
}
