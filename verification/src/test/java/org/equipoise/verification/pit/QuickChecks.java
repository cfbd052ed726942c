package org.equipoise.verification.pit;

import com.google.auto.service.AutoService;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.equipoise.verification.cases.CaseLibrary;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.checks.Evaluator;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.checks.PlannedCheck;
import org.equipoise.verification.checks.Planner;
import org.equipoise.verification.checks.Published;
import org.equipoise.verification.checks.Tier;
import org.equipoise.verification.runs.Runner;
import org.pitest.classinfo.ClassByteArraySource;
import org.pitest.help.PitHelpError;
import org.pitest.testapi.Configuration;
import org.pitest.testapi.Description;
import org.pitest.testapi.ResultCollector;
import org.pitest.testapi.TestGroupConfig;
import org.pitest.testapi.TestPluginFactory;
import org.pitest.testapi.TestSuiteFinder;
import org.pitest.testapi.TestUnit;
import org.pitest.testapi.TestUnitFinder;

/**
 * Shows PIT each check of the quick tier as a test of its own. A mutant then meets only the checks that reach its line,
 * the fastest first, until one fails. No baseline is read.
 */
@AutoService(TestPluginFactory.class)
public final class QuickChecks implements TestPluginFactory {
    @Override
    public String name() {
        return "quick-checks";
    }

    @Override
    public String description() {
        return "The checks of the quick tier";
    }

    @Override
    public Configuration createTestFrameworkConfiguration(
            TestGroupConfig groups,
            ClassByteArraySource source,
            Collection<String> runners,
            Collection<String> methods) {
        return new Configuration() {
            @Override
            public TestSuiteFinder testSuiteFinder() {
                return type -> List.of();
            }

            @Override
            public TestUnitFinder testUnitFinder() {
                return (type, listener) -> type == QuickChecks.class ? all() : List.of();
            }

            @Override
            public Optional<PitHelpError> verifyEnvironment() {
                return Optional.empty();
            }
        };
    }

    private static List<TestUnit> all() {
        return new Planner(Parts.builtIn(), List.of())
                .plan(CaseLibrary.builtIn()).inTier(Tier.QUICK).checks().stream()
                        .<TestUnit>map(OneCheck::new)
                        .toList();
    }

    /** A check that "differs" pins our own value, and so is a baseline by another name. */
    private static boolean catches(Outcome outcome) {
        Published cell = outcome.finding().published();
        return outcome.status().failsTheBuild()
                && (cell == null || cell.reason().isEmpty());
    }

    private record OneCheck(PlannedCheck check) implements TestUnit {
        @Override
        public Description getDescription() {
            return new Description(check.id(), QuickChecks.class);
        }

        @Override
        public void execute(ResultCollector collector) {
            collector.notifyStart(getDescription());
            try {
                Outcome outcome = Evaluator.using(Runner.DEFAULT)
                        .withThreads(1)
                        .withoutIllustrations()
                        .evaluate(new Plan(List.of(check)))
                        .get(0);
                if (catches(outcome)) {
                    throw new AssertionError(outcome.finding().message());
                }
                collector.notifyEnd(getDescription());
            } catch (RuntimeException | AssertionError failure) {
                collector.notifyEnd(getDescription(), failure);
            }
        }
    }
}
