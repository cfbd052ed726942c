package org.equipoise.solver.laws;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.equipoise.solver.expression.Expression;
import org.equipoise.solver.expression.Tape;

/** What kind of law this is, as far as its formulas show. */
final class LawTraits {
    /** A law need not be defined everywhere, so its formulas are tried at several positions. */
    private static final double[] POSITIONS = {0.37, 1.3, 4.1, 23, 170, 2.9e4, 3.1e-3, -0.43, -7.7};

    private static final double TRACE = 1e-200;
    private static final double NEGLIGIBLE = 1e-8;

    /** Whether the conserved variables, the flux and the speeds of a state are the same at every position. */
    final boolean uniform;

    /** Whether there is no source either, so that smooth steady states are constant. */
    final boolean homogeneous;

    /**
     * The conserved variable that measures how much is there, such as a depth; or −1 if the law cannot run dry. It can
     * if everything, the speeds included, vanishes with that amount.
     */
    final int amount;

    /** The first conserved variable that is never zero, such as a density; or −1 if there is none. */
    final int density;

    /** For each primitive, whether it is zero at rest. */
    final boolean[] moving;

    /** For each conserved variable, whether it changes sign in a mirror. */
    final boolean[] odd;

    /** For each conserved variable, whether it has a source. */
    final boolean[] sourced;

    LawTraits(Law law) {
        List<Expression> state = Algebra.concat(law.conserved(), Algebra.concat(law.flux(), law.speeds()));
        uniform = Pass.fieldsIn(state).isEmpty();
        boolean sourceless = law.source().stream().allMatch(Expression::isZero);
        // A field that only jumps has the derivative zero, so its source shows in the invariants alone.
        boolean stepped =
                sourceless && uniform && !Pass.fieldsIn(law.invariants()).isEmpty();
        homogeneous = uniform && sourceless && !stepped;
        moving = new boolean[law.size()];
        odd = new boolean[law.size()];
        sourced = new boolean[law.size()];
        for (int i = 0; i < law.size(); i++) {
            String name = law.variables().get(i);
            moving[i] = law.odd().isEmpty() ? !isPositive(law, name) : law.odd().contains(name);
            odd[i] = isOdd(law, law.conserved().get(i));
            sourced[i] = stepped || !law.source().get(i).isZero();
        }
        density = IntStream.range(0, law.size())
                .filter(i -> Algebra.isNeverZero(law.conserved().get(i), law.positive()))
                .findFirst()
                .orElse(-1);
        amount = vanishes(law, state) ? density : -1;
    }

    private static boolean isPositive(Law law, String variable) {
        return law.positive().contains(Expression.symbol(variable));
    }

    private static boolean isOdd(Law law, Expression formula) {
        Tape tape = new Tape(List.of(formula), law.arguments());
        return Arrays.stream(POSITIONS).anyMatch(position -> {
            double[] state = new double[law.size() + 1];
            Arrays.setAll(state, i -> i == law.size() ? position : 0.31 + 0.017 * i);
            double value = tape.at(state)[0];
            law.odd().forEach(name -> state[law.variables().indexOf(name)] *= -1);
            return value != 0 && tape.at(state)[0] == -value;
        });
    }

    private static boolean vanishes(Law law, List<Expression> formulas) {
        Tape tape = new Tape(formulas, law.arguments());
        return Arrays.stream(POSITIONS).anyMatch(position -> {
            double[] state = new double[law.size() + 1];
            Arrays.setAll(
                    state,
                    i -> i == law.size()
                            ? position
                            : isPositive(law, law.variables().get(i)) ? TRACE : 0);
            return Arrays.stream(tape.at(state)).allMatch(value -> Math.abs(value) < NEGLIGIBLE);
        });
    }
}
