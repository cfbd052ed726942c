package org.equipoise.verification.runs.program;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.equipoise.verification.io.WorkFolder;

/**
 * One execution of a program, with no shell and no input.
 *
 * @param status its exit status; empty if it ran out of time
 * @param printed its standard output and error together, without the middle if they are long
 */
record Program(OptionalInt status, String printed) {
    private static final int BYTES_AT_EACH_END = 16_000;

    /** A child that was left running can hold the pipe open for ever. */
    private static final long MILLISECONDS_TO_DRAIN = 2000;

    static Program run(List<String> command, WorkFolder folder, double seconds) throws IOException {
        ProcessGroup group = folder.admit(() -> ProcessGroup.start(command, folder.path()));
        Process process = group.leader();
        try {
            process.getOutputStream().close();
            Transcript transcript = new Transcript();
            Thread reader = new Thread(() -> transcript.drain(process.getInputStream()), "equipoise-log");
            reader.setDaemon(true);
            reader.start();
            boolean ended = process.waitFor((long) Math.ceil(1000 * seconds), TimeUnit.MILLISECONDS);
            group.stop();
            folder.requireOpen();
            reader.join(MILLISECONDS_TO_DRAIN);
            return new Program(ended ? OptionalInt.of(process.exitValue()) : OptionalInt.empty(), transcript.text());
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the run was stopped");
        }
    }

    private static final class Transcript {
        private final byte[] kept = new byte[2 * BYTES_AT_EACH_END];
        private long total;

        void drain(InputStream stream) {
            byte[] block = new byte[8192];
            try (stream) {
                for (int count = stream.read(block); count >= 0; count = stream.read(block)) {
                    add(block, count);
                }
            } catch (IOException ignored) {
                // The pipe closes when the program is stopped; what came before is kept.
            }
        }

        private synchronized void add(byte[] block, int count) {
            for (int i = 0; i < count; i++) {
                kept[place(total++)] = block[i];
            }
        }

        /** The first half of the buffer keeps the first bytes. The second half wraps round, to keep the last. */
        private static int place(long index) {
            return (int) (index < BYTES_AT_EACH_END ? index : BYTES_AT_EACH_END + index % BYTES_AT_EACH_END);
        }

        synchronized String text() {
            if (total <= kept.length) {
                return new String(kept, 0, (int) total, UTF_8);
            }
            byte[] end = new byte[BYTES_AT_EACH_END];
            for (int i = 0; i < end.length; i++) {
                end[i] = kept[place(total - end.length + i)];
            }
            return new String(kept, 0, BYTES_AT_EACH_END, UTF_8) + "\n[" + (total - kept.length) + " bytes left out]\n"
                    + new String(end, UTF_8);
        }
    }
}
