package org.equipoise.solver.laws;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.equipoise.solver.expression.Expression;
import org.equipoise.solver.expression.Operation;

/**
 * A balance law U_t + F_x = S, as formulas of the primitive variables and the {@linkplain #POSITION position}.
 *
 * @param speeds the characteristic speeds; the slowest and the fastest must be among them
 * @param invariants one for each variable, constant along a steady state; or none
 * @param positive what must not fall below zero
 * @param inverse the primitives as formulas of the {@linkplain #conservedNames conserved variables}; or none
 * @param scales the size of each conserved variable, against which a reconstruction judges smoothness; or none
 * @param odd the variables that change sign in a mirror
 */
public record Law(
        String name,
        List<String> variables,
        List<Expression> conserved,
        List<Expression> flux,
        List<Expression> source,
        List<Expression> speeds,
        List<Expression> invariants,
        List<Expression> positive,
        List<Expression> inverse,
        List<Expression> scales,
        Set<String> odd) {
    public static final String POSITION = "x";
    public static final int MOST_VARIABLES = 8;

    /** U1, U2 and so on: the symbols of an inverse. */
    public static List<String> conservedNames(int count) {
        return IntStream.rangeClosed(1, count).mapToObj(number -> "U" + number).toList();
    }

    public int size() {
        return variables.size();
    }

    /** The fastest speed, or the slowest. Two families may overtake each other, so every speed has a say. */
    Expression speed(boolean fastest) {
        return Algebra.reduce(fastest ? Operation.MAX : Operation.MIN, speeds);
    }

    /** The variables, and then the position. */
    public List<String> arguments() {
        List<String> names = new ArrayList<>(variables);
        names.add(POSITION);
        return names;
    }
}
