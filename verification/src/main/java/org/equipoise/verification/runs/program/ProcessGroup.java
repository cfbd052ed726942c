package org.equipoise.verification.runs.program;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.File;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.equipoise.verification.io.WorkFolder;
import org.jspecify.annotations.Nullable;

/**
 * A program and all that it starts, since a script or mpirun is seldom the one at work. A child whose parent has
 * ended is no longer a descendant. Linux still shows it by its session, or if it has left that too, by a variable
 * that it inherited.
 */
final class ProcessGroup implements WorkFolder.Occupant {
    private static final String MARK = "EQUIPOISE_RUN";
    private static final Duration GRACE = Duration.ofSeconds(2);
    private static final Duration PAUSE = Duration.ofMillis(10);

    private final Process leader;
    private final String mark;
    private final Set<ProcessHandle> known = new LinkedHashSet<>();
    private final @Nullable Process guard;
    private boolean stopped;

    private ProcessGroup(Process leader, String mark, @Nullable Process guard) {
        this.guard = guard;
        this.leader = leader;
        this.mark = mark;
    }

    static ProcessGroup start(List<String> command, Path folder) throws IOException {
        // A missing program is started directly, so that Java's own error says what is wrong.
        Optional<String> setsid =
                find(command.get(0)).flatMap(program -> find("setsid")).map(Path::toString);
        ProcessBuilder builder = new ProcessBuilder(
                        Stream.concat(setsid.stream(), command.stream()).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        String mark = String.valueOf(folder.getFileName());
        builder.environment().put(MARK, mark);
        Process guard = setsid.isPresent() ? postGuard(setsid.get()) : null;
        ProcessGroup group;
        try {
            group = new ProcessGroup(builder.start(), mark, guard);
        } catch (IOException e) {
            dismiss(guard);
            throw e;
        }
        group.tellGuard();
        return group;
    }

    /** The executable file that a name or an absolute path stands for. */
    static Optional<Path> find(String program) {
        return Stream.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1))
                .map(entry -> new File(program).isAbsolute() ? new File(program) : new File(entry, program))
                .filter(file -> file.isFile() && file.canExecute())
                .findFirst()
                .map(file -> file.toPath().toAbsolutePath());
    }

    /**
     * The program has its own session, so it would go on if this process were killed outright. The guard is a shell
     * that reads a pipe from us, and kills the program when the pipe closes. We wait for its first line, which shows
     * that it has left our session and cannot be killed along with us.
     */
    private static Process postGuard(String setsid) throws IOException {
        Process guard = new ProcessBuilder(
                        setsid, "/bin/sh", "-c", "echo; read group && { read end; kill -s KILL -- -$group; }")
                .start();
        guard.getInputStream().read();
        return guard;
    }

    private void tellGuard() {
        try {
            if (guard != null) {
                guard.getOutputStream().write(Long.toString(leader.pid()).getBytes(ISO_8859_1));
                guard.getOutputStream().write('\n');
                guard.getOutputStream().flush();
            }
        } catch (IOException ignored) {
            // Every other ending still stops the program.
        }
    }

    private static void dismiss(@Nullable Process guard) {
        if (guard != null) {
            guard.destroyForcibly();
        }
    }

    Process leader() {
        return leader;
    }

    /** Sends TERM to every member, and KILL to those that are still there after the grace period. */
    @Override
    public synchronized void stop() {
        if (stopped) {
            return;
        }
        stopped = true;
        boolean interrupted = Thread.interrupted();
        List<ProcessHandle> left = members();
        // Process.destroy would also close the pipe, and lose the last lines.
        left.forEach(ProcessHandle::destroy);
        for (long start = System.nanoTime(); !left.isEmpty() && isWithinGrace(start); left = members()) {
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        // A member can start another just before it dies.
        for (long start = System.nanoTime(); !left.isEmpty() && isWithinGrace(start); left = members()) {
            left.forEach(ProcessHandle::destroyForcibly);
            LockSupport.parkNanos(PAUSE.toNanos());
        }
        dismiss(guard);
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    private static boolean isWithinGrace(long start) {
        return System.nanoTime() - start < GRACE.toNanos();
    }

    private List<ProcessHandle> members() {
        known.add(leader.toHandle());
        Stat.of(ProcessHandle.current())
                .ifPresent(own -> ProcessHandle.allProcesses()
                        .filter(process -> belongs(process, own.started()))
                        .forEach(known::add));
        known.removeIf(process ->
                !process.isAlive() || Stat.of(process).filter(Stat::ended).isPresent());
        known.addAll(known.stream()
                .filter(process -> process.parent().filter(known::contains).isEmpty())
                .flatMap(ProcessHandle::descendants)
                .toList());
        return List.copyOf(known);
    }

    private boolean belongs(ProcessHandle process, long earliestStart) {
        return Stat.of(process)
                .filter(stat -> stat.started() >= earliestStart)
                .filter(stat -> stat.session() == leader.pid()
                        || read(process, "environ").contains(MARK + "=" + mark + "\0"))
                .isPresent();
    }

    /** What Linux tells of a process. One that has ended stays listed until its parent asks for its status. */
    private record Stat(boolean ended, long session, long started) {
        static Optional<Stat> of(ProcessHandle process) {
            String text = read(process, "stat");
            String[] fields = text.substring(text.lastIndexOf(')') + 1).strip().split(" ", -1);
            return fields.length < 20
                    ? Optional.empty()
                    : Optional.of(
                            new Stat(fields[0].equals("Z"), Long.parseLong(fields[3]), Long.parseLong(fields[19])));
        }
    }

    private static String read(ProcessHandle process, String name) {
        try (InputStream in = new FileInputStream("/proc/" + process.pid() + "/" + name)) {
            return new String(in.readAllBytes(), ISO_8859_1);
        } catch (IOException goneOrNotOurs) {
            return "";
        }
    }
}
