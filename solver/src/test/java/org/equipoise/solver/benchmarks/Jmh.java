package org.equipoise.solver.benchmarks;

import java.util.Collection;
import java.util.concurrent.TimeUnit;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs one benchmark in a fresh JVM. */
final class Jmh {
    private Jmh() {}

    static Collection<IterationResult> fork(Class<?> benchmark, String subject, int warmups, boolean vectors)
            throws RunnerException {
        System.err.println("timing " + subject);
        return new Runner(new OptionsBuilder()
                        .include(benchmark.getName())
                        .param("subject", subject)
                        .mode(Mode.AverageTime)
                        .timeUnit(TimeUnit.NANOSECONDS)
                        .forks(1)
                        .warmupIterations(warmups)
                        .warmupTime(TimeValue.milliseconds(250))
                        .measurementIterations(5)
                        .measurementTime(TimeValue.milliseconds(150))
                        // With -Xbatch, warming up takes a number of calls rather than a share of the compiler's time.
                        .jvmArgs(
                                "--add-modules=jdk.incubator.vector",
                                "-Dequipoise.vectors=" + (vectors ? "on" : "off"),
                                "-XX:+UseSerialGC",
                                "-XX:ActiveProcessorCount=" + (subject.contains(Subject.THREADS) ? 2 : 1),
                                "-Xbatch")
                        .verbosity(VerboseMode.SILENT)
                        .shouldFailOnError(true)
                        .build())
                .runSingle()
                .getAggregatedResult()
                .getIterationResults();
    }

    static DescriptiveStatistics nanoseconds(Collection<IterationResult> iterations) {
        return new DescriptiveStatistics(iterations.stream()
                .mapToDouble(iteration -> iteration.getPrimaryResult().getScore())
                .toArray());
    }
}
