package org.equipoise.verification.external;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;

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

    static Program run(List<String> command, Path folder, double seconds) throws IOException {
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        Thread onSignal = new Thread(() -> stop(process));
        try {
            Runtime.getRuntime().addShutdownHook(onSignal);
            process.getOutputStream().close();
            Transcript transcript = new Transcript();
            Thread reader = new Thread(() -> transcript.drain(process.getInputStream()), "equipoise-log");
            reader.setDaemon(true);
            reader.start();
            boolean ended = process.waitFor((long) Math.ceil(1000 * seconds), TimeUnit.MILLISECONDS);
            stop(process);
            reader.join(MILLISECONDS_TO_DRAIN);
            return new Program(ended ? OptionalInt.of(process.exitValue()) : OptionalInt.empty(), transcript.text());
        } catch (InterruptedException | IllegalStateException stopping) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the run was stopped");
        } finally {
            stop(process);
            forget(onSignal);
        }
    }

    /** With its children, since a launcher such as mpirun or a script is seldom the one at work. */
    private static void stop(Process process) {
        if (process.isAlive()) {
            List<ProcessHandle> children = process.descendants().toList();
            // Process.destroy would also close the pipe, and lose the last lines.
            process.toHandle().destroyForcibly();
            children.forEach(ProcessHandle::destroyForcibly);
        }
    }

    private static void forget(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException ignored) {
            // This process is stopping too, and the hook has nothing left to do.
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

        /** The second half is a ring. */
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
