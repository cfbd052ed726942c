package org.equipoise.solver.benchmarks;

import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.RunnerException;

/** Times steps beside those of the release, and a plug-in and two threads beside the usual run. */
final class HeadlineTable {
    private static final int ROUNDS = 3;

    /** With fewer, a third-order Euler step is still being compiled while it is timed. */
    private static final int WARMUPS = 24;

    private static final String CLASS_PATH = "java.class.path";

    private record Side(String subject, String classPath) {}

    private HeadlineTable() {}

    /** The folder holds the released solver's classes. */
    static void print(String released) throws RunnerException {
        String today = System.getProperty(CLASS_PATH);
        System.out.println("| work | beside | times as fast |");
        System.out.println("| --- | --- | ---: |");
        for (String scheme : List.of("euler-1", "euler-2", "euler-3", "burgers-1", "burgers-3")) {
            String subject = scheme + "-waves-2000";
            printRow(new Side(subject, today), new Side(subject, released + File.pathSeparator + today), "the release");
        }
        for (String model : List.of("euler", "burgers")) {
            String usual = model + "-2-waves-2000";
            printRow(new Side(model + "-2-plugin-2000", today), new Side(usual, today), usual);
        }
        printRow(new Side("euler-1-threads-200000", today), new Side("euler-1-waves-200000", today), "one thread");
    }

    private static void printRow(Side timed, Side other, String otherName) throws RunnerException {
        List<IterationResult> own = new ArrayList<>();
        List<IterationResult> others = new ArrayList<>();
        for (int round = 0; round < ROUNDS; round++) {
            time(timed, own);
            time(other, others);
        }
        Ratio ratio = Ratio.of(Jmh.nanoseconds(own), Jmh.nanoseconds(others), ROUNDS);
        System.out.printf(
                Locale.ROOT,
                "| %s | %s | %.2f ± %.2f |%n",
                timed.subject,
                otherName,
                ratio.value(),
                ratio.value() * ratio.noise());
    }

    // JMH gives a fork the class path that this property holds.
    private static void time(Side side, List<IterationResult> into) throws RunnerException {
        String before = System.setProperty(CLASS_PATH, side.classPath);
        try {
            into.addAll(Jmh.fork(StepBenchmark.class, side.subject, WARMUPS, true));
        } finally {
            System.setProperty(CLASS_PATH, before);
        }
    }
}
