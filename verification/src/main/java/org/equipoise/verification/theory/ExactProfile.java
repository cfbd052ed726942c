package org.equipoise.verification.theory;

import java.util.List;

/** An exact solution at one time. */
@FunctionalInterface
public interface ExactProfile {
    /** The primitive variables at a radius. */
    double[] at(double radius);

    /** The radii, in increasing order, at which the solution or its slope jumps. */
    default List<Double> breaks() {
        return List.of();
    }

    /** A profile that is smooth between the given breaks. */
    static ExactProfile piecewise(List<Double> breaks, ExactProfile values) {
        return new ExactProfile() {
            @Override
            public double[] at(double radius) {
                return values.at(radius);
            }

            @Override
            public List<Double> breaks() {
                return breaks;
            }
        };
    }
}
