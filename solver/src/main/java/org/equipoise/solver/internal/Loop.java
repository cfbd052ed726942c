package org.equipoise.solver.internal;

/** Work on arrays that it knows. */
@FunctionalInterface
public interface Loop {
    /** Does the work at each index from {@code from} up to, but not including, {@code to}. */
    void run(int from, int to);
}
