package org.equipoise.solver.laws;

import static org.equipoise.solver.expression.Expression.ONE;
import static org.equipoise.solver.expression.Expression.ZERO;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.equipoise.solver.expression.Expression;
import org.equipoise.solver.expression.Operation;

/**
 * How to find the primitives at which as many formulas take given values, the targets. An equation that is linear in a
 * variable is solved for it once and for all. What remains is left to {@link Newton}. Each pass reads the primitives,
 * and then the targets.
 */
final class Inversion {
    /** The error that is left after a step of this relative size is rounding. */
    static final double SETTLED = 0x1p-27;

    private static final double ROUNDING = 8 * Math.ulp(1.0);

    final Law law;

    /** The variables that Newton's method must find. */
    final List<String> unknowns;

    /** Gives the other variables, in the law's order. */
    final Pass finish;

    /** Gives the unknowns after one step, and a number that is positive if another step is needed. */
    final Pass step;

    /** Gives the steps, the determinant, how far the residuals exceed rounding, and the unknowns' margin. */
    final Pass probe;

    private Inversion(Law law, Map<String, Expression> solved, List<Expression> residuals) {
        this.law = law;
        unknowns = law.variables().stream()
                .filter(name -> !solved.containsKey(name))
                .toList();
        List<String> symbols = Algebra.concat(law.variables(), Law.conservedNames(law.size()));
        finish = new Pass(
                law.variables().stream()
                        .filter(solved::containsKey)
                        .map(solved::get)
                        .toList(),
                symbols);
        List<Expression> steps = steps(residuals);
        List<Expression> moved = new ArrayList<>();
        List<Expression> unsettled = new ArrayList<>();
        for (int i = 0; i < unknowns.size(); i++) {
            moved.add(Expression.symbol(unknowns.get(i)).minus(steps.get(i)));
            unsettled.add(steps.get(i).abs().minus(moved.get(i).abs().times(SETTLED)));
        }
        moved.add(Algebra.reduce(Operation.MAX, unsettled));
        step = new Pass(moved, symbols);
        List<Expression> excess = residuals.stream()
                .map(residual -> residual.abs().minus(Algebra.size(residual).times(ROUNDING)))
                .toList();
        List<Expression> bounds = law.positive().stream()
                .filter(bound -> bound.symbols().stream().noneMatch(solved::containsKey))
                .toList();
        steps.add(Algebra.reduce(Operation.MAX, excess));
        steps.add(Algebra.margin(bounds, residuals));
        probe = new Pass(steps, symbols);
    }

    /** The primitives from the conserved variables. */
    static Inversion ofConserved(Law law) {
        if (law.inverse().isEmpty()) {
            return of(law, law.conserved());
        }
        Map<String, Expression> solved = new HashMap<>();
        law.variables().forEach(name -> solved.put(name, law.inverse().get(solved.size())));
        return new Inversion(law, solved, List.of());
    }

    static Inversion of(Law law, List<Expression> formulas) {
        List<Expression> residuals = new ArrayList<>();
        for (String target : Law.conservedNames(law.size())) {
            residuals.add(formulas.get(residuals.size()).minus(Expression.symbol(target)));
        }
        Map<String, Expression> solved = new LinkedHashMap<>();
        boolean progress = true;
        while (progress) {
            progress = eliminate(law, residuals, solved, true) || eliminate(law, residuals, solved, false);
        }
        return new Inversion(law, solved, residuals);
    }

    /** Solves one linear equation: one with no other unknown, or else one whose coefficient cannot vanish. */
    private static boolean eliminate(
            Law law, List<Expression> residuals, Map<String, Expression> solved, boolean alone) {
        for (Expression residual : residuals) {
            Set<String> open = residual.symbols();
            open.retainAll(law.variables());
            for (String name : law.variables()) {
                Expression slope = residual.derivative(name);
                if (!slope.isZero()
                        && !slope.symbols().contains(name)
                        && (alone ? open.size() == 1 : Algebra.isNeverZero(slope, law.positive()))) {
                    Map<String, Expression> found = Map.of(name, root(residual.substitute(Map.of(name, ZERO)), slope));
                    residuals.remove(residual);
                    residuals.replaceAll(other -> other.substitute(found));
                    solved.replaceAll((other, formula) -> formula.substitute(found));
                    solved.putAll(found);
                    return true;
                }
            }
        }
        return false;
    }

    private static Expression root(Expression offset, Expression slope) {
        Expression rest = offset.operation() == Operation.SUBTRACT
                ? offset.operand(1).minus(offset.operand(0))
                : offset.negated();
        return slope.operation() == Operation.DIVIDE
                ? rest.times(slope.operand(1)).over(slope.operand(0))
                : rest.over(slope);
    }

    /** What Newton's method subtracts from each unknown, and then the determinant. */
    private List<Expression> steps(List<Expression> residuals) {
        // The Jacobian's rounding does not matter, so it shares reciprocals, and the residuals' own powers.
        List<Expression> computed = Expression.partsOf(residuals);
        List<List<Expression>> jacobian = Algebra.jacobian(residuals, unknowns).stream()
                .map(row -> row.stream()
                        .map(entry -> entry.<Expression>fold((part, operands) -> cheaper(part, operands, computed)))
                        .toList())
                .toList();
        List<Expression> steps = Algebra.cramer(jacobian, residuals);
        Expression determinant = steps.remove(unknowns.size());
        steps.replaceAll(top -> unknowns.size() == 1 ? top.over(determinant) : top.times(ONE.over(determinant)));
        steps.add(determinant);
        return steps;
    }

    private static Expression cheaper(Expression part, List<Expression> operands, List<Expression> computed) {
        if (operands.isEmpty() || computed.contains(part)) {
            return part;
        }
        for (Expression power : computed) {
            if (part.operation() == Operation.POW
                    && power.operation() == Operation.POW
                    && power.operand(0).equals(part.operand(0))
                    && power.operand(1).minus(ONE).equals(part.operand(1))
                    && power.operand(1).value() != Math.rint(power.operand(1).value())) {
                return power.times(ONE.over(power.operand(0)));
            }
        }
        return part.operation() == Operation.DIVIDE
                ? operands.get(0).times(ONE.over(operands.get(1)))
                : Expression.of(part.operation(), operands.toArray(Expression[]::new));
    }
}
