package org.equipoise.solver.internal;

/** Repeats work only where it is needed, so that a cell's result does not depend on the other cells of its block. */
public final class Stretches {
    private Stretches() {}

    /** Runs a loop over each stretch of marks that are positive or NaN, and returns whether there was one. */
    public static boolean run(Loop loop, double[] marks, int from, int to) {
        int start = firstMarked(marks, from, to);
        boolean any = start < to;
        while (start < to) {
            int end = firstUnmarked(marks, start, to);
            loop.run(start, end);
            start = firstMarked(marks, end, to);
        }
        return any;
    }

    private static int firstMarked(double[] marks, int from, int to) {
        for (int place = from; place < to; place++) {
            if (!(marks[place] <= 0)) {
                return place;
            }
        }
        return to;
    }

    private static int firstUnmarked(double[] marks, int from, int to) {
        for (int place = from; place < to; place++) {
            if (marks[place] <= 0) {
                return place;
            }
        }
        return to;
    }
}
