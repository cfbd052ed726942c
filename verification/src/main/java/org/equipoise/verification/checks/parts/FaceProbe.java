package org.equipoise.verification.checks.parts;

import java.util.List;
import org.equipoise.solver.FiveCellReconstruction;

/**
 * One face of a five-cell reconstruction. The inner face is given its data in a mirror, so that every test can be
 * written for the outer one. Messages show the call that was really made.
 */
record FaceProbe(FiveCellReconstruction part, Caller caller, boolean inner) {
    /** The weights with which the far, the central and the near parabola add up to fifth order. */
    static final List<Double> LINEAR_WEIGHTS = List.of(0.1, 0.6, 0.3);

    /** What the far parabola's face value gains from the first cell, and the near one's from the last. */
    static final double FROM_FIRST = 1.0 / 3;

    static final double FROM_LAST = -1.0 / 6;

    /** A call of {@code innerFace}, or else of {@code outerFace}. */
    record FaceCall(FiveCellReconstruction part, boolean inner, FiveCells at) implements Call {
        @Override
        public double[] make() {
            return new double[] {
                inner
                        ? part.innerFace(at.a(), at.b(), at.c(), at.d(), at.e(), at.smooth())
                        : part.outerFace(at.a(), at.b(), at.c(), at.d(), at.e(), at.smooth())
            };
        }

        @Override
        public String text() {
            return (inner ? "innerFace" : "outerFace")
                    + Call.numbers(at.a(), at.b(), at.c(), at.d(), at.e(), at.smooth());
        }
    }

    FaceCall call(FiveCells cells) {
        return new FaceCall(part, inner, inner ? cells.mirrored() : cells);
    }

    double value(FiveCells cells) {
        return caller.answer(call(cells))[0];
    }

    String shown(FiveCells cells) {
        return call(cells).with(value(cells));
    }

    String method() {
        return inner ? "innerFace" : "outerFace";
    }

    /** The name of the far (0), the central (1) or the near (2) parabola. */
    String parabola(int index) {
        return "the parabola through "
                + List.of("a, b, c", "b, c, d", "c, d, e").get(inner ? 2 - index : index);
    }

    /** Three values, one for each parabola, in the order of the method's arguments. */
    double[] inArgumentOrder(double... values) {
        return inner ? new double[] {values[2], values[1], values[0]} : values;
    }

    /** The weights that the three parabolas have, as the face's answer to a small change in the first and last cell shows. */
    double[] weights(FiveCells cells, double change) {
        double before = value(cells);
        double far = (value(cells.raised(-2, change)) - before) / (FROM_FIRST * change);
        double near = (value(cells.raised(2, change)) - before) / (FROM_LAST * change);
        return new double[] {far, 1 - far - near, near};
    }
}
