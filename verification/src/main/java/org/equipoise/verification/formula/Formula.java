package org.equipoise.verification.formula;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.equipoise.solver.expression.Expression;
import org.equipoise.solver.expression.Tape;
import org.equipoise.verification.io.BadInputException;

/**
 * A formula such as {@code -sqrt(2*M/r)}. It follows IEEE arithmetic, so {@code exp(-1/0)} is 0, gives the same bits
 * on every machine, and may be evaluated on several threads at once.
 */
public final class Formula {
    static final int MAX_LENGTH = 4096;
    static final int MAX_DEPTH = 100;
    private static final Pattern TOKEN = Pattern.compile(Parser.NUMBER + "|" + Parser.NAME + "(\\s*\\()?");

    private final String text;

    private final Tape tape;

    private Formula(String text, Expression expression, List<String> variables) {
        this.text = text;

        tape = new Tape(List.of(expression), variables);
    }

    /**
     * Reads a formula in which the variables, the constants and {@code pi} may appear.
     *
     * @throws BadInputException naming the character at fault; the caller adds where the formula came from
     */
    public static Formula parse(String text, List<String> variables, Map<String, Double> constants) {
        Map<String, Expression> names = new LinkedHashMap<>();
        variables.forEach(name -> names.put(name, Expression.symbol(name)));
        constants.forEach((name, value) -> names.putIfAbsent(name, Expression.number(value)));
        return new Formula(text, read(text, names, Map.of()), variables);
    }

    /**
     * Reads a formula in which each name stands for an expression, and which may call some further functions.
     *
     * @throws BadInputException as {@link #parse} does
     */
    public static Expression read(
            String text, Map<String, Expression> names, Map<String, UnaryOperator<Expression>> ownFunctions) {
        if (text.length() > MAX_LENGTH) {
            throw new BadInputException("the formula has " + text.length() + " characters; the limit is " + MAX_LENGTH);
        }
        return new Parser(text, names, ownFunctions).formula();
    }

    /** The names in a text, apart from those that are called as functions. */
    public static List<String> namesIn(String text) {
        return TOKEN.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(token -> Parser.NAME.matcher(token).matches())
                .toList();
    }

    /** Whether a constant of this name could be used in a formula. */
    public static boolean isFreeName(String name) {
        return Parser.NAME.matcher(name).matches() && !name.equals("pi") && !Functions.NAMES.contains(name);
    }

    /** The value, given the variables in the order in which they were named. */
    public double at(double... variables) {
        return tape.at(variables)[0];
    }

    @Override
    public String toString() {
        return text;
    }
}
