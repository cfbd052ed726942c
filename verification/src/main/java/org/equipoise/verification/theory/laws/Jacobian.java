package org.equipoise.verification.theory.laws;

import java.util.Arrays;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;

/** The derivatives of as many formulas as there are variables. Where they are singular, every answer is NaN. */
final class Jacobian {
    private final LUDecomposition factors;
    private final int size;

    /** Any columns beyond the square are ignored. */
    Jacobian(double[][] rows) {
        size = rows.length;
        double[][] square = new double[size][];
        Arrays.setAll(square, row -> Arrays.copyOf(rows[row], size));
        factors = new LUDecomposition(new Array2DRowRealMatrix(square, false), Double.MIN_NORMAL);
    }

    double determinant() {
        return factors.getDeterminant();
    }

    /** The change of the variables that changes the formulas by this much. */
    double[] solve(double[] change) {
        if (!factors.getSolver().isNonSingular()) {
            double[] undefined = new double[size];
            Arrays.fill(undefined, Double.NaN);
            return undefined;
        }
        return factors.getSolver().solve(new ArrayRealVector(change, false)).toArray();
    }

    /** The change of the variables that changes one formula by an amount, and no other. */
    double[] solve(int formula, double amount) {
        double[] change = new double[size];
        change[formula] = amount;
        return solve(change);
    }

    /** How far each variable can be off if each formula is off by up to its amount. */
    double[] spread(double[] amounts) {
        double[] sum = new double[size];
        for (int formula = 0; formula < size; formula++) {
            double[] part = solve(formula, amounts[formula]);
            Arrays.setAll(sum, j -> sum[j] + Math.abs(part[j]));
        }
        return sum;
    }
}
