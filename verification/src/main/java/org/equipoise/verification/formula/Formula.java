package org.equipoise.verification.formula;

import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.equipoise.verification.io.BadInputException;

/**
 * A formula such as {@code -sqrt(2*M/r)}. It follows IEEE arithmetic, so {@code exp(-1/0)} is 0, gives the same bits
 * on every machine, and may be evaluated on several threads at once.
 */
public final class Formula {
    static final int MAX_LENGTH = 4096;
    static final int MAX_DEPTH = 100;

    private final String text;
    private final ToDoubleFunction<double[]> value;

    private Formula(String text, ToDoubleFunction<double[]> value) {
        this.text = text;
        this.value = value;
    }

    /**
     * Reads a formula in which the variables, the constants and {@code pi} may appear.
     *
     * @throws BadInputException naming the character at fault; the caller adds where the formula came from
     */
    public static Formula parse(String text, List<String> variables, Map<String, Double> constants) {
        if (text.length() > MAX_LENGTH) {
            throw new BadInputException("the formula has " + text.length() + " characters; the limit is " + MAX_LENGTH);
        }
        return new Formula(text, new Parser(text, variables, constants).formula());
    }

    /** Whether a constant of this name could be used in a formula. */
    public static boolean isFreeName(String name) {
        return Parser.NAME.matcher(name).matches() && !name.equals("pi") && !Functions.NAMES.contains(name);
    }

    /** The value, given the variables in the order in which they were named. */
    public double at(double... variables) {
        return value.applyAsDouble(variables);
    }

    @Override
    public String toString() {
        return text;
    }
}
