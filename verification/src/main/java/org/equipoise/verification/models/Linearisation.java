package org.equipoise.verification.models;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.exception.MathArithmeticException;
import org.apache.commons.math3.exception.MathIllegalStateException;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.equipoise.solver.expression.Expression;
import org.equipoise.solver.expression.Tape;
import org.equipoise.solver.laws.Law;
import org.equipoise.verification.io.Numbers;
import org.jspecify.annotations.Nullable;

/** A law's derivatives at a state, which is the primitives and then the position. */
final class Linearisation {
    /** A pivot below this, in a matrix whose rows and columns have been scaled to 1, counts as zero. */
    private static final double SINGULAR = 1e-10;

    private static final double ROUNDING_SHARE = 1e-3;

    private final int size;
    private final Tape conserved;
    private final Tape source;
    private final Tape speeds;
    private final Tape inverse;
    private final Tape conservedSlopes;
    private final Tape fluxSlopes;
    private final Tape invariantSlopes;

    /** A sum that should vanish, and its share of the size of its terms. */
    record Residual(double value, double relative) {}

    Linearisation(Law law) {
        size = law.size();
        conserved = new Tape(law.conserved(), law.arguments());
        source = new Tape(law.source(), law.arguments());
        speeds = new Tape(law.speeds(), law.arguments());
        List<String> inverseArguments = law.arguments();
        IntStream.range(0, size)
                .forEach(i -> inverseArguments.set(i, Law.conservedNames(size).get(i)));
        inverse = new Tape(law.inverse(), inverseArguments);
        conservedSlopes = slopes(law, law.conserved());
        fluxSlopes = slopes(law, law.flux());
        invariantSlopes = slopes(law, law.invariants());
    }

    private static Tape slopes(Law law, List<Expression> formulas) {
        return new Tape(
                formulas.stream()
                        .flatMap(formula -> law.arguments().stream().map(formula::derivative))
                        .toList(),
                law.arguments());
    }

    /** A row for each formula: its derivatives by the primitives, and then by the position. */
    private double[][] rows(Tape slopes, double[] state) {
        double[] all = slopes.at(state);
        return IntStream.range(0, size)
                .mapToObj(row -> Arrays.copyOfRange(all, row * (size + 1), (row + 1) * (size + 1)))
                .toArray(double[][]::new);
    }

    private RealMatrix square(double[][] rows) {
        return MatrixUtils.createRealMatrix(rows).getSubMatrix(0, size - 1, 0, size - 1);
    }

    /** The inverse of the derivatives by the primitives, if there is one. The variables' units do not matter. */
    private @Nullable RealMatrix inverted(double[][] rows) {
        RealMatrix matrix = square(rows);
        RealMatrix rowScales = scales(matrix);
        RealMatrix columnScales = scales(rowScales.multiply(matrix).transpose());
        RealMatrix scaled = rowScales.multiply(matrix).multiply(columnScales);
        DecompositionSolver solver = new LUDecomposition(scaled, SINGULAR).getSolver();
        return Double.isFinite(scaled.getFrobeniusNorm()) && solver.isNonSingular()
                ? columnScales.multiply(solver.getInverse()).multiply(rowScales)
                : null;
    }

    private RealMatrix scales(RealMatrix matrix) {
        return MatrixUtils.createRealDiagonalMatrix(IntStream.range(0, size)
                .mapToDouble(row -> 1 / matrix.getRowVector(row).getLInfNorm())
                .toArray());
    }

    boolean isRegular(double[] state) {
        return inverted(rows(conservedSlopes, state)) != null;
    }

    boolean hasSteadySlope(double[] state) {
        return inverted(rows(fluxSlopes, state)) != null;
    }

    boolean invariantsDetermineState(double[] state) {
        return inverted(rows(invariantSlopes, state)) != null;
    }

    double[] speeds(double[] state) {
        return speeds.at(state);
    }

    /** The primitives that the file's inverse finds from the conserved variables of a state. */
    double[] inverse(double[] state) {
        double[] arguments = state.clone();
        System.arraycopy(conserved.at(state), 0, arguments, 0, size);
        return inverse.at(arguments);
    }

    /** A matrix with the eigenvalues of the flux's Jacobian by the conserved variables; NaN where there is none. */
    private RealMatrix jacobian(double[] state) {
        RealMatrix toPrimitives = inverted(rows(conservedSlopes, state));
        RealMatrix flux = square(rows(fluxSlopes, state));
        return toPrimitives == null ? flux.scalarAdd(Double.NaN) : toPrimitives.multiply(flux);
    }

    /**
     * Compares the sums of the speeds' powers with the traces of the Jacobian's. These fix the eigenvalues, and unlike
     * them stay accurate where two meet.
     */
    double speedMismatch(double[] state) {
        RealMatrix jacobian = jacobian(state);
        RealMatrix power = jacobian;
        double[] listed = speeds(state);
        double scale = Arrays.stream(listed).map(Math::abs).max().orElseThrow();
        double[] traces = new double[size];
        for (int order = 1; order <= size; order++) {
            traces[order - 1] = power.getTrace();
            scale = Math.max(scale, StrictMath.pow(Math.abs(traces[order - 1]), 1.0 / order));
            power = power.multiply(jacobian);
        }
        return mismatch(Arrays.copyOf(listed, size), listed.length, listed, 0, traces, scale);
    }

    /** A speed that is listed once may be repeated, so the list is filled up in every way. */
    private double mismatch(double[] all, int filled, double[] listed, int first, double[] traces, double scale) {
        if (filled < size) {
            double least = Double.POSITIVE_INFINITY;
            for (int repeated = first; repeated < listed.length; repeated++) {
                all[filled] = listed[repeated];
                least = Math.min(least, mismatch(all, filled + 1, listed, repeated, traces, scale));
            }
            return least;
        }
        double worst = 0;
        for (int order = 1; order <= size; order++) {
            double excess = -traces[order - 1];
            for (double speed : all) {
                excess += StrictMath.pow(speed, order);
            }
            worst = Math.max(worst, Math.abs(excess) / (order * StrictMath.pow(scale, order)));
        }
        return worst;
    }

    int leastLikelySpeed(double[] state) {
        RealMatrix jacobian = jacobian(state);
        RealMatrix identity = MatrixUtils.createRealIdentityMatrix(size);
        double[] listed = speeds(state);
        return IntStream.range(0, listed.length)
                .boxed()
                .max(Comparator.comparingDouble(index ->
                        Math.abs(new LUDecomposition(jacobian.subtract(identity.scalarMultiply(listed[index])), 0)
                                .getDeterminant())))
                .orElseThrow();
    }

    String eigenvalues(double[] state) {
        try {
            EigenDecomposition found = new EigenDecomposition(jacobian(state));
            return IntStream.range(0, size)
                    .boxed()
                    .sorted(Comparator.comparingDouble(found::getRealEigenvalue))
                    .map(i -> complex(found.getRealEigenvalue(i), found.getImagEigenvalue(i)))
                    .collect(joining(", "));
        } catch (MathArithmeticException | MathIllegalStateException e) {
            return "others";
        }
    }

    private static String complex(double real, double imaginary) {
        return Numbers.brief(real, 10)
                + (imaginary == 0
                        ? ""
                        : (imaginary < 0 ? " - " : " + ") + Numbers.brief(Math.abs(imaginary), 10) + "i");
    }

    /** An invariant's derivative along the steady state through a state, where F_W W' = S − F_x. NaN if it has none. */
    Residual invariantSlope(double[] state, int index) {
        double[][] flux = rows(fluxSlopes, state);
        RealMatrix inverted = inverted(flux);
        if (inverted == null) {
            return new Residual(Double.NaN, Double.NaN);
        }
        double[] gradient = rows(invariantSlopes, state)[index];
        double[] sources = source.at(state);
        double sum = gradient[size];
        double terms = Math.abs(sum);
        for (int variable = 0; variable < size; variable++) {
            for (int equation = 0; equation < size; equation++) {
                double weight = gradient[variable] * inverted.getEntry(variable, equation);
                sum += weight * (sources[equation] - flux[equation][size]);
                terms += Math.abs(weight) * (Math.abs(sources[equation]) + Math.abs(flux[equation][size]));
            }
        }
        // An entry of the inverse that should be zero is rounding, and may be the only term.
        double rounding = 0;
        for (int variable = 0; variable < size; variable++) {
            rounding += Math.abs(gradient[variable] * state[variable]) * relativeSlope(state, inverted, flux, sources);
        }
        return new Residual(sum, sum / (terms + ROUNDING_SHARE * rounding));
    }

    /** The fastest relative change of any variable along the steady state. */
    private double relativeSlope(double[] state, RealMatrix inverted, double[][] flux, double[] sources) {
        double[] drive = new double[size];
        Arrays.setAll(drive, equation -> sources[equation] - flux[equation][size]);
        double[] slopes = inverted.operate(drive);
        return IntStream.range(0, size)
                .mapToDouble(i -> state[i] == 0 ? 0 : Math.abs(slopes[i] / state[i]))
                .max()
                .orElseThrow();
    }
}
