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
}
