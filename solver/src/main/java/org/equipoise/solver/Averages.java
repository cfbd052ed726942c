package org.equipoise.solver;

/** What a cell's value stands for, in the initial data and in the steady states that a balanced scheme keeps. */
public enum Averages {
    /** The midpoint rule at orders 1 and 2, and the Gauss rule of two points at order 3 and three at order 5. */
    QUADRATURE,
    /** The exact average over the cell. Burgers only. */
    EXACT
}
