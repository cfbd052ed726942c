package org.equipoise.solver.method;

import java.util.Arrays;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;

/**
 * Shares a pass over a large mesh among threads. The mesh is cut into the same stretches of whole blocks however many
 * threads there are, so the results do not depend on who takes which.
 */
public final class Team {
    /** A pass over some cells, by the worker with a given number. The calling thread is worker 0. */
    @FunctionalInterface
    interface Job {
        double run(int worker, int from, int to);
    }

    private static final int STRETCH = 8 * Block.STRIDE;

    /** Waking a thread for fewer stretches than this would cost more than it saves. */
    private static final int STRETCHES_PER_WORKER = 8;

    /** Waking a thread takes longer than the gap between two passes, so an assistant waits this long for the next. */
    private static final long PATIENCE_NANOS = 200_000;

    private final int end;
    private final int stretch;
    private final double[] results;
    private final Assistant[] assistants;
    private final AtomicIntegerArray open;
    private final AtomicInteger unfinished = new AtomicInteger();
    private final AtomicInteger passes = new AtomicInteger();
    private Job job = (worker, from, to) -> 0;
    private volatile boolean failed;

    /** A physics that is not {@linkplain Physics#isLocal local} gets the whole mesh at once, on one thread. */
    public Team(Grid grid, Physics physics, int threads) {
        int cells = grid.mesh.cells();
        end = grid.end;
        stretch = physics.isLocal() ? STRETCH : cells;
        results = new double[(cells - 1) / stretch + 1];
        open = new AtomicIntegerArray(results.length);
        assistants = new Assistant[Math.max(1, Math.min(threads, results.length / STRETCHES_PER_WORKER)) - 1];
        Arrays.setAll(assistants, index -> new Assistant(index + 1));
    }

    public int size() {
        return assistants.length + 1;
    }

    double sum(Job job) {
        run(job);
        double sum = 0;
        for (double result : results) {
            sum += result;
        }
        return sum;
    }

    double largest(Job job) {
        run(job);
        double largest = 0;
        for (double result : results) {
            largest = Math.max(largest, result);
        }
        return largest;
    }

    private void run(Job job) {
        this.job = job;
        // A pass that has failed is repeated in order, so that it always reports the same cell.
        if (assistants.length == 0 || !runTogether()) {
            for (int index = 0; index < results.length; index++) {
                runStretch(0, index);
            }
        }
    }

    // The wait is for one stretch, too short to sleep through. Yielding helps an assistant that shares this core.
    @SuppressWarnings("ThreadPriorityCheck")
    private boolean runTogether() {
        failed = false;
        unfinished.set(results.length);
        for (int index = 0; index < results.length; index++) {
            open.set(index, 1);
        }
        passes.incrementAndGet();
        for (Assistant assistant : assistants) {
            assistant.wake();
        }
        takeStretches(0);
        while (unfinished.get() > 0) {
            Thread.yield();
        }
        return !failed;
    }

    // Each worker begins with the same stretches every time, which its core's cache may still hold.
    private void takeStretches(int worker) {
        for (int step = 0; step < results.length; step++) {
            int index = (worker * (results.length / size()) + step) % results.length;
            if (open.get(index) == 1 && open.compareAndSet(index, 1, 0)) {
                try {
                    runStretch(worker, index);
                } catch (RuntimeException | Error e) {
                    failed = true;
                } finally {
                    unfinished.decrementAndGet();
                }
            }
        }
    }

    private void runStretch(int worker, int index) {
        int from = Grid.GHOSTS + index * stretch;
        results[index] = job.run(worker, from, from + Math.min(stretch, end - from));
    }

    /** Nobody waits for an assistant to arrive, so a busy pool only makes a run slower. */
    private final class Assistant implements Runnable {
        private final int worker;
        private final AtomicBoolean awake = new AtomicBoolean();

        Assistant(int worker) {
            this.worker = worker;
        }

        void wake() {
            if (awake.compareAndSet(false, true)) {
                ForkJoinPool.commonPool().execute(this);
            }
        }

        @Override
        public void run() {
            int pass;
            do {
                pass = passes.get();
                takeStretches(worker);
                long idleSince = System.nanoTime();
                while (passes.get() == pass && System.nanoTime() - idleSince < PATIENCE_NANOS) {
                    Thread.onSpinWait();
                }
            } while (passes.get() != pass);
            awake.set(false);
        }
    }
}
