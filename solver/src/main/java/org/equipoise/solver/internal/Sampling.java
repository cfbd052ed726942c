package org.equipoise.solver.internal;

/** Where a cell's steady state and reconstruction are needed. */
public enum Sampling {
    /** Order 1. */
    FACES,
    /** Order 2: also as averages over the two neighbours. */
    NEIGHBOURS,
    /** Order 3: also at the two Gauss nodes. */
    GAUSS_NODES;

    public static Sampling forOrder(int order) {
        return values()[order - 1];
    }
}
