package org.equipoise.solver.laws;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.equipoise.solver.expression.CompiledFormulas;
import org.equipoise.solver.expression.Expression;
import org.equipoise.solver.expression.Operation;
import org.equipoise.solver.internal.Loop;

/** Compiled formulas of some symbols and the position. Their parts that depend on the position alone are looked up. */
final class Pass {
    private final List<Expression> fields;
    private final CompiledFormulas compiled;

    Pass(List<Expression> formulas, List<String> symbols) {
        fields = fieldsIn(formulas);
        List<Expression> inputs = new ArrayList<>(fields);
        symbols.forEach(symbol -> inputs.add(Expression.symbol(symbol)));
        compiled = CompiledFormulas.of(formulas, inputs);
    }

    /** The largest parts that depend on the position and on nothing else. */
    static List<Expression> fieldsIn(List<Expression> formulas) {
        Set<Expression> moving = new HashSet<>();
        Set<Expression> fields = new LinkedHashSet<>(formulas);
        for (Expression part : Expression.partsOf(formulas)) {
            boolean variable =
                    part.operation() == Operation.SYMBOL && !part.name().equals(Law.POSITION);
            if (variable || part.operands().stream().anyMatch(moving::contains)) {
                moving.add(part);
                fields.addAll(part.operands());
            }
        }
        fields.removeIf(part -> part.isNumber() || moving.contains(part));
        return List.copyOf(fields);
    }

    /** The loop from an array for each symbol to one for each formula. */
    Loop over(Stations stations, double[][] inputs, double[][] outputs) {
        List<double[]> columns = new ArrayList<>();
        fields.forEach(field -> columns.add(stations.columns().apply(field)));
        columns.addAll(Arrays.asList(inputs));
        return compiled.over(columns, Arrays.asList(outputs));
    }

    static double[][] join(double[][] first, double[]... more) {
        double[][] all = Arrays.copyOf(first, first.length + more.length);
        System.arraycopy(more, 0, all, first.length, more.length);
        return all;
    }
}
