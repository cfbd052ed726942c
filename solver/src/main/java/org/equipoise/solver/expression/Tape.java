package org.equipoise.solver.expression;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Evaluates formulas one point at a time, with nothing to compile. Several threads may share it. */
public final class Tape {
    private final Operation[] operations;
    private final int[][] operands;
    private final double[] numbers;
    private final int[] results;

    /** @throws IllegalArgumentException if a formula has a symbol that is not among the inputs */
    public Tape(List<Expression> formulas, List<String> inputs) {
        List<Expression> parts = Expression.partsOf(formulas);
        Map<Expression, Integer> slots = new HashMap<>();
        operations = new Operation[parts.size()];
        operands = new int[parts.size()][3];
        numbers = new double[parts.size()];
        for (Expression part : parts) {
            int slot = slots.size();
            operations[slot] = part.operation();
            numbers[slot] = part.value();
            for (int i = 0; i < part.operands().size(); i++) {
                operands[slot][i] = Objects.requireNonNull(slots.get(part.operand(i)));
            }
            if (part.operation() == Operation.SYMBOL) {
                operands[slot][0] = inputs.indexOf(part.name());
                if (operands[slot][0] < 0) {
                    throw new IllegalArgumentException(part.name() + " is not among " + inputs);
                }
            }
            slots.put(part, slot);
        }
        results = formulas.stream()
                .mapToInt(formula -> Objects.requireNonNull(slots.get(formula)))
                .toArray();
    }

    /** The value of each formula, given the inputs in the order in which they were named. */
    public double[] at(double... inputs) {
        double[] slots = numbers.clone();
        for (int slot = 0; slot < slots.length; slot++) {
            int[] from = operands[slot];
            if (operations[slot] == Operation.SYMBOL) {
                slots[slot] = inputs[from[0]];
            } else if (operations[slot] != Operation.NUMBER) {
                slots[slot] = operations[slot].apply(slots[from[0]], slots[from[1]], slots[from[2]]);
            }
        }
        double[] values = new double[results.length];
        Arrays.setAll(values, i -> slots[results[i]]);
        return values;
    }
}
