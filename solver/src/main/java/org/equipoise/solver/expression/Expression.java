package org.equipoise.solver.expression;

import java.lang.ref.WeakReference;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.BiFunction;

/**
 * An immutable formula. Equal formulas are one object, so a part that occurs many times is stored, derived and computed
 * once. Nothing here recurses, so a formula may be of any depth.
 */
public final class Expression {
    private static final Map<Expression, WeakReference<Expression>> KNOWN = new WeakHashMap<>();

    public static final Expression ZERO = number(0);
    public static final Expression ONE = number(1);

    private final Operation operation;
    private final List<Expression> operands;
    private final double value;
    private final String name;
    private final int hash;

    private Expression(Operation operation, List<Expression> operands, double value, String name) {
        this.operation = operation;
        this.operands = operands;
        this.value = value;
        this.name = name;
        int mixed = Objects.hash(operation.name(), operands, value, name) * 0x9E3779B1;
        hash = mixed ^ (mixed >>> 15);
    }

    private static synchronized Expression shared(Expression fresh) {
        WeakReference<Expression> reference = KNOWN.get(fresh);
        Expression known = reference == null ? null : reference.get();
        if (known != null) {
            return known;
        }
        KNOWN.put(fresh, new WeakReference<>(fresh));
        return fresh;
    }

    public static Expression number(double value) {
        return shared(new Expression(Operation.NUMBER, List.of(), value, ""));
    }

    public static Expression symbol(String name) {
        return shared(new Expression(Operation.SYMBOL, List.of(), Double.NaN, name));
    }

    /** The operation just as written, so that 0*a is NaN where a is. */
    public static Expression verbatim(Operation operation, Expression... operands) {
        return shared(new Expression(operation, List.of(operands), Double.NaN, ""));
    }

    /** The operation, with numbers worked out and with the likes of 0*a and 1*a shortened. */
    public static Expression of(Operation operation, Expression... operands) {
        return Shortcuts.apply(operation, operands);
    }

    public Operation operation() {
        return operation;
    }

    public List<Expression> operands() {
        return operands;
    }

    public Expression operand(int index) {
        return operands.get(index);
    }

    /** A number's value, or NaN for anything else. */
    public double value() {
        return value;
    }

    /** A symbol's name, or empty for anything else. */
    public String name() {
        return name;
    }

    public boolean isNumber() {
        return operation == Operation.NUMBER;
    }

    public boolean isZero() {
        return value == 0;
    }

    public Expression plus(Expression other) {
        return of(Operation.ADD, this, other);
    }

    public Expression minus(Expression other) {
        return of(Operation.SUBTRACT, this, other);
    }

    public Expression times(Expression other) {
        return of(Operation.MULTIPLY, this, other);
    }

    public Expression times(double factor) {
        return number(factor).times(this);
    }

    public Expression over(Expression other) {
        return of(Operation.DIVIDE, this, other);
    }

    public Expression negated() {
        return of(Operation.NEGATE, this);
    }

    public Expression abs() {
        return of(Operation.ABS, this);
    }

    /** One of two values, by whether this is above zero. NaN is not. */
    public Expression ifPositive(Expression then, Expression otherwise) {
        return of(Operation.IF_POSITIVE, this, then, otherwise);
    }

    /** The partial derivative by a symbol. At a kink it is the mean of the two sides, and a jump counts for nothing. */
    public Expression derivative(String symbol) {
        return fold((part, slopes) -> Derivatives.of(part, slopes, symbol));
    }

    /** This with some symbols replaced, all at once, and {@linkplain #of shortened}. */
    public Expression substitute(Map<String, Expression> values) {
        Map<Expression, Expression> parts = new HashMap<>();
        values.forEach((symbol, replacement) -> parts.put(symbol(symbol), replacement));
        return replace(parts);
    }

    /** This with some of its parts replaced, all at once, and {@linkplain #of shortened}. */
    public Expression replace(Map<Expression, Expression> parts) {
        return fold((part, done) ->
                parts.getOrDefault(part, done.isEmpty() ? part : of(part.operation, done.toArray(Expression[]::new))));
    }

    /** The names of the symbols in this. */
    public Set<String> symbols() {
        Set<String> names = new LinkedHashSet<>();
        for (Expression part : partsOf(List.of(this))) {
            if (part.operation == Operation.SYMBOL) {
                names.add(part.name);
            }
        }
        return names;
    }

    /** Builds a result from the leaves up. The rule gets each distinct part once, with the results of its operands. */
    public <T> T fold(BiFunction<Expression, List<T>, T> rule) {
        Map<Expression, T> results = new HashMap<>();
        for (Expression part : partsOf(List.of(this))) {
            List<T> done = new ArrayList<>(part.operands.size());
            for (Expression operand : part.operands) {
                done.add(Objects.requireNonNull(results.get(operand)));
            }
            results.put(part, rule.apply(part, done));
        }
        return Objects.requireNonNull(results.get(this));
    }

    /** Every distinct part of some formulas, each after its operands. */
    public static List<Expression> partsOf(Collection<Expression> formulas) {
        Set<Expression> ordered = new LinkedHashSet<>();
        Deque<Expression> pending = new ArrayDeque<>(formulas);
        while (!pending.isEmpty()) {
            Expression part = pending.getFirst();
            int waiting = pending.size();
            for (int i = part.operands.size() - 1; i >= 0; i--) {
                if (!ordered.contains(part.operand(i))) {
                    pending.addFirst(part.operand(i));
                }
            }
            if (pending.size() == waiting) {
                ordered.add(pending.removeFirst());
            }
        }
        return List.copyOf(ordered);
    }

    // Equal operands are one object, so this looks only one level down.
    @Override
    public boolean equals(Object other) {
        return this == other
                || (other instanceof Expression that
                        && hash == that.hash
                        && operation == that.operation
                        && Double.compare(value, that.value) == 0
                        && name.equals(that.name)
                        && operands.equals(that.operands));
    }

    @Override
    public int hashCode() {
        return hash;
    }

    @Override
    public String toString() {
        return isNumber() ? String.valueOf(value) : operands.isEmpty() ? name : operation + "(...)";
    }
}
