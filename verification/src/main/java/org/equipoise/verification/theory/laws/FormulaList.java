package org.equipoise.verification.theory.laws;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * Some formulas of a state and a position, as a list of steps. They are evaluated and differentiated here, apart from
 * the solver's compiled code, so that a slip in either shows.
 */
final class FormulaList {
    private final FormulaStep[] steps;
    private final int[] results;

    /** @param results the number of the step that ends each formula */
    FormulaList(List<FormulaStep> steps, int[] results) {
        this.steps = steps.toArray(FormulaStep[]::new);
        this.results = results.clone();
    }

    /**
     * The formulas near one point.
     *
     * @param slopes for each formula, its derivatives by the variables and then by the position
     * @param magnitudes what each value's rounding is proportional to: its size if no terms cancelled
     */
    @SuppressWarnings("ArrayRecordComponent") // These are never compared by value.
    record Local(double[] values, double[][] slopes, double[] magnitudes) {
        Jacobian jacobian() {
            return new Jacobian(slopes);
        }

        double[] byPosition() {
            return Arrays.stream(slopes).mapToDouble(row -> row[row.length - 1]).toArray();
        }
    }

    int size() {
        return results.length;
    }

    double[] at(double[] state, double position) {
        return pick(evaluate(state, position));
    }

    private double[] evaluate(double[] state, double position) {
        double[] values = new double[steps.length];
        for (int i = 0; i < steps.length; i++) {
            FormulaStep step = steps[i];
            values[i] = step.isInput()
                    ? (step.a() < state.length ? state[step.a()] : position)
                    : step.value(values[step.a()], values[step.b()], values[step.c()]);
        }
        return values;
    }

    private double[] pick(double[] all) {
        double[] picked = new double[results.length];
        Arrays.setAll(picked, i -> all[results[i]]);
        return picked;
    }

    Local near(double[] state, double position) {
        double[] values = evaluate(state, position);
        double[][] slopes = new double[steps.length][state.length + 1];
        double[] magnitudes = new double[steps.length];
        double[] partials = new double[3];
        for (int i = 0; i < steps.length; i++) {
            FormulaStep step = steps[i];
            magnitudes[i] = Math.abs(values[i]);
            if (step.isInput()) {
                slopes[i][step.a()] = 1;
                continue;
            }
            int operands = step.partials(values[step.a()], values[step.b()], values[i], partials);
            for (int operand = 0; operand < operands; operand++) {
                int from = operand == 0 ? step.a() : operand == 1 ? step.b() : step.c();
                for (int j = 0; j <= state.length; j++) {
                    slopes[i][j] += product(partials[operand], slopes[from][j]);
                }
                magnitudes[i] += product(Math.abs(partials[operand]), magnitudes[from] - Math.abs(values[from]));
            }
            boolean cancels = step.isSum() && !(isExact(step.a(), state) && isExact(step.b(), state));
            magnitudes[i] = cancels ? magnitudes[step.a()] + magnitudes[step.b()] : magnitudes[i];
        }
        double[][] picked = new double[results.length][];
        Arrays.setAll(picked, i -> slopes[results[i]]);
        return new Local(pick(values), picked, pick(magnitudes));
    }

    /** A number and the position carry no rounding, so x − 10 loses nothing. */
    private boolean isExact(int step, double[] state) {
        return steps[step].isInput()
                ? steps[step].a() == state.length
                : steps[step].operation().equals("NUMBER");
    }

    /** What does not vary adds nothing, even through an infinite or undefined derivative. */
    private static double product(double partial, double slope) {
        return partial == 0 || slope == 0 ? 0 : partial * slope;
    }

    /** The values to about 32 digits, as far as the functions in them allow. */
    DD[] precisely(double[] state, double position) {
        DD[] values = new DD[steps.length];
        Arrays.fill(values, DD.ZERO);
        for (int i = 0; i < steps.length; i++) {
            FormulaStep step = steps[i];
            values[i] = step.isInput()
                    ? DD.of(step.a() < state.length ? state[step.a()] : position)
                    : step.precisely(values[step.a()], values[step.b()], values[step.c()]);
        }
        return Arrays.stream(results).mapToObj(i -> values[i]).toArray(DD[]::new);
    }

    /** Which way each kink or jump was passed. It is the same at two points that lie on one smooth piece. */
    double[] sides(double[] state, double position) {
        double[] values = evaluate(state, position);
        return Arrays.stream(steps)
                .filter(step -> !step.isInput())
                .mapToDouble(step -> step.side(values[step.a()], values[step.b()]))
                .toArray();
    }
}
