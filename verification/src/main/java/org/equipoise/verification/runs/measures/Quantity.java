package org.equipoise.verification.runs.measures;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.formula.Formula;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.theory.Theories;

/** A formula of measures and of a case's constants, such as {@code abs(shock - exact_shock)/dr}. */
public final class Quantity {
    private static final List<String> NAMES =
            Stream.of(Measure.values()).map(Measure::toString).toList();

    private final Formula formula;
    private final List<Measure> measures;

    private Quantity(Formula formula, Case setup, boolean hasReference) {
        List<String> used = Formula.namesIn(formula.toString());
        this.formula = formula;
        this.measures = Stream.of(Measure.values())
                .filter(measure -> used.contains(measure.toString()))
                .toList();
        for (Measure measure : measures) {
            if (setup.constants().containsKey(measure.toString())) {
                throw new BadInputException("'" + measure + "' is a measure and a parameter; rename the parameter");
            }
            if (measure.source() == Measure.Source.FLUID_RUN && !measure.comesFromRunOf(setup.model())) {
                throw new BadInputException("'" + measure + "' needs a density, which only "
                        + Theories.having(theory -> theory.fluid().isPresent()) + " has");
            }
            if (measure.source() == Measure.Source.REFERENCE_RUN && !hasReference) {
                throw new BadInputException("'" + measure + "' needs a check with a 'reference' run");
            }
        }
    }

    /** From a command line. The caller adds the place to a refusal. */
    public static Quantity parse(String text, Case setup) {
        return new Quantity(Formula.parse(text, NAMES, constants(setup)), setup, false);
    }

    public static Quantity read(Section keys, String key, Case setup, boolean hasReference) {
        Formula formula = keys.formula(key, NAMES, constants(setup));
        try {
            return new Quantity(formula, setup, hasReference);
        } catch (BadInputException e) {
            throw keys.error(key, String.valueOf(e.getMessage()));
        }
    }

    private static Map<String, Double> constants(Case setup) {
        Map<String, Double> constants = new LinkedHashMap<>(setup.constants());
        constants.putIfAbsent("eps", Math.ulp(1.0));
        return constants;
    }

    /** Those that the formula names. */
    public List<Measure> measures() {
        return measures;
    }

    public boolean needsRun() {
        return measures.stream().anyMatch(measure -> measure.source() != Measure.Source.CASE);
    }

    /** Asks only for the measures that the formula names. */
    public double of(ToDoubleFunction<Measure> source) {
        double[] values = new double[NAMES.size()];
        measures.forEach(measure -> values[NAMES.indexOf(measure.toString())] = source.applyAsDouble(measure));
        return formula.at(values);
    }

    @Override
    public String toString() {
        return formula.toString();
    }
}
