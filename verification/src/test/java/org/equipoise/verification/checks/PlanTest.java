package org.equipoise.verification.checks;

import static org.assertj.core.api.Assertions.assertThat;

import org.equipoise.verification.cases.Samples;
import org.junit.jupiter.api.Test;

class PlanTest {
    /** The command that a failure prints must rerun that check alone. */
    @Test
    void aWholeIdDoesNotSelectTheChecksBelowIt() {
        Plan plan = Harness.plan(Samples.file(
                Samples.BURGERS + Samples.PRESERVATION + Samples.PRESERVATION + "schemes = { order = [1, 2] }"));
        assertThat(plan.matching("a").checks()).hasSize(3);
        assertThat(plan.matching("a/preservation").checks())
                .extracting(PlannedCheck::id)
                .containsExactly("a/preservation");
    }
}
