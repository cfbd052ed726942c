package org.equipoise.verification.checks;

import org.equipoise.verification.cases.Case;

/**
 * A number for the tables on the report's first screen. Each cell of those shows the worst of its checks.
 *
 * @param question {@link Question#BALANCE} for a drift, {@link Question#ORDER} for an order
 * @param model the heading of the table: a model's name, or "files"
 * @param scheme the row: a scheme's label, or the name of a check on files
 * @param column the kind of steady state or of problem, in a word or two
 * @param value the largest drift in epsilons of the solution's size, or the observed order; NaN if there is none
 * @param beside the standard scheme's drift, or the design order; NaN if it is not known
 */
public record Highlight(Question question, String model, String scheme, String column, double value, double beside) {
    public static Highlight drift(Case setup, String state, double epsilons, double ofStandard) {
        return new Highlight(Question.BALANCE, setup.model().name(), setup.schemeLabel(), state, epsilons, ofStandard);
    }

    public static Highlight order(Case setup, String problem, double observed) {
        return new Highlight(
                Question.ORDER,
                setup.model().name(),
                setup.schemeLabel(),
                problem,
                observed,
                setup.scheme().order());
    }

    /** How bad the number is: the drift itself, or the order's distance from the design. */
    public double shortfall() {
        return question != Question.ORDER ? value : Double.isNaN(beside) ? -value : Math.abs(value - beside);
    }
}
