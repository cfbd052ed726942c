package org.equipoise.verification.theory;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.equipoise.solver.expression.Expression;
import org.equipoise.verification.formula.Formula;

/** A model's equations as formulas of its primitive variables and of x, from which code can be printed. */
public record WrittenEquations(List<Expression> conserved, List<Expression> flux, List<Expression> source) {
    /** From texts in r, in the variables and in the parameters of a hand-written model. */
    public static WrittenEquations read(Theory theory, List<String> conserved, List<String> flux, List<String> source) {
        Map<String, Expression> names = new HashMap<>(Map.of("r", Expression.symbol("x")));
        theory.model().variables().forEach(name -> names.put(name, Expression.symbol(name)));
        theory.parameters().forEach((parameter, value) -> names.put(parameter.symbol(), Expression.number(value)));
        Function<List<String>, List<Expression>> reader = texts ->
                texts.stream().map(text -> Formula.read(text, names, Map.of())).toList();
        return new WrittenEquations(reader.apply(conserved), reader.apply(flux), reader.apply(source));
    }
}
