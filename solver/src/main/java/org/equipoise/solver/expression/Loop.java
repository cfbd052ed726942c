package org.equipoise.solver.expression;

/** Compiled formulas that know their arrays. */
@FunctionalInterface
public interface Loop {
    /** Evaluates the formulas at each index from {@code from} up to, but not including, {@code to}. */
    void run(int from, int to);
}
