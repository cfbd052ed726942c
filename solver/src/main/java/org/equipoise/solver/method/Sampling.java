package org.equipoise.solver.method;

/** Where a cell's steady state and reconstruction are needed. */
public enum Sampling {
    /** Order 1. */
    FACES(2),
    /** Order 2: also as averages over the two neighbours. */
    NEIGHBOURS(4),
    /** Order 3: also at the two Gauss nodes. */
    GAUSS_NODES(6);

    final int samples;

    Sampling(int samples) {
        this.samples = samples;
    }

    public static Sampling forOrder(int order) {
        return values()[order - 1];
    }
}
