package org.equipoise.solver.laws;

import java.util.ArrayList;
import java.util.List;
import org.equipoise.solver.expression.Expression;

/**
 * The sonic states of one family. All invariants but one fix the state at which its speed vanishes, at any position.
 * The one left over then has a critical value there, beyond which no steady state exists.
 */
final class SonicEquations {
    /** The invariant that is left over, or −1 if none will do. The sonic state's target for it is the speed, zero. */
    final int free;

    final Inversion sonicState;

    /** Gives the free invariant, and its derivative by the position from one sonic state to the next. */
    final Pass critical;

    SonicEquations(Law law, Expression speed) {
        int chosen = law.size() - 1;
        while (chosen >= 0
                && determinant(with(law, chosen, speed), law.variables()).isZero()) {
            chosen--;
        }
        free = chosen;
        List<Expression> equations = with(law, Math.max(free, 0), speed);
        sonicState = Inversion.of(law, equations);
        Expression invariant = law.invariants().get(Math.max(free, 0));
        Expression slope = determinant(Algebra.concat(equations, List.of(invariant)), law.arguments())
                .over(determinant(equations, law.variables()));
        critical = new Pass(List.of(invariant, slope), law.variables());
    }

    private static List<Expression> with(Law law, int index, Expression speed) {
        List<Expression> equations = new ArrayList<>(law.invariants());
        equations.set(index, speed);
        return equations;
    }

    private static Expression determinant(List<Expression> formulas, List<String> symbols) {
        return Algebra.determinant(Algebra.jacobian(formulas, symbols));
    }
}
