package org.equipoise.solver.expression;

import static org.equipoise.solver.expression.Expression.ONE;
import static org.equipoise.solver.expression.Expression.ZERO;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Shorter forms of an operation. None changes a finite result, apart from the sign of a zero. */
final class Shortcuts {
    private Shortcuts() {}

    static Expression apply(Operation operation, Expression[] operands) {
        Expression a = operands[0];
        Expression b = operands[Math.min(1, operands.length - 1)];
        Expression c = operands[operands.length - 1];
        if (Arrays.stream(operands).allMatch(Expression::isNumber)) {
            return Expression.number(operation.apply(a.value(), b.value(), c.value()));
        }
        Expression shorter = shorter(operation, a, b, c);
        return shorter != null ? shorter : Expression.verbatim(operation, operands);
    }

    private static @Nullable Expression shorter(Operation operation, Expression a, Expression b, Expression c) {
        return switch (operation) {
            case ADD -> a.isZero() ? b : b.isZero() ? a : null;
            case SUBTRACT -> a.equals(b) ? ZERO : a.isZero() ? b.negated() : b.isZero() ? a : null;
            case MULTIPLY -> a.isNumber() ? multiple(a.value(), b) : multiple(b.value(), a);
            case DIVIDE -> a.isZero() ? ZERO : isPowerOfTwo(b.value()) ? a.times(1 / b.value()) : null;
            case POW -> b.isZero() ? ONE : b.value() == 1 ? a : b.value() == 2 ? a.times(a) : null;
            case NEGATE -> a.operation() == Operation.NEGATE ? a.operand(0) : null;
            case ABS -> a.operation() == Operation.NEGATE ? a.operand(0).abs() : null;
            case MIN, MAX -> a.equals(b) ? a : null;
            case IF_POSITIVE -> b.equals(c) || a.value() > 0 ? b : a.isNumber() ? c : null;
            default -> null;
        };
    }

    private static @Nullable Expression multiple(double factor, Expression other) {
        return factor == 0 ? ZERO : factor == 1 ? other : factor == -1 ? other.negated() : null;
    }

    private static boolean isPowerOfTwo(double value) {
        return Math.abs(Math.getExponent(value)) < 100 && Math.abs(value) == Math.scalb(1.0, Math.getExponent(value));
    }
}
