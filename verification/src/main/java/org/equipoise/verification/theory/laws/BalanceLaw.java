package org.equipoise.verification.theory.laws;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.equipoise.verification.theory.Equations;
import org.equipoise.verification.theory.Variable;

/**
 * The equations of a model file.
 *
 * @param odd the numbers of the variables that change sign in a mirror
 */
record BalanceLaw(
        List<Variable> variables,
        FormulaList conserved,
        FormulaList flux,
        FormulaList source,
        FormulaList speeds,
        FormulaList invariants,
        FormulaList positive,
        List<Integer> odd)
        implements Equations {
    private static final int MOST_HALVINGS = 40;

    int size() {
        return variables.size();
    }

    @Override
    public DerivativeStructure[] conserved(DerivativeStructure[] state, DerivativeStructure position) {
        return chain(conserved, state, position);
    }

    @Override
    public DerivativeStructure[] flux(DerivativeStructure[] state, DerivativeStructure position) {
        return chain(flux, state, position);
    }

    @Override
    public double[] conserved(double[] state, double position) {
        return conserved.at(state, position);
    }

    @Override
    public double[] flux(double[] state, double position) {
        return flux.at(state, position);
    }

    @Override
    public double[] source(double[] state, double position) {
        return source.at(state, position);
    }

    /** The chain rule, for arguments that carry first derivatives. */
    private static DerivativeStructure[] chain(
            FormulaList formulas, DerivativeStructure[] state, DerivativeStructure position) {
        FormulaList.Local local = formulas.near(Equations.values(state), position.getValue());
        DerivativeStructure[] results = new DerivativeStructure[formulas.size()];
        for (int i = 0; i < results.length; i++) {
            double[] sum = new double[position.getAllDerivatives().length];
            for (int j = 0; j <= state.length; j++) {
                double[] inner = (j < state.length ? state[j] : position).getAllDerivatives();
                for (int k = 1; k < sum.length; k++) {
                    sum[k] += local.slopes()[i][j] * inner[k];
                }
            }
            sum[0] = local.values()[i];
            results[i] = new DerivativeStructure(position.getFreeParameters(), position.getOrder(), sum);
        }
        return results;
    }

    /** Whether every positive formula is above 0, and the waves have speeds. */
    @Override
    public boolean isInterior(double[] state, double position) {
        for (double value : positive.at(state, position)) {
            if (!(value > 0)) {
                return false;
            }
        }
        return isFinite(speeds.at(state, position)) && isFinite(flux.at(state, position)) && isFinite(state);
    }

    static boolean isFinite(double[] values) {
        return Double.isFinite(largest(values));
    }

    /** The largest |value|, or NaN if any is NaN. */
    private static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            largest = Math.max(largest, Math.abs(value));
        }
        return largest;
    }

    double fastest(double[] state, double position) {
        return largest(speeds.at(state, position));
    }

    /** How many waves run backward. A shock or a sonic point changes that by one. */
    long backward(double[] state, double position) {
        return Arrays.stream(speeds.at(state, position))
                .filter(speed -> speed < 0)
                .count();
    }

    /** The number of the variable that shows waves best: a velocity, if there is one. */
    int shown() {
        return odd.isEmpty() ? 0 : odd.get(0);
    }

    double[] mirrored(double[] state) {
        double[] image = state.clone();
        odd.forEach(variable -> image[variable] *= -1);
        return image;
    }

    /** What the rounding of each conserved variable is proportional to. That of its flux drives it too, even at rest. */
    double[] conservedSizes(double[] state, double position) {
        double fastest = fastest(state, position);
        double[] sizes = conserved.near(state, position).magnitudes();
        double[] ofFlux = flux.near(state, position).magnitudes();
        Arrays.setAll(sizes, k -> Math.max(sizes[k], fastest > 0 ? ofFlux[k] / fastest : 0));
        return sizes;
    }

    /** A typical size of each variable, which is never 0. That of a velocity at rest is near the speed of the waves. */
    double[] scales(double[] state, double position) {
        double[] scales = conserved.near(state, position).jacobian().spread(conservedSizes(state, position));
        for (int j = 0; j < scales.length; j++) {
            boolean own = variables.get(j).range() == Variable.Range.NOT_NEGATIVE || !Double.isFinite(scales[j]);
            double scale = own ? Math.abs(state[j]) : Math.max(Math.abs(state[j]), scales[j]);
            scales[j] = scale > 0 ? scale : 1;
        }
        return scales;
    }

    /** Half of this, added or taken away, keeps the state inside and changes no speed by over half the fastest. */
    @Override
    public double[] leeway(double[] state, double position) {
        double[] leeway = scales(state, position);
        for (int j = 0; j < leeway.length; j++) {
            for (int halving = 0; halving < MOST_HALVINGS; halving++) {
                if (isMild(state, position, j, leeway[j] / 2) && isMild(state, position, j, -leeway[j] / 2)) {
                    break;
                }
                leeway[j] /= 2;
            }
        }
        return leeway;
    }

    private boolean isMild(double[] state, double position, int variable, double change) {
        double[] changed = state.clone();
        changed[variable] += change;
        double fastest = fastest(state, position);
        double[] before = speeds.at(state, position);
        double[] after = speeds.at(changed, position);
        Arrays.setAll(after, k -> Math.abs(after[k] - before[k]));
        return isInterior(changed, position)
                && (fastest == 0 || Arrays.stream(after).allMatch(shift -> shift <= fastest / 2));
    }
}
