package org.equipoise.verification.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Suggestions;
import org.jspecify.annotations.Nullable;

/** Recursive descent, one method for each level of precedence. */
final class Parser {
    static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}0-9_]*");
    private static final Pattern NUMBER = Pattern.compile("([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]+)?");

    private final String text;
    private final List<String> variables;
    private final Map<String, Double> constants;
    private int position;
    private int depth;

    Parser(String text, List<String> variables, Map<String, Double> constants) {
        // Text pasted from a paper has typographic minus signs and spaces.
        this.text = text.replace('\u2212', '-').replace('\u00a0', ' ');
        this.variables = variables;
        this.constants = constants;
    }

    ToDoubleFunction<double[]> formula() {
        ToDoubleFunction<double[]> value = sum();
        if (position < text.length()) {
            throw unexpected("an operator (+ - * / ^)");
        }
        return value;
    }

    private ToDoubleFunction<double[]> sum() {
        ToDoubleFunction<double[]> value = product();
        while (true) {
            if (take("+")) {
                value = combine(value, (a, b) -> a + b, product());
            } else if (take("-")) {
                value = combine(value, (a, b) -> a - b, product());
            } else {
                return value;
            }
        }
    }

    private ToDoubleFunction<double[]> product() {
        ToDoubleFunction<double[]> value = signed();
        while (true) {
            if (take("*")) {
                value = combine(value, (a, b) -> a * b, signed());
            } else if (take("/")) {
                value = combine(value, (a, b) -> a / b, signed());
            } else {
                return value;
            }
        }
    }

    /** Every kind of nesting passes through here, so this is where it is limited. */
    private ToDoubleFunction<double[]> signed() {
        if (depth++ > Formula.MAX_DEPTH) {
            throw error(position, "the formula is nested more than " + Formula.MAX_DEPTH + " levels deep");
        }
        ToDoubleFunction<double[]> value;
        if (take("-")) {
            value = apply(x -> -x, signed());
        } else {
            value = take("+") ? signed() : power();
        }
        depth--;
        return value;
    }

    private ToDoubleFunction<double[]> power() {
        ToDoubleFunction<double[]> base = operand();
        return take("^") || take("**") ? combine(base, StrictMath::pow, signed()) : base;
    }

    private ToDoubleFunction<double[]> operand() {
        if (take("(")) {
            return closedBy(")");
        }
        String number = take(NUMBER);
        if (number != null) {
            return constant(Double.parseDouble(number));
        }
        int start = position;
        String name = take(NAME);
        if (name == null) {
            throw unexpected("a number, a name or '('");
        }
        return take("(") ? call(name, start) : named(name, start);
    }

    private ToDoubleFunction<double[]> call(String name, int start) {
        DoubleUnaryOperator unary = Functions.UNARY.get(name);
        if (unary != null) {
            return apply(unary, closedBy(")"));
        }
        DoubleBinaryOperator binary = Functions.BINARY.get(name);
        if (binary != null) {
            return combine(closedBy(","), binary, closedBy(")"));
        }
        if (knownNames().contains(name)) {
            throw error(start, "'" + name + "' is not a function; to multiply, write " + name + "*(...)");
        }
        throw error(start, "unknown function '" + name + "'; " + Suggestions.hint(name, Functions.NAMES));
    }

    private ToDoubleFunction<double[]> named(String name, int start) {
        int index = variables.indexOf(name);
        if (index >= 0) {
            return values -> values[index];
        }
        if (Functions.NAMES.contains(name)) {
            throw error(start, "'" + name + "' is a function; write " + name + "(...)");
        }
        if (!knownNames().contains(name)) {
            throw error(start, "unknown name '" + name + "'; " + Suggestions.hint(name, knownNames()));
        }
        return constant(constants.getOrDefault(name, Math.PI));
    }

    private List<String> knownNames() {
        List<String> names = new ArrayList<>(variables);
        names.addAll(constants.keySet());
        names.add("pi");
        return names;
    }

    private ToDoubleFunction<double[]> closedBy(String symbol) {
        ToDoubleFunction<double[]> value = sum();
        if (!take(symbol)) {
            throw unexpected("an operator or '" + symbol + "'");
        }
        return value;
    }

    private boolean take(String symbol) {
        while (position < text.length() && Character.isWhitespace(text.charAt(position))) {
            position++;
        }
        boolean found = text.startsWith(symbol, position);
        position += found ? symbol.length() : 0;
        return found;
    }

    private @Nullable String take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(position, text.length());
        if (!matcher.lookingAt()) {
            return null;
        }
        position = matcher.end();
        return matcher.group();
    }

    private BadInputException unexpected(String expected) {
        String found =
                position < text.length() ? "'" + Character.toString(text.codePointAt(position)) + "'" : "the end";
        return error(position, "expected " + expected + " but found " + found);
    }

    private static BadInputException error(int index, String problem) {
        return new BadInputException("at character " + (index + 1) + " of the formula: " + problem);
    }

    private static ToDoubleFunction<double[]> constant(double value) {
        return values -> value;
    }

    private static ToDoubleFunction<double[]> apply(DoubleUnaryOperator function, ToDoubleFunction<double[]> argument) {
        return values -> function.applyAsDouble(argument.applyAsDouble(values));
    }

    private static ToDoubleFunction<double[]> combine(
            ToDoubleFunction<double[]> left, DoubleBinaryOperator operator, ToDoubleFunction<double[]> right) {
        return values -> operator.applyAsDouble(left.applyAsDouble(values), right.applyAsDouble(values));
    }
}
