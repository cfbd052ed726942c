package org.equipoise.solver;

/** Which steady states are kept to round-off, from none to all. */
public enum Balance {
    NONE,
    /** Smooth steady states, but not steady shocks. */
    SMOOTH,
    /** Smooth steady states, and steady shocks that sit on a cell face. */
    SMOOTH_AND_SHOCKS
}
