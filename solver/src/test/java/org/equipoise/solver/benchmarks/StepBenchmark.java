package org.equipoise.solver.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.equipoise.solver.Problem;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** One step of a perturbed steady shock. The run starts afresh, untimed, while the perturbation is still on its way. */
@State(Scope.Thread)
public class StepBenchmark {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    @Param("euler-1-roe-2000")
    public String subject = "";

    private Runnable step = () -> {};
    private int stepsLeft;

    /** JMH's own allocation profiler would count the restarts too. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Allocation {
        public long bytes;
        public long steps;
    }

    @Setup(Level.Invocation)
    public void restartWhenDue() {
        if (stepsLeft-- == 0) {
            Subject timed = Subject.named(subject);
            Problem problem = timed.problem();
            step = timed.start(problem);
            // The first step fills tables.
            step.run();
            stepsLeft = 2 * timed.cells();
        }
    }

    @Benchmark
    public void step(Allocation allocation) {
        long before = THREADS.getCurrentThreadAllocatedBytes();
        step.run();
        allocation.bytes += THREADS.getCurrentThreadAllocatedBytes() - before;
        allocation.steps++;
    }
}
