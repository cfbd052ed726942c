package org.equipoise.solver.expression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.equipoise.solver.internal.Loop;

/** Formulas compiled into loops over arrays that all share one index. */
public final class CompiledFormulas {
    /** Longer formulas become several loops, since the JIT boxes the vectors of a long one. */
    private static final int OPERATIONS_PER_LOOP = 48;

    private static final int MOST_KEPT = 4096;
    private static final int LARGEST_EXPANDED_POWER = 8;

    /** Runs that share a compiled loop share the JIT's work on it. */
    private static final Map<List<Object>, CompiledFormulas> KEPT = new ConcurrentHashMap<>();

    private final List<Stage> stages = new ArrayList<>();
    private final Map<Integer, double[]> tables = new HashMap<>();
    private final int columns;

    private CompiledFormulas(List<Expression> formulas, int inputs) {
        Map<Expression, Integer> stored = new HashMap<>();
        for (int input = 0; input < inputs; input++) {
            stored.put(placeholder(input), input);
        }
        List<Expression> work = Expression.partsOf(formulas).stream()
                .filter(part -> !part.operands().isEmpty())
                .toList();
        int next = inputs + formulas.size();
        Map<Double, Integer> powers = new HashMap<>();
        for (Expression part : work) {
            double exponent =
                    part.operation() == Operation.POW ? part.operand(1).value() : Double.NaN;
            if (Math.abs(exponent) <= PowerTable.LARGEST_EXPONENT && !powers.containsKey(exponent)) {
                tables.put(next, PowerTable.of(exponent));
                powers.put(exponent, next++);
            }
        }
        Map<Expression, Integer> lastUse = new HashMap<>();
        for (int index = 0; index < work.size(); index++) {
            for (Expression operand : work.get(index).operands()) {
                lastUse.put(operand, index);
            }
        }
        formulas.forEach(formula -> lastUse.put(formula, work.size()));
        int from = 0;
        for (int to = endOfStage(work, from); to < work.size(); to = endOfStage(work, from)) {
            Map<Integer, Expression> stores = new LinkedHashMap<>();
            for (Expression part : work.subList(from, to)) {
                if (lastUse.getOrDefault(part, -1) >= to) {
                    stores.put(next++, part);
                }
            }
            stages.add(new Stage(work.subList(from, to), stored, stores, powers));
            stores.forEach((column, part) -> stored.put(part, column));
            from = to;
        }
        // The results are written last, since they may replace inputs.
        Map<Integer, Expression> results = new LinkedHashMap<>();
        formulas.forEach(formula -> results.put(inputs + results.size(), formula));
        stages.add(new Stage(work.subList(from, work.size()), stored, results, powers));
        columns = next;
    }

    /** Calls of functions get loops of their own, so that the arithmetic around them can be vector code. */
    private static int endOfStage(List<Expression> work, int from) {
        int to = from;
        while (to < Math.min(work.size(), from + OPERATIONS_PER_LOOP)
                && Stage.hasLanes(work.get(to)) == Stage.hasLanes(work.get(from))) {
            to++;
        }
        return to;
    }

    /**
     * Compiles formulas into one loop.
     *
     * @param inputs the parts of the formulas whose values come from arrays; every symbol must lie within one
     */
    public static CompiledFormulas of(List<Expression> formulas, List<Expression> inputs) {
        Map<Expression, Expression> placeholders = new HashMap<>();
        for (int input = 0; input < inputs.size(); input++) {
            placeholders.put(inputs.get(input), placeholder(input));
        }
        List<Expression> plain = formulas.stream()
                .map(formula -> formula.replace(placeholders).fold(CompiledFormulas::withoutSimplePowers))
                .toList();
        if (KEPT.size() > MOST_KEPT) {
            KEPT.clear();
        }
        return KEPT.computeIfAbsent(List.of(plain, inputs.size()), key -> new CompiledFormulas(plain, inputs.size()));
    }

    private static Expression placeholder(int input) {
        return Expression.symbol("#" + input);
    }

    /** Products and a square root cost a small part of what {@code pow} does. */
    private static Expression withoutSimplePowers(Expression part, List<Expression> operands) {
        if (operands.isEmpty()) {
            return part;
        }
        double size =
                part.operation() == Operation.POW ? Math.abs(operands.get(1).value()) : Double.NaN;
        if (!(size <= LARGEST_EXPANDED_POWER && 2 * size == Math.rint(2 * size))) {
            return Expression.verbatim(part.operation(), operands.toArray(Expression[]::new));
        }
        Expression base = operands.get(0);
        Expression power = size == Math.rint(size) ? Expression.ONE : Expression.of(Operation.SQRT, base);
        for (int factors = 1; factors <= size; factors++) {
            power = power.times(base);
        }
        return operands.get(1).value() < 0 ? Expression.ONE.over(power) : power;
    }

    /** The loop from an array for each input to one for each formula. An array may be both. It serves one thread. */
    public Loop over(List<double[]> inputs, List<double[]> outputs) {
        List<double[]> given = new ArrayList<>(inputs);
        given.addAll(outputs);
        double[][] arrays = new double[columns][];
        Arrays.setAll(arrays, column -> column < given.size() ? given.get(column) : new double[outputs.get(0).length]);
        tables.forEach((column, table) -> arrays[column] = table);
        Stage[] steps = stages.toArray(Stage[]::new);
        return (from, to) -> {
            for (Stage stage : steps) {
                stage.run(arrays, from, to);
            }
        };
    }
}
