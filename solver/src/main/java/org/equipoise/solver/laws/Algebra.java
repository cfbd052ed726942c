package org.equipoise.solver.laws;

import static org.equipoise.solver.expression.Expression.ONE;
import static org.equipoise.solver.expression.Expression.ZERO;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.equipoise.solver.expression.Expression;
import org.equipoise.solver.expression.Operation;

/** Formulas that are built from a law's own. */
final class Algebra {
    private Algebra() {}

    static <T> List<T> concat(List<T> first, List<T> second) {
        List<T> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }

    /** The terms joined by one operation, or zero if there are none. */
    static Expression reduce(Operation operation, List<Expression> terms) {
        return terms.stream().reduce((a, b) -> Expression.of(operation, a, b)).orElse(ZERO);
    }

    /** The least of what must be positive, or NaN if one of the other values is not finite. */
    static Expression margin(List<Expression> positive, List<Expression> finite) {
        Expression sum = reduce(Operation.ADD, finite);
        return reduce(Operation.MIN, positive).plus(sum.plus(sum.negated()));
    }

    /** Whether a formula's shape shows that it is not zero where the given ones are positive. Fields count as such. */
    static boolean isNeverZero(Expression formula, List<Expression> positive) {
        return formula.<Boolean>fold((part, known) -> positive.contains(part)
                || switch (part.operation()) {
                    case MULTIPLY -> known.get(0) && known.get(1);
                    case DIVIDE, NEGATE, ABS, SQRT, CBRT, POW -> known.get(0);
                    case EXP, COSH -> true;
                    default -> !part.isZero() && Set.of(Law.POSITION).containsAll(part.symbols());
                });
    }

    /** The size of the terms that a formula adds up, which sets its rounding error. */
    static Expression size(Expression formula) {
        return formula.fold((part, sizes) -> switch (part.operation()) {
            case ADD, SUBTRACT -> sizes.get(0).plus(sizes.get(1));
            case MULTIPLY -> sizes.get(0).times(sizes.get(1));
            case DIVIDE -> sizes.get(0).over(part.operand(1).abs());
            case NEGATE -> sizes.get(0);
            default -> part.abs();
        });
    }

    /** A row of derivatives for each formula. */
    static List<List<Expression>> jacobian(List<Expression> formulas, List<String> symbols) {
        return formulas.stream()
                .map(formula -> symbols.stream().map(formula::derivative).toList())
                .toList();
    }

    /**
     * Cramer's rule, which has no pivots to choose and so compiles without a branch.
     *
     * @return the numerator of each unknown, and then the determinant
     */
    static List<Expression> cramer(List<List<Expression>> matrix, List<Expression> right) {
        int size = matrix.size();
        List<List<Expression>> rows = new ArrayList<>();
        for (int row = 0; row < size; row++) {
            rows.add(concat(matrix.get(row), List.of(right.get(row))));
        }
        Map<Integer, Expression> known = new HashMap<>();
        List<Expression> results = new ArrayList<>();
        for (int column = 0; column <= size; column++) {
            Expression minor = minor(rows, ((2 << size) - 1) & ~(1 << column), known);
            results.add(column < size && (size - column) % 2 == 0 ? minor.negated() : minor);
        }
        return results;
    }

    static Expression determinant(List<List<Expression>> matrix) {
        return minor(matrix, (1 << matrix.size()) - 1, new HashMap<>());
    }

    /** The determinant of the columns whose bits are set, in as many of the first rows. */
    private static Expression minor(List<List<Expression>> rows, int columns, Map<Integer, Expression> known) {
        Expression sum = columns == 0 ? ONE : known.get(columns);
        if (sum == null) {
            sum = ZERO;
            List<Expression> row = rows.get(Integer.bitCount(columns) - 1);
            for (int column = 0; column < row.size(); column++) {
                if ((columns & (1 << column)) != 0 && !row.get(column).isZero()) {
                    Expression term = row.get(column).times(minor(rows, columns & ~(1 << column), known));
                    sum = Integer.bitCount(columns >> column) % 2 == 1 ? sum.plus(term) : sum.minus(term);
                }
            }
            known.put(columns, sum);
        }
        return sum;
    }
}
