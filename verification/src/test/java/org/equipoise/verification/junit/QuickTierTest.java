package org.equipoise.verification.junit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.equipoise.verification.cases.CaseLibrary;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.checks.Evaluator;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.checks.Planner;
import org.equipoise.verification.checks.Tier;
import org.equipoise.verification.runs.Runner;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;

/** The checks of {@code equipoise verify}, as tests. {@code -Dchecks=GLOB} selects some. */
@Tag("checks")
class QuickTierTest {
    @TestFactory
    Stream<DynamicTest> builtInChecks() {
        Plan plan = new Planner(Parts.builtIn(), List.of())
                .plan(CaseLibrary.builtIn())
                .inTier(Tier.QUICK)
                .matching(System.getProperty("checks", "*"));
        assertThat(plan.checks()).as("the selected checks").isNotEmpty();
        return CheckTests.of(
                Evaluator.using(Runner.DEFAULT).withoutIllustrations().start(plan));
    }
}
