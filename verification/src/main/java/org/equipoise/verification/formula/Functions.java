package org.equipoise.verification.formula;

import static java.util.Map.entry;

import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.equipoise.solver.expression.Operation;

/** The functions that a formula may call. */
final class Functions {
    static final Map<String, Operation> UNARY = Map.ofEntries(
            entry("abs", Operation.ABS),
            entry("sign", Operation.SIGN),
            entry("floor", Operation.FLOOR),
            entry("ceil", Operation.CEIL),
            entry("sqrt", Operation.SQRT),
            entry("cbrt", Operation.CBRT),
            entry("exp", Operation.EXP),
            entry("log", Operation.LOG),
            entry("ln", Operation.LOG),
            entry("log10", Operation.LOG10),
            entry("sin", Operation.SIN),
            entry("cos", Operation.COS),
            entry("tan", Operation.TAN),
            entry("asin", Operation.ASIN),
            entry("acos", Operation.ACOS),
            entry("atan", Operation.ATAN),
            entry("sinh", Operation.SINH),
            entry("cosh", Operation.COSH),
            entry("tanh", Operation.TANH));

    static final Map<String, Operation> BINARY =
            Map.of("min", Operation.MIN, "max", Operation.MAX, "pow", Operation.POW);

    static final Set<String> NAMES =
            Stream.concat(UNARY.keySet().stream(), BINARY.keySet().stream()).collect(Collectors.toUnmodifiableSet());

    private Functions() {}
}
