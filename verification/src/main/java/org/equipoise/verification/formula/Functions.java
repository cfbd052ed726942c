package org.equipoise.verification.formula;

import static java.util.Map.entry;

import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The functions that a formula may call. */
final class Functions {
    static final Map<String, DoubleUnaryOperator> UNARY = Map.ofEntries(
            entry("abs", Math::abs),
            entry("sign", Math::signum),
            entry("floor", Math::floor),
            entry("ceil", Math::ceil),
            entry("sqrt", Math::sqrt),
            entry("cbrt", StrictMath::cbrt),
            entry("exp", StrictMath::exp),
            entry("log", StrictMath::log),
            entry("ln", StrictMath::log),
            entry("log10", StrictMath::log10),
            entry("sin", StrictMath::sin),
            entry("cos", StrictMath::cos),
            entry("tan", StrictMath::tan),
            entry("asin", StrictMath::asin),
            entry("acos", StrictMath::acos),
            entry("atan", StrictMath::atan),
            entry("sinh", StrictMath::sinh),
            entry("cosh", StrictMath::cosh),
            entry("tanh", StrictMath::tanh));

    static final Map<String, DoubleBinaryOperator> BINARY =
            Map.of("min", Math::min, "max", Math::max, "pow", StrictMath::pow);

    static final Set<String> NAMES =
            Stream.concat(UNARY.keySet().stream(), BINARY.keySet().stream()).collect(Collectors.toUnmodifiableSet());

    private Functions() {}
}
