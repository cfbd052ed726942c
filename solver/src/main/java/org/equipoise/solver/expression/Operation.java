package org.equipoise.solver.expression;

/** All that an expression can do. Each gives the same bits on every machine. */
public enum Operation {
    NUMBER,
    SYMBOL,
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    POW,
    MIN,
    MAX,
    NEGATE,
    ABS,
    SIGN,
    FLOOR,
    CEIL,
    SQRT,
    CBRT,
    EXP,
    LOG,
    LOG10,
    SIN,
    COS,
    TAN,
    ASIN,
    ACOS,
    ATAN,
    SINH,
    COSH,
    TANH,
    /** {@code a > 0 ? b : c}. */
    IF_POSITIVE;

    /** The result for up to three operands. Those that the operation does not take are ignored. */
    public double apply(double a, double b, double c) {
        return switch (this) {
            case NUMBER, SYMBOL -> throw new IllegalStateException(this + " has no operands");
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POW -> StrictMath.pow(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case NEGATE -> -a;
            case ABS -> Math.abs(a);
            case SIGN -> Math.signum(a);
            case FLOOR -> Math.floor(a);
            case CEIL -> Math.ceil(a);
            case SQRT -> Math.sqrt(a);
            case CBRT -> StrictMath.cbrt(a);
            case EXP -> StrictMath.exp(a);
            case LOG -> StrictMath.log(a);
            case LOG10 -> StrictMath.log10(a);
            case SIN -> StrictMath.sin(a);
            case COS -> StrictMath.cos(a);
            case TAN -> StrictMath.tan(a);
            case ASIN -> StrictMath.asin(a);
            case ACOS -> StrictMath.acos(a);
            case ATAN -> StrictMath.atan(a);
            case SINH -> StrictMath.sinh(a);
            case COSH -> StrictMath.cosh(a);
            case TANH -> StrictMath.tanh(a);
            case IF_POSITIVE -> a > 0 ? b : c;
        };
    }
}
