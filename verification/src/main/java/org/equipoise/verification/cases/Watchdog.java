package org.equipoise.verification.cases;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;

/** Runs a user's code on a thread of its own, so that code that never returns cannot stop the command. */
public final class Watchdog {
    private static final int TICKS_PER_SECOND = 10;
    /** Work that uses no processor time may be blocked, or only waiting its turn, and gets this many times as long. */
    private static final int PATIENCE = 20;

    /** The work made no progress. Java cannot end its thread, which goes on until the process does. */
    public static final class StuckException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        StuckException(int seconds, StackTraceElement[] where) {
            super("did not return within " + seconds + " s");
            setStackTrace(where);
        }
    }

    private Watchdog() {}

    /**
     * The work's result, or whatever it throws.
     *
     * @param progress gives a new value whenever the work has moved on
     * @throws StuckException with the work's own stack, if the progress stands still for that much processor time
     */
    public static <T> T run(Supplier<T> work, Supplier<?> progress, int seconds) {
        FutureTask<T> task = new FutureTask<>(work::get);
        Thread thread = new Thread(task, "equipoise-part");
        thread.setDaemon(true);
        thread.start();
        try {
            Object seen = progress.get();
            // Ticks are counted, and no clock is read, so that a suspended process does not look stuck.
            int idleTicks = 0;
            double busyBefore = 0;
            while (true) {
                try {
                    return task.get(1000 / TICKS_PER_SECOND, TimeUnit.MILLISECONDS);
                } catch (TimeoutException stillWorking) {
                    Object now = progress.get();
                    double busy = processorSeconds(thread);
                    if (!Objects.equals(now, seen)) {
                        seen = now;
                        idleTicks = 0;
                        busyBefore = busy;
                    } else if (busy - busyBefore > seconds || ++idleTicks > PATIENCE * seconds * TICKS_PER_SECOND) {
                        throw new StuckException(seconds, thread.getStackTrace());
                    }
                }
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the work was stopped");
        } finally {
            task.cancel(true);
        }
    }

    /** Not positive where Java cannot tell, or once the thread has ended. */
    private static double processorSeconds(Thread thread) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        return threads.isThreadCpuTimeSupported() ? threads.getThreadCpuTime(thread.getId()) / 1e9 : 0;
    }
}
