package org.equipoise.solver;

/** How the ghost cells beyond one end of the mesh are filled. */
public enum Boundary {
    /** They hold the initial data. */
    FIXED,
    /** They continue the edge cell's own steady state, or repeat the edge cell where it has none. */
    STEADY,
    /** They repeat the edge cell. */
    COPY,
    /** They continue the line through the last two cells. */
    LINEAR,
    /** They repeat the cells at the other end, which must be periodic too. */
    PERIODIC,
    /** They mirror the cells inside, with the sign of each odd variable changed. Nothing flows through. */
    WALL
}
