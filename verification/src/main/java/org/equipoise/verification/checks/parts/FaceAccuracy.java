package org.equipoise.verification.checks.parts;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.equipoise.verification.io.Numbers;

/** How well one face of a five-cell reconstruction follows polynomials, with x in cell widths from the cell's centre. */
record FaceAccuracy(FaceProbe face) {
    /** A slip in the sixth digit is a thousand times this, and a guard against 0/0 far less. */
    private static final double EXACT = 1e-9;
    /** At about √ε, the weights' own change and the rounding are both some 1e-7 of a bend's effect. */
    private static final double BEND = 0x1p-27;

    private static final double BEND_TOLERANCE = 1e-6;
    /** On data this small any epsilon outweighs the indicators, which leaves the linear weights. */
    private static final double FAINT = 0x1p-300;
    /** Beside a jump of this size, a parabola that crosses it has next to no weight. */
    private static final double JUMP = 1e4;

    private static final List<String> DEGREES = List.of("constant", "straight line", "parabola", "cubic", "quartic");
    private static final FiveCells LINE = means(0, 1);

    /** The cell means of the polynomial with these coefficients. */
    static FiveCells means(double... coefficients) {
        return FiveCells.of(cell -> mean(coefficients, cell), FiveCells.ROUGH);
    }

    private static double mean(double[] coefficients, double centre) {
        double sum = 0;
        double outer = 1;
        double inner = 1;
        for (int power = 0; power < coefficients.length; power++) {
            outer *= centre + 0.5;
            inner *= centre - 0.5;
            sum += coefficients[power] * ((outer - inner) / (power + 1));
        }
        return sum;
    }

    private static double atFace(double... coefficients) {
        return new PolynomialFunction(coefficients).value(0.5);
    }

    /** Whether the face has the value of the polynomial with these coefficients. */
    boolean isExactFor(double... coefficients) {
        FiveCells cells = means(coefficients);
        return Math.abs(face.value(cells) - atFace(coefficients)) <= EXACT * cells.size();
    }

    /** For a constant or a line. */
    Optional<String> missed(double... coefficients) {
        return Examiner.unless(
                isExactFor(coefficients),
                () -> wrongCoefficient(coefficients) + face.shown(means(coefficients)) + " on a "
                        + DEGREES.get(coefficients.length - 1) + ", and must be " + Call.numbers(atFace(coefficients)));
    }

    /** Jumps on either side leave one parabola at a time, which shows whose formula is wrong. */
    private String wrongCoefficient(double... coefficients) {
        FiveCells cells = means(coefficients);
        double[] errors = List.of(
                        cells.raised(1, JUMP).raised(2, 3 * JUMP),
                        cells.raised(-2, JUMP).raised(2, 3 * JUMP),
                        cells.raised(-2, 3 * JUMP).raised(-1, JUMP))
                .stream()
                .mapToDouble(alone -> Math.abs(face.value(alone) - atFace(coefficients)))
                .toArray();
        List<Integer> rising = IntStream.range(0, 3)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> errors[index]))
                .toList();
        return errors[rising.get(2)] > 10 * errors[rising.get(1)] + EXACT
                ? "a coefficient of " + face.parabola(rising.get(2)) + " is wrong. "
                : "a coefficient is wrong, or weights do not sum to 1. ";
    }

    /**
     * The first polynomial below the part's order that it misses. A limiter may clip, and nonlinear weights may stray,
     * so each is a slight bend in a straight line, as on a very fine mesh.
     */
    Optional<String> missedPolynomial() {
        int order = face.part().order();
        return Examiner.first(IntStream.range(1, order).boxed().toList(), degree -> {
            if (degree == 1) {
                return missed(0, 1).or(() -> missed(3, -0.7));
            }
            return Examiner.unless(
                    Math.abs(bendError(degree)) <= BEND_TOLERANCE,
                    () -> cause(degree) + "It is not exact for a smooth " + DEGREES.get(degree) + ", so its order is "
                            + degree);
        });
    }

    private double bendError(int degree) {
        double[] bend = new double[degree + 1];
        bend[degree] = 1.0 / IntStream.rangeClosed(1, degree).reduce(1, (product, factor) -> product * factor);
        FiveCells bent = LINE.plus(cell -> BEND * mean(bend, cell));
        return (face.value(bent) - face.value(LINE)) / BEND - atFace(bend);
    }

    private String cause(int degree) {
        if (degree == 2) {
            return wrongCoefficient(0, 1, 0.125);
        }
        if (face.part().order() < 5) {
            return "";
        }
        return (hasLinearWeights()
                        ? "its smoothness indicators differ on a straight line. "
                        : "a linear weight is wrong. ")
                + "In " + face.method() + " the three parabolas weigh " + listed(face.weights(LINE, BEND))
                + ", and must weigh "
                + listed(FaceProbe.LINEAR_WEIGHTS.stream()
                        .mapToDouble(weight -> weight)
                        .toArray())
                + ". ";
    }

    private String listed(double[] weights) {
        return Arrays.stream(face.inArgumentOrder(weights))
                .mapToObj(weight -> Numbers.brief(Math.rint(1e6 * weight) / 1e6 + 0.0, 5))
                .collect(joining(", "));
    }

    /** Whether the parabolas have the weights of fifth order, at least where the indicators have no say. */
    boolean hasLinearWeights() {
        return areLinear(face.weights(LINE, BEND))
                || areLinear(face.weights(LINE.times(FAINT).withSmooth(1), FAINT * BEND));
    }

    private static boolean areLinear(double[] weights) {
        return IntStream.range(0, 3)
                .allMatch(index -> Math.abs(weights[index] - FaceProbe.LINEAR_WEIGHTS.get(index)) <= BEND_TOLERANCE);
    }

    /**
     * The largest error near x = 0 on the exponential's series, from the term of degree {@code lowest} to that of
     * degree 5. From degree 2 it has a critical point there. The part is shown data of about 16 times its first term on
     * any mesh, so that no epsilon hides what its weights do.
     */
    double error(int lowest, double width) {
        double worst = 0;
        for (double direction : new double[] {1, -1}) {
            double[] series = new double[6];
            series[lowest] = 16;
            for (int power = lowest + 1; power < series.length; power++) {
                series[power] = series[power - 1] * direction * width / power;
            }
            for (double centre : new double[] {0, 0.25, -0.25, 0.5, -0.5}) {
                double found = face.value(FiveCells.of(cell -> mean(series, centre + cell), FiveCells.ROUGH));
                worst = Math.max(worst, Math.abs(found - new PolynomialFunction(series).value(centre + 0.5)));
            }
        }
        return worst / 16 * StrictMath.pow(width, lowest) / lowest;
    }

    /** The order of that error, on cells small enough to show it and large enough to stay clear of round-off. */
    double order(int lowest) {
        return StrictMath.log(error(lowest, 0x1p-4) / error(lowest, 0x1p-7)) / StrictMath.log(8);
    }
}
