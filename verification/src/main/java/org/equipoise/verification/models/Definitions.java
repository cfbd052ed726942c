package org.equipoise.verification.models;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.equipoise.solver.expression.Expression;
import org.equipoise.solver.laws.Law;
import org.equipoise.verification.formula.Formula;
import org.equipoise.verification.io.BadInputException;

/** What each name in a model file stands for. Constants, fields and lets may use each other in any order. */
final class Definitions {
    private static final int MOST_PARTS = 2000;

    private final Map<String, Expression> meanings = new LinkedHashMap<>();

    Definitions(List<String> variables, Map<String, Written> definitions) {
        variables.forEach(name -> meanings.put(name, Expression.symbol(name)));
        meanings.put(Law.POSITION, Expression.symbol(Law.POSITION));
        meanings.putIfAbsent("r", Expression.symbol(Law.POSITION));
        Law.conservedNames(variables.size()).forEach(name -> meanings.put(name, Expression.symbol(name)));
        // Until its turn a name stands for itself, so that it can be suggested for a misspelt one.
        definitions.keySet().forEach(name -> meanings.put(name, Expression.symbol(name)));
        Map<String, Written> pending = new LinkedHashMap<>(definitions);
        while (!pending.isEmpty()) {
            String name = firstReady(pending);
            meanings.put(name, read(Objects.requireNonNull(pending.remove(name))));
        }
    }

    /** Follows one definition to those that it uses, until one needs no other. */
    private static String firstReady(Map<String, Written> pending) {
        List<String> chain = new ArrayList<>();
        String name = pending.keySet().iterator().next();
        while (true) {
            Written written = Objects.requireNonNull(pending.get(name));
            if (chain.contains(name)) {
                throw written.error("it is defined by itself: "
                        + String.join(" uses ", chain.subList(chain.indexOf(name), chain.size())) + " uses " + name);
            }
            chain.add(name);
            Optional<String> needed = Formula.namesIn(written.text()).stream()
                    .filter(pending::containsKey)
                    .findFirst();
            if (needed.isEmpty()) {
                return name;
            }
            name = needed.get();
        }
    }

    Map<String, Expression> meanings() {
        return Collections.unmodifiableMap(meanings);
    }

    Expression meaning(String name) {
        return Objects.requireNonNull(meanings.get(name));
    }

    /** A formula that may depend on the given symbols alone. */
    Expression read(Written written, List<String> allowed) {
        Expression formula = read(written);
        for (String symbol : formula.symbols()) {
            if (!allowed.contains(symbol)) {
                throw written.error("\"" + written.text() + "\" depends on " + symbol + ", but "
                        + (allowed.isEmpty()
                                ? "must be a number"
                                : "may depend only on " + String.join(", ", allowed)));
            }
        }
        if (formula.isNumber() && !Double.isFinite(formula.value())) {
            throw written.error("\"" + written.text() + "\" is " + formula.value());
        }
        return formula;
    }

    private Expression read(Written written) {
        try {
            return bounded(Formula.read(written.text(), meanings, Map.of("d", Definitions::slope)));
        } catch (BadInputException e) {
            throw written.error(String.valueOf(e.getMessage()));
        }
    }

    private static Expression slope(Expression field) {
        if (!Set.of(Law.POSITION).containsAll(field.symbols())) {
            throw new BadInputException("d(...) takes a field or a formula of x, but no variable");
        }
        return bounded(field).derivative(Law.POSITION);
    }

    private static Expression bounded(Expression formula) {
        if (Expression.partsOf(List.of(formula)).size() > MOST_PARTS) {
            throw new BadInputException("with all that it uses, the formula has over " + MOST_PARTS + " operations");
        }
        return formula.substitute(Map.of());
    }
}
