package org.equipoise.verification.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equipoise.solver.expression.Expression;
import org.equipoise.solver.expression.Operation;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Suggestions;
import org.jspecify.annotations.Nullable;

/** Recursive descent, one method for each level of precedence. */
final class Parser {
    static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}0-9_]*");
    static final Pattern NUMBER = Pattern.compile("([0-9]+\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]+)?");

    private final String text;
    private final Map<String, Expression> names;
    private final Map<String, UnaryOperator<Expression>> ownFunctions;
    private int position;
    private int depth;

    Parser(String text, Map<String, Expression> names, Map<String, UnaryOperator<Expression>> ownFunctions) {
        // Text pasted from a paper has typographic minus signs and spaces.
        this.text = text.replace('\u2212', '-').replace('\u00a0', ' ');
        this.names = names;
        this.ownFunctions = ownFunctions;
    }

    Expression formula() {
        Expression value = sum();
        if (position < text.length()) {
            throw unexpected("an operator (+ - * / ^)");
        }
        return value;
    }

    private Expression sum() {
        Expression value = product();
        while (true) {
            if (take("+")) {
                value = Expression.verbatim(Operation.ADD, value, product());
            } else if (take("-")) {
                value = Expression.verbatim(Operation.SUBTRACT, value, product());
            } else {
                return value;
            }
        }
    }

    private Expression product() {
        Expression value = signed();
        while (true) {
            if (take("*")) {
                value = Expression.verbatim(Operation.MULTIPLY, value, signed());
            } else if (take("/")) {
                value = Expression.verbatim(Operation.DIVIDE, value, signed());
            } else {
                return value;
            }
        }
    }

    /** Every kind of nesting passes through here, so this is where it is limited. */
    private Expression signed() {
        if (depth++ > Formula.MAX_DEPTH) {
            throw error(position, "the formula is nested more than " + Formula.MAX_DEPTH + " levels deep");
        }
        Expression value;
        if (take("-")) {
            value = Expression.verbatim(Operation.NEGATE, signed());
        } else {
            value = take("+") ? signed() : power();
        }
        depth--;
        return value;
    }

    private Expression power() {
        Expression base = operand();
        return take("^") || take("**") ? Expression.verbatim(Operation.POW, base, signed()) : base;
    }

    private Expression operand() {
        if (take("(")) {
            return closedBy(")");
        }
        String number = take(NUMBER);
        if (number != null) {
            return Expression.number(Double.parseDouble(number));
        }
        int start = position;
        String name = take(NAME);
        if (name == null) {
            throw unexpected("a number, a name or '('");
        }
        return take("(") ? call(name, start) : named(name, start);
    }

    private Expression call(String name, int start) {
        UnaryOperator<Expression> own = ownFunctions.get(name);
        if (own != null) {
            return own.apply(closedBy(")"));
        }
        Operation unary = Functions.UNARY.get(name);
        if (unary != null) {
            return Expression.verbatim(unary, closedBy(")"));
        }
        Operation binary = Functions.BINARY.get(name);
        if (binary != null) {
            return Expression.verbatim(binary, closedBy(","), closedBy(")"));
        }
        if (knownNames().contains(name)) {
            throw error(start, "'" + name + "' is not a function; to multiply, write " + name + "*(...)");
        }
        throw error(start, "unknown function '" + name + "'; " + Suggestions.hint(name, Functions.NAMES));
    }

    private Expression named(String name, int start) {
        Expression meaning = names.get(name);
        if (meaning != null) {
            return meaning;
        }
        if (Functions.NAMES.contains(name)) {
            throw error(start, "'" + name + "' is a function; write " + name + "(...)");
        }
        if (!knownNames().contains(name)) {
            throw error(start, "unknown name '" + name + "'; " + Suggestions.hint(name, knownNames()));
        }
        return Expression.number(Math.PI);
    }

    private List<String> knownNames() {
        List<String> known = new ArrayList<>(names.keySet());
        known.add("pi");
        return known;
    }

    private Expression closedBy(String symbol) {
        Expression value = sum();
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
}
