package org.equipoise.solver.benchmarks;

import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;
import org.openjdk.jmh.results.IterationResult;
import org.openjdk.jmh.runner.RunnerException;

/** Times schemes beside their baselines. */
final class SchemeTable {
    private static final int ROUNDS = 2;
    private static final int WARMUPS = 12;

    private final List<Subject> subjects;
    private final Map<Subject, List<IterationResult>> iterations = new LinkedHashMap<>();

    /** Each round goes through all subjects, so that a slow spell of the machine shows as noise. */
    SchemeTable(List<Subject> subjects) throws RunnerException {
        this.subjects = subjects;
        subjects.stream()
                .flatMap(subject -> Stream.of(subject.baseline(), subject))
                .forEach(subject -> iterations.putIfAbsent(subject, new ArrayList<>()));
        for (int round = 0; round < ROUNDS; round++) {
            for (Subject subject : iterations.keySet()) {
                boolean vectors = !subject.variant().equals(Subject.SCALAR);
                int warmups = subject.variant().equals(Subject.PLAIN) ? WARMUPS / 2 : WARMUPS + 4 * subject.order();
                iterations.get(subject).addAll(Jmh.fork(StepBenchmark.class, subject.name(), warmups, vectors));
            }
        }
    }

    Map<String, Ratio> ratios() {
        Map<String, Ratio> ratios = new LinkedHashMap<>();
        subjects.forEach(subject -> ratios.put(subject.name(), ratio(subject)));
        return ratios;
    }

    void print() {
        System.out.println("| scheme | million cell-steps/s | times the baseline | bytes/step | bytes/cell |");
        System.out.println("| --- | ---: | ---: | ---: | ---: |");
        for (Subject subject : iterations.keySet()) {
            Ratio ratio = ratio(subject);
            System.out.printf(
                    Locale.ROOT,
                    "| %s | %.1f | %.1f ± %.1f | %.0f | %s |%n",
                    subject.name(),
                    1000 / perCellStep(subject).getPercentile(50),
                    ratio.value(),
                    ratio.value() * ratio.noise(),
                    total(subject, "bytes") / total(subject, "steps"),
                    subject.cells() > Subject.USUAL_CELLS ? String.valueOf(bytesPerCell(subject)) : "");
        }
        for (Subject fifth : subjects) {
            Subject third = new Subject(fifth.model(), 3, fifth.variant(), fifth.cells());
            if (fifth.order() == 5 && iterations.containsKey(third)) {
                Ratio cost = Ratio.of(perCellStep(third), perCellStep(fifth), ROUNDS);
                System.out.printf(Locale.ROOT, "%n%s costs %.1f times %s.%n", fifth.name(), cost.value(), third.name());
            }
        }
    }

    private Ratio ratio(Subject subject) {
        return Ratio.of(perCellStep(subject), perCellStep(subject.baseline()), ROUNDS);
    }

    private DescriptiveStatistics perCellStep(Subject subject) {
        DescriptiveStatistics times = new DescriptiveStatistics();
        for (double perStep : Jmh.nanoseconds(iterations.get(subject)).getValues()) {
            times.addValue(perStep / subject.cells());
        }
        return times;
    }

    private double total(Subject subject, String counter) {
        return iterations.get(subject).stream()
                .mapToDouble(iteration ->
                        iteration.getSecondaryResults().get(counter).getScore())
                .sum();
    }

    private static long bytesPerCell(Subject subject) {
        long before = heapInUse();
        Runnable step = subject.start(subject.problem());
        step.run();
        long held = heapInUse() - before;
        Reference.reachabilityFence(step);
        return held / subject.cells();
    }

    private static long heapInUse() {
        System.gc();
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }
}
