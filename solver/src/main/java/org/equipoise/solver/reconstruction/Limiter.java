package org.equipoise.solver.reconstruction;

import java.util.function.DoubleBinaryOperator;
import org.equipoise.solver.Balance;
import org.equipoise.solver.Reconstruction;

/**
 * A symmetric limiter of second order, which is flat at an extremum.
 *
 * @param steepness the size of the slope, from the smaller and the larger size of the two differences
 */
record Limiter(String name, DoubleBinaryOperator steepness) implements Reconstruction {
    @Override
    public int order() {
        return 2;
    }

    @Override
    public Balance balance() {
        return Balance.SMOOTH_AND_SHOCKS;
    }

    @Override
    public double slope(double backward, double forward, double smooth) {
        if (backward > 0 && forward > 0) {
            return size(backward, forward);
        }
        return backward < 0 && forward < 0 ? -size(-backward, -forward) : 0;
    }

    private double size(double one, double other) {
        return one < other ? steepness.applyAsDouble(one, other) : steepness.applyAsDouble(other, one);
    }

    @Override
    public String toString() {
        return name;
    }
}
