package org.equipoise.verification.cli;

import java.io.PrintWriter;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;

/**
 * Shows the fraction of some work that is done: a bar with the time left on a terminal, and a line now and then in a
 * log. Work that ends quickly shows nothing. It may be told from any thread.
 */
final class Progress implements DoubleConsumer, AutoCloseable {
    private static final int WIDTH = 30;
    private static final long FIRST_BAR_MILLIS = 500;
    private static final long BAR_MILLIS = 100;
    private static final long LINE_MILLIS = 10_000;
    private static final long YEAR_SECONDS = 365L * 24 * 3600;
    private static final String CLEAR_LINE = "\r\033[K";

    private final String task;
    private final PrintWriter err;
    private final boolean terminal;
    private final LongSupplier clock;
    private final long start;
    private long next;
    private boolean barShown;

    Progress(String task, PrintWriter err) {
        this(task, err, Console.errIsTerminal(), () -> System.nanoTime() / 1_000_000);
    }

    Progress(String task, PrintWriter err, boolean terminal, LongSupplier clockMillis) {
        this.task = task;
        this.err = err;
        this.terminal = terminal;
        this.clock = clockMillis;
        this.start = clockMillis.getAsLong();
        this.next = terminal ? FIRST_BAR_MILLIS : LINE_MILLIS;
    }

    @Override
    public synchronized void accept(double fraction) {
        long elapsed = clock.getAsLong() - start;
        if (elapsed < next || !(fraction > 0)) {
            return;
        }
        double done = Math.min(1, fraction);
        String state = (int) (100 * done) + "%, " + duration(elapsed * (1 - done) / done / 1000) + " left";
        if (terminal) {
            int filled = (int) (WIDTH * done);
            err.print(CLEAR_LINE + task + " [" + "#".repeat(filled) + "-".repeat(WIDTH - filled) + "] " + state);
            barShown = true;
        } else {
            err.println(task + ": " + state);
        }
        err.flush();
        // Lines grow sparser as the work goes on, so that a run of hours does not fill the log.
        next = elapsed + (terminal ? BAR_MILLIS : Math.max(LINE_MILLIS, elapsed / 5));
    }

    private static String duration(double seconds) {
        if (seconds > YEAR_SECONDS) {
            return "over a year";
        }
        if (seconds < 100) {
            return "about " + (long) Math.ceil(seconds) + " s";
        }
        return "about " + (seconds < 6000 ? Math.round(seconds / 60) + " min" : Math.round(seconds / 3600) + " h");
    }

    @Override
    public synchronized void close() {
        next = Long.MAX_VALUE;
        if (barShown) {
            err.print(CLEAR_LINE);
            err.flush();
        }
    }
}
