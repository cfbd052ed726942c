package org.equipoise.verification.theory.laws;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;

/**
 * The states on which some formulas keep the values that they have at one point. At a position there are usually two,
 * one on each side of a sonic point, and the sign of the formulas' determinant tells them apart.
 */
final class LevelSet {
    private static final double ROUNDING = 8 * Math.ulp(1.0);
    private static final int MOST_ITERATIONS = 60;
    private static final int MOST_HALVINGS = 30;
    private static final double PROBE = 1e-6;

    /** A last correction that is larger than this is no rounding error, but a sonic point's. */
    private static final double LARGEST_CORRECTION = 1e-7;

    /** Keeps a correction finite at a sonic point, and leaves 1e-8 of it undone in the other directions. */
    private static final double DAMPING = 1e-4;

    private final BalanceLaw law;
    private final FormulaList formulas;
    private final DD[] level;
    private final double[] through;

    LevelSet(BalanceLaw law, FormulaList formulas, double[] state, double position) {
        this.law = law;
        this.formulas = formulas;
        this.level = formulas.precisely(state, position);
        this.through = state.clone();
    }

    /** Newton's method, which never leaves the guess's side of a sonic point. */
    Optional<double[]> solve(double[] guess, double position, double[] scales) {
        double[] state = guess;
        FormulaList.Local local = formulas.near(state, position);
        Jacobian jacobian = local.jacobian();
        double side = Math.signum(jacobian.determinant());
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double[] values = local.values();
            double[] miss = new double[state.length];
            Arrays.setAll(miss, k -> level[k].hi() - values[k]);
            if (largestShare(miss, sizes(local, scales)) <= ROUNDING) {
                return Optional.of(state).filter(found -> law.isInterior(found, position));
            }
            double[] step = jacobian.solve(miss);
            double[] from = state;
            for (int halving = 0; ; halving++) {
                if (halving > MOST_HALVINGS) {
                    return Optional.empty();
                }
                state = moved(from, Math.scalb(1.0, -halving), step);
                local = formulas.near(state, position);
                jacobian = local.jacobian();
                if (jacobian.determinant() * side > 0 && law.isInterior(state, position)) {
                    break;
                }
            }
        }
        return Optional.empty();
    }

    /** Removes what the rounding of Newton's method left. A variable that is 0 throughout stays exactly 0. */
    double[] polished(double[] state, double position, double[] scales) {
        double[] step = formulas.near(state, position).jacobian().solve(miss(state, position));
        double[] better = moved(state, 1, step);
        for (int j = 0; j < better.length; j++) {
            boolean vanishes = through[j] == 0 && Math.abs(better[j]) <= ROUNDING * ROUNDING * scales[j];
            better[j] = vanishes ? 0 : better[j];
        }
        return largestShare(step, scales) <= LARGEST_CORRECTION ? better : state;
    }

    /** A step of damped least squares, for a state so near a sonic point that the formulas do not determine it. */
    double[] projected(double[] state, double position, double[] scales) {
        FormulaList.Local local = formulas.near(state, position);
        double[] sizes = sizes(local, scales);
        double[] miss = miss(state, position);
        int count = state.length;
        double[][] normal = new double[count][count];
        double[] pull = new double[count];
        for (int i = 0; i < count; i++) {
            normal[i][i] = DAMPING * DAMPING;
            for (int k = 0; k < count; k++) {
                double weight = local.slopes()[k][i] * scales[i] / sizes[k] / sizes[k];
                pull[i] += weight * miss[k];
                for (int j = 0; j < count; j++) {
                    normal[i][j] += weight * local.slopes()[k][j] * scales[j];
                }
            }
        }
        double[] step = new Jacobian(normal).solve(pull);
        Arrays.setAll(step, j -> state[j] + step[j] * scales[j]);
        return step;
    }

    /** By how much a state misses the level, as a share of the formulas' sizes. */
    double defect(double[] state, double position, double[] scales) {
        return largestShare(miss(state, position), sizes(formulas.near(state, position), scales));
    }

    /** The relative change of a state that would make it sonic. */
    double clearance(double[] state, double position, double[] scales) {
        double determinant = formulas.near(state, position).jacobian().determinant();
        double change = 0;
        for (int j = 0; j < state.length; j++) {
            double[] probe = state.clone();
            probe[j] += PROBE * scales[j];
            change += Math.abs(formulas.near(probe, position).jacobian().determinant() - determinant) / PROBE;
        }
        return determinant == 0 ? 0 : Math.min(1, Math.abs(determinant) / change);
    }

    private double[] miss(double[] state, double position) {
        DD[] values = formulas.precisely(state, position);
        return IntStream.range(0, values.length)
                .mapToDouble(k -> level[k].subtract(values[k]).doubleValue())
                .toArray();
    }

    private static double[] sizes(FormulaList.Local local, double[] scales) {
        double[] sizes = local.magnitudes().clone();
        for (int k = 0; k < sizes.length; k++) {
            for (int j = 0; j < scales.length; j++) {
                sizes[k] += Math.abs(local.slopes()[k][j]) * scales[j];
            }
            sizes[k] = Math.max(sizes[k], Double.MIN_NORMAL);
        }
        return sizes;
    }

    static double[] moved(double[] state, double factor, double[] step) {
        double[] moved = new double[state.length];
        Arrays.setAll(moved, j -> state[j] + factor * step[j]);
        return moved;
    }

    /** The largest |value|/size, or NaN if any is NaN. */
    static double largestShare(double[] values, double[] sizes) {
        double largest = 0;
        for (int j = 0; j < values.length; j++) {
            largest = Math.max(largest, Math.abs(values[j]) / sizes[j]);
        }
        return largest;
    }
}
