package org.equipoise.verification.assertions;

import java.nio.file.Path;
import org.assertj.core.api.AbstractAssert;
import org.equipoise.verification.analysis.PublishedNumber;
import org.equipoise.verification.checks.published.PublishedTable;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Numbers;

/** Sets a number against a printed one, whose last digit gives the tolerance. NaN agrees with nothing. */
public final class ValueAssert extends AbstractAssert<ValueAssert, Double> {
    ValueAssert(double value) {
        super(value, ValueAssert.class);
    }

    /** It would be printed like this: {@code "1.89"} allows 1.885 to 1.895. A smaller value is a mismatch too. */
    public ValueAssert agreesWith(String printed) {
        return agreesWith(PublishedNumber.of(printed), "");
    }

    /** It is no larger in size than this, for a published error whose digits are rounding noise. */
    public ValueAssert isAtOrBelow(String printed) {
        PublishedNumber bound = PublishedNumber.of(printed);
        if (!bound.bounds(actual)) {
            throw failure("the value is %s; expected at most %s", Numbers.exact(actual), bound);
        }
        return this;
    }

    /**
     * It {@linkplain #agreesWith agrees with} one cell of a CSV table, whose rows are named by their first cell. A
     * missing file, row or column fails.
     */
    public ValueAssert agreesWithTable(Path table, String row, String column) {
        String place = " (" + table + ": " + row + ", " + column + ")";
        String printed;
        try {
            printed = PublishedTable.read(table).cell(row, column);
        } catch (BadInputException e) {
            throw failure("the published value is missing: %s", e.getMessage());
        }
        return agreesWith(
                PublishedNumber.parse(printed).orElseThrow(() -> failure("'%s' is not a number%s", printed, place)),
                place);
    }

    private ValueAssert agreesWith(PublishedNumber published, String place) {
        if (!published.matches(actual)) {
            throw failure(
                    "the value is %s; expected %s ± %s%s",
                    Numbers.exact(actual), published, Numbers.brief(published.tolerance()), place);
        }
        return this;
    }
}
