package org.equipoise.solver.expression;

import static org.equipoise.solver.expression.Expression.ONE;
import static org.equipoise.solver.expression.Expression.ZERO;

import java.util.List;

/** The rules of differentiation. */
final class Derivatives {
    private Derivatives() {}

    /** The derivative of a part, given those of its operands. */
    static Expression of(Expression part, List<Expression> slopes, String symbol) {
        if (slopes.stream().allMatch(Expression::isZero)) {
            return part.operation() == Operation.SYMBOL && part.name().equals(symbol) ? ONE : ZERO;
        }
        Expression a = part.operand(0);
        Expression da = slopes.get(0);
        if (slopes.size() == 1) {
            return ofFunction(part, a, da);
        }
        Expression b = part.operand(1);
        Expression db = slopes.get(1);
        return switch (part.operation()) {
            case ADD -> da.plus(db);
            case SUBTRACT -> da.minus(db);
            case MULTIPLY -> a.equals(b) ? a.times(2).times(da) : da.times(b).plus(a.times(db));
            case DIVIDE -> da.minus(part.times(db)).over(b);
            case POW ->
                b.times(Expression.of(Operation.POW, a, b.minus(ONE)))
                        .times(da)
                        .plus(part.times(Expression.of(Operation.LOG, a)).times(db));
            case MAX -> bySign(a.minus(b), da, db);
            case MIN -> bySign(b.minus(a), da, db);
            default -> a.ifPositive(db, slopes.get(2));
        };
    }

    private static Expression bySign(Expression test, Expression above, Expression below) {
        return test.ifPositive(
                above, test.negated().ifPositive(below, above.plus(below).times(0.5)));
    }

    private static Expression ofFunction(Expression part, Expression a, Expression da) {
        return switch (part.operation()) {
            case NEGATE -> da.negated();
            case ABS -> call(Operation.SIGN, a).times(da);
            // The root of a formula that is cut off at zero is flat there, and not 0/0.
            case SQRT ->
                a.operation() == Operation.MAX
                        ? a.ifPositive(da.times(0.5).over(part), ZERO)
                        : da.times(0.5).over(part);
            case CBRT -> da.over(part.times(part).times(3));
            case EXP -> part.times(da);
            case LOG -> da.over(a);
            case LOG10 -> da.over(a.times(StrictMath.log(10)));
            case SIN -> call(Operation.COS, a).times(da);
            case COS -> call(Operation.SIN, a).times(da).negated();
            case TAN -> ONE.plus(part.times(part)).times(da);
            case ASIN -> da.over(call(Operation.SQRT, ONE.minus(a.times(a))));
            case ACOS -> da.over(call(Operation.SQRT, ONE.minus(a.times(a)))).negated();
            case ATAN -> da.over(ONE.plus(a.times(a)));
            case SINH -> call(Operation.COSH, a).times(da);
            case COSH -> call(Operation.SINH, a).times(da);
            case TANH -> ONE.minus(part.times(part)).times(da);
            default -> ZERO;
        };
    }

    private static Expression call(Operation function, Expression argument) {
        return Expression.of(function, argument);
    }
}
