package org.equipoise.solver.method;

/** What the procedure needs to know of the space that a model lives in. The defaults describe a plain line. */
public interface Geometry {
    Geometry FLAT = new Geometry() {};

    /** The factor A by which the numerical flux is multiplied at a radius. Nothing crosses a face where it is zero. */
    default double fluxFactor(double radius) {
        return 1;
    }

    /** Whether the model has no meaning at a radius. Only ghost cells can reach there. */
    default boolean hides(double radius) {
        return false;
    }

    /**
     * The least speed that the time step must allow for, even where no wave moves yet.
     *
     * @param reach how far a wave may travel in one step
     */
    default double slowestSpeed(Grid grid, double reach) {
        return 0;
    }
}
