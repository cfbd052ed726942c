package org.equipoise.solver.machines;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.equipoise.solver.Problem;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.fixtures.AllSchemes;
import org.equipoise.solver.fixtures.Workloads;
import org.equipoise.solver.simulation.Simulation;
import org.junit.jupiter.api.Test;

/** A step allocates nothing. Vector loops do until they are compiled, and for ever if one is too long to inline. */
class AllocationTest {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** Prints the schemes whose steps still allocate after the given number of tries. */
    public static void main(String[] arguments) {
        int tries = Integer.getInteger("tries");
        for (Problem problem : List.of(Workloads.burgers(120), Workloads.euler(100))) {
            for (Scheme scheme : AllSchemes.balancedAndStandard(problem.model())) {
                long bytes = 1;
                for (int attempt = 0; attempt < tries && bytes > 0; attempt++) {
                    bytes = allocatedBySteps(Simulation.start(problem, scheme));
                }
                if (bytes > 0) {
                    System.out.println(scheme + " allocates " + bytes + " bytes");
                }
            }
        }
    }

    private static long allocatedBySteps(Simulation simulation) {
        simulation.step(100);
        long before = THREADS.getCurrentThreadAllocatedBytes();
        for (int step = 0; step < 40; step++) {
            simulation.step(100);
        }
        return THREADS.getCurrentThreadAllocatedBytes() - before;
    }

    @Test
    void scalarStepsAllocateNothing() throws Exception {
        assertThat(OtherJvm.run(OtherJvm.HOME, "-XX:TieredStopAtLevel=1 -Dtries=3", AllocationTest.class))
                .isEmpty();
    }

    @Test
    void compiledVectorStepsAllocateNothing() throws Exception {
        assertThat(OtherJvm.run(OtherJvm.HOME, OtherJvm.VECTORS + " -Xbatch -Dtries=300", AllocationTest.class))
                .isEmpty();
    }

    @Test
    void vectorStepsThatAreNeverOptimisedAreCaught() throws Exception {
        String flags = OtherJvm.VECTORS + " -XX:TieredStopAtLevel=1 -Dtries=1";
        assertThat(OtherJvm.run(OtherJvm.HOME, flags, AllocationTest.class)).isNotEmpty();
    }
}
