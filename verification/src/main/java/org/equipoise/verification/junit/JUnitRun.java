package org.equipoise.verification.junit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.equipoise.verification.checks.Evaluation;
import org.equipoise.verification.checks.Outcome;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.engine.JupiterTestEngine;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.core.LauncherConfig;
import org.junit.platform.launcher.core.LauncherDiscoveryRequestBuilder;
import org.junit.platform.launcher.core.LauncherFactory;
import org.junit.platform.launcher.listeners.SummaryGeneratingListener;

/**
 * The checks of an evaluation, run on the JUnit Platform in this process.
 *
 * @param outcomes in the plan's order
 * @param held whether JUnit saw no failure
 */
public record JUnitRun(List<Outcome> outcomes, boolean held) {
    /** JUnit makes the test instance itself, on the launching thread, so this is how the tests reach it. */
    private static final ThreadLocal<Stream<DynamicTest>> TESTS = new ThreadLocal<>();

    static final class Checks {
        @TestFactory
        Stream<DynamicTest> checks() {
            return TESTS.get();
        }
    }

    public static JUnitRun of(Evaluation evaluation) {
        List<Outcome> outcomes = new ArrayList<>();
        SummaryGeneratingListener listener = new SummaryGeneratingListener();
        TESTS.set(CheckTests.of(evaluation, outcomes::add));
        try {
            LauncherFactory.create(LauncherConfig.builder()
                            .enableTestEngineAutoRegistration(false)
                            .enableTestExecutionListenerAutoRegistration(false)
                            .enableLauncherSessionListenerAutoRegistration(false)
                            .addTestEngines(new JupiterTestEngine())
                            .build())
                    .execute(
                            LauncherDiscoveryRequestBuilder.request()
                                    .selectors(DiscoverySelectors.selectClass(Checks.class))
                                    .enableImplicitConfigurationParameters(false)
                                    .build(),
                            listener);
        } finally {
            TESTS.remove();
        }
        if (outcomes.size() < evaluation.plan().checks().size()) {
            throw listener.getSummary().getFailures().stream()
                    .map(failure -> failure.getException())
                    .filter(RuntimeException.class::isInstance)
                    .map(RuntimeException.class::cast)
                    .findFirst()
                    .orElseGet(() -> new IllegalStateException("JUnit did not run every check"));
        }
        return new JUnitRun(List.copyOf(outcomes), listener.getSummary().getTotalFailureCount() == 0);
    }
}
