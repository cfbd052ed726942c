package org.equipoise.verification.theory.laws;

import org.apache.commons.numbers.core.DD;
import org.equipoise.verification.theory.numerics.Precise;

/**
 * One operation of a {@link FormulaList}.
 *
 * @param a the number of the step that gives the first operand; for a symbol, the number of the input
 */
record FormulaStep(String operation, int a, int b, int c, double number) {
    private static final double LOG_10 = StrictMath.log(10);

    boolean isInput() {
        return operation.equals("SYMBOL");
    }

    boolean isSum() {
        return operation.equals("ADD") || operation.equals("SUBTRACT");
    }

    double value(double p, double q, double s) {
        return switch (operation) {
            case "NUMBER" -> number;
            case "ADD" -> p + q;
            case "SUBTRACT" -> p - q;
            case "MULTIPLY" -> p * q;
            case "DIVIDE" -> p / q;
            case "POW" -> StrictMath.pow(p, q);
            case "MIN" -> Math.min(p, q);
            case "MAX" -> Math.max(p, q);
            case "NEGATE" -> -p;
            case "ABS" -> Math.abs(p);
            case "SIGN" -> Math.signum(p);
            case "FLOOR" -> Math.floor(p);
            case "CEIL" -> Math.ceil(p);
            case "SQRT" -> Math.sqrt(p);
            case "CBRT" -> StrictMath.cbrt(p);
            case "EXP" -> StrictMath.exp(p);
            case "LOG" -> StrictMath.log(p);
            case "LOG10" -> StrictMath.log10(p);
            case "SIN" -> StrictMath.sin(p);
            case "COS" -> StrictMath.cos(p);
            case "TAN" -> StrictMath.tan(p);
            case "ASIN" -> StrictMath.asin(p);
            case "ACOS" -> StrictMath.acos(p);
            case "ATAN" -> StrictMath.atan(p);
            case "SINH" -> StrictMath.sinh(p);
            case "COSH" -> StrictMath.cosh(p);
            case "TANH" -> StrictMath.tanh(p);
            case "IF_POSITIVE" -> p > 0 ? q : s;
            default -> throw new IllegalStateException("unknown operation " + operation);
        };
    }

    /** Writes the result's derivative by each operand, and returns how many it wrote. */
    int partials(double p, double q, double result, double[] into) {
        return switch (operation) {
            case "NUMBER", "SIGN", "FLOOR", "CEIL" -> 0;
            case "ADD" -> both(1, 1, into);
            case "SUBTRACT" -> both(1, -1, into);
            case "MULTIPLY" -> both(q, p, into);
            case "DIVIDE" -> both(1 / q, -result / q, into);
            case "POW" ->
                both(p == 0 ? q * StrictMath.pow(p, q - 1) : q * result / p, result * StrictMath.log(p), into);
            case "MIN" -> both((1 - Math.signum(p - q)) / 2, (1 + Math.signum(p - q)) / 2, into);
            case "MAX" -> both((1 + Math.signum(p - q)) / 2, (1 - Math.signum(p - q)) / 2, into);
            case "IF_POSITIVE" -> {
                into[2] = p > 0 ? 0 : 1;
                yield both(0, 1 - into[2], into) + 1;
            }
            default -> {
                into[0] = slope(p, result);
                yield 1;
            }
        };
    }

    private static int both(double first, double second, double[] into) {
        into[0] = first;
        into[1] = second;
        return 2;
    }

    private double slope(double p, double result) {
        return switch (operation) {
            case "NEGATE" -> -1;
            case "ABS" -> Math.signum(p);
            case "SQRT" -> 0.5 / result;
            case "CBRT" -> 1 / (3 * result * result);
            case "EXP" -> result;
            case "LOG" -> 1 / p;
            case "LOG10" -> 1 / (p * LOG_10);
            case "SIN" -> StrictMath.cos(p);
            case "COS" -> -StrictMath.sin(p);
            case "TAN" -> 1 + result * result;
            case "ASIN" -> 1 / Math.sqrt(1 - p * p);
            case "ACOS" -> -1 / Math.sqrt(1 - p * p);
            case "ATAN" -> 1 / (1 + p * p);
            case "SINH" -> StrictMath.cosh(p);
            case "COSH" -> StrictMath.sinh(p);
            case "TANH" -> 1 - result * result;
            default -> throw new IllegalStateException("unknown operation " + operation);
        };
    }

    /** Arithmetic, roots, powers and logarithms keep all the digits. The other functions keep those of a double. */
    DD precisely(DD p, DD q, DD s) {
        double plain = value(p.hi(), q.hi(), s.hi());
        DD precise = switch (operation) {
            case "ADD" -> p.add(q);
            case "SUBTRACT" -> p.subtract(q);
            case "MULTIPLY" -> p.multiply(q);
            case "DIVIDE" -> p.divide(q);
            case "NEGATE" -> p.negate();
            case "ABS" -> p.abs();
            case "SQRT" -> p.sqrt();
            case "MIN", "MAX" -> plain == p.hi() ? p : q;
            case "IF_POSITIVE" -> p.hi() > 0 ? q : s;
            case "LOG" -> log(p);
            case "EXP" -> withLogarithm(plain, p);
            case "POW" -> withLogarithm(plain, log(p.abs()).multiply(q));
            default -> DD.of(plain);
        };
        return precise.isFinite() ? precise : DD.of(plain);
    }

    private static DD log(DD value) {
        return Precise.logRatio(value, DD.ONE);
    }

    /** Corrects a value by what its own logarithm misses of the known one. */
    private static DD withLogarithm(double value, DD logarithm) {
        return DD.ofSum(
                value, value * logarithm.subtract(log(DD.of(Math.abs(value)))).hi());
    }

    /** The smooth piece of this operation that the operands lie on. */
    double side(double p, double q) {
        return switch (operation) {
            case "MIN", "MAX" -> Math.signum(p - q);
            case "ABS", "SIGN", "IF_POSITIVE" -> Math.signum(p);
            case "FLOOR", "CEIL" -> Math.floor(p);
            default -> 0;
        };
    }
}
