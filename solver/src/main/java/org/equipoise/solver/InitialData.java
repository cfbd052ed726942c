package org.equipoise.solver;

import java.util.List;

/** The solution at time zero. */
@FunctionalInterface
public interface InitialData {
    /**
     * The primitive variables at a radius. A {@link Boundary#FIXED fixed} boundary also asks for radii up to two cells
     * beyond the mesh, or three at order 5; where the answer there is NaN or not admissible, the ghost repeats its inner neighbour.
     */
    double[] at(double radius);

    /** The radii at which the data jump, so that {@link Averages#EXACT exact} averages can integrate around them. */
    default List<Double> jumps() {
        return List.of();
    }
}
