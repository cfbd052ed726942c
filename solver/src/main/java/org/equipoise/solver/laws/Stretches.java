package org.equipoise.solver.laws;

import org.equipoise.solver.expression.Loop;

/** Repeats work only where it is needed, so that a cell's result does not depend on the other cells of its block. */
final class Stretches {
    private Stretches() {}

    /** Runs a loop over each stretch of marks that are positive or NaN, and returns whether there was one. */
    static boolean run(Loop loop, double[] marks, int from, int to) {
        boolean any = false;
        for (int start = from; start < to; start++) {
            int end = start;
            while (end < to && !(marks[end] <= 0)) {
                end++;
            }
            if (end > start) {
                loop.run(start, end);
                any = true;
                start = end;
            }
        }
        return any;
    }
}
