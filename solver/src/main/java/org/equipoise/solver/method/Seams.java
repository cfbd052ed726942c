package org.equipoise.solver.method;

/** The places where a run's inner parts can be wrapped, so that the harness can seed faults. */
public interface Seams {
    Seams NONE = new Seams() {};

    default Grid grid(Grid grid) {
        return grid;
    }

    default Physics physics(Physics physics, Grid grid) {
        return physics;
    }

    default Ghosts ghosts(Ghosts ghosts, Grid grid) {
        return ghosts;
    }

    default Rates rates(Rates rates, Grid grid) {
        return rates;
    }

    /** The most threads that one run may use. */
    default int threads() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** The step to take, from the one that the CFL condition allows and the time that remains. */
    default double stepLength(double allowed, double remaining) {
        return Math.min(allowed, remaining);
    }
}
