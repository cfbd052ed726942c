package org.equipoise.verification.theory;

import java.util.function.DoublePredicate;

/**
 * A number in a case file's {@code [model]} table.
 *
 * @param symbol its name in formulas
 * @param usual its value where the table gives none, or NaN if it must be given
 * @param rule what is said of a value that is not valid
 */
public record Parameter(String key, String symbol, double usual, DoublePredicate valid, String rule) {
    public boolean isRequired() {
        return Double.isNaN(usual);
    }
}
