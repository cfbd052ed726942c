package org.equipoise.verification.junit;

import java.util.stream.Stream;
import org.equipoise.verification.checks.Evaluation;
import org.equipoise.verification.checks.Outcome;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;

/** One JUnit test for each check. A number that is known to differ is an aborted test: neither held nor failed. */
public final class CheckTests {
    private CheckTests() {}

    /** For a {@code @TestFactory}. JUnit closes the stream, and with it the evaluation. */
    public static Stream<DynamicTest> of(Evaluation evaluation) {
        return evaluation.plan().checks().stream()
                .map(check -> DynamicTest.dynamicTest(check.id(), () -> assertHeld(evaluation.outcome(check))))
                .onClose(evaluation::close);
    }

    private static void assertHeld(Outcome outcome) {
        switch (outcome.status()) {
            case PASSED -> {}
            case DIFFERS -> Assumptions.abort(outcome.finding().message());
            case FAILED, BROKEN ->
                Assertions.fail(outcome.id() + " " + outcome.status() + ": " + outcome.explanation());
        }
    }
}
