package org.equipoise.verification.io;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A hidden folder in which files are made before they are renamed into place. It goes when closed or on a signal. */
public final class WorkFolder implements AutoCloseable {
    private static final Pattern NAME = Pattern.compile("\\.equipoise-w?[0-9a-f]+-[0-9]+");
    private static final String OWN_PREFIX =
            ".equipoise-w" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + "-";
    private static final AtomicLong COUNT = new AtomicLong();
    /** A sweep writes thousands of files into one folder, which must not be listed for each. */
    private static final Set<Path> TIDIED = ConcurrentHashMap.newKeySet();

    /** The renames that put the files in place. */
    @FunctionalInterface
    public interface Renames {
        void run() throws IOException;
    }

    /** Something that writes in the folder, and must end before the folder goes. */
    public interface Occupant {
        void stop();
    }

    /** Starts an occupant. */
    @FunctionalInterface
    public interface Start<T extends Occupant> {
        T run() throws IOException;
    }

    private final Path path;
    private final Thread onSignal = new Thread(this::discard);
    private @Nullable Claim claim;
    private @Nullable Occupant occupant;
    private boolean discarded;

    private WorkFolder(Path path) {
        this.path = path;
    }

    /** Creates the parent if need be, and removes what processes that were killed outright left in it. */
    public static WorkFolder in(Path parent) throws IOException {
        if (!Files.isDirectory(parent)) {
            Files.createDirectories(parent);
        }
        if (TIDIED.add(parent.toAbsolutePath())) {
            removeAbandoned(parent);
        }
        WorkFolder work = new WorkFolder(parent.resolve(newName()));
        try {
            work.create();
        } catch (IOException e) {
            work.close();
            throw e;
        }
        return work;
    }

    /** A folder in -Djava.io.tmpdir if that was given, or else in TMPDIR, which Java itself ignores. */
    public static WorkFolder temporary() throws IOException {
        String named = System.getenv().getOrDefault("TMPDIR", "");
        boolean javaDecides = named.isEmpty()
                || ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
                        .anyMatch(option -> option.startsWith("-Djava.io.tmpdir="));
        return in(Path.of(javaDecides ? System.getProperty("java.io.tmpdir") : named)
                .toAbsolutePath());
    }

    /** The hook comes first, so that there is no moment at which a signal would leave the folder behind. */
    private synchronized void create() throws IOException {
        try {
            Runtime.getRuntime().addShutdownHook(onSignal);
        } catch (IllegalStateException alreadyStopping) {
            throw stopped();
        }
        if (path.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.createDirectory(
                    path, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
        } else {
            Files.createDirectory(path);
        }
        claim = Claim.on(path);
    }

    public Path path() {
        return path;
    }

    /** Does the renames unless a signal has arrived. A signal that arrives meanwhile waits until they are done. */
    public synchronized void commit(Renames renames) throws IOException {
        requireOpen();
        renames.run();
    }

    /** Starts the occupant unless a signal has arrived. A later signal stops it before the folder is deleted. */
    public synchronized <T extends Occupant> T admit(Start<T> start) throws IOException {
        requireOpen();
        T started = start.run();
        occupant = started;
        return started;
    }

    /** Throws a {@link CancellationException} if a signal has taken the folder away. */
    public synchronized void requireOpen() {
        if (discarded) {
            throw stopped();
        }
    }

    private static CancellationException stopped() {
        return new CancellationException("stopped by a signal");
    }

    @Override
    public void close() {
        discard();
        try {
            Runtime.getRuntime().removeShutdownHook(onSignal);
        } catch (IllegalStateException ignored) {
            // The process is stopping, and the hook has nothing left to do.
        }
    }

    private synchronized void discard() {
        discarded = true;
        if (occupant != null) {
            occupant.stop();
        }
        if (claim != null) {
            try {
                // NFS cannot remove a folder that holds an open file.
                claim.close();
            } catch (IOException ignored) {
                // The lock ends with the process in any case.
            }
        }
        deleteQuietly(outOfReach());
    }

    /** After a signal, other threads may still be writing here. Under another name the folder gains no more files. */
    private Path outOfReach() {
        try {
            return Files.move(path, path.resolveSibling(newName()), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException stuck) {
            return path;
        }
    }

    private static String newName() {
        return OWN_PREFIX + COUNT.incrementAndGet();
    }

    private static void removeAbandoned(Path parent) {
        try (Stream<Path> entries = Files.list(parent)) {
            entries.filter(WorkFolder::isAbandoned).toList().forEach(WorkFolder::deleteQuietly);
        } catch (IOException | UncheckedIOException ignored) {
            // A folder that cannot be listed may still be written to.
        }
    }

    private static boolean isAbandoned(Path entry) {
        String name = String.valueOf(entry.getFileName());
        return NAME.matcher(name).matches()
                && !name.startsWith(OWN_PREFIX)
                && Files.isDirectory(entry, NOFOLLOW_LINKS)
                && Claim.hasLapsed(entry);
    }

    /** The claim goes last, so that a folder that is half deleted is still known to be abandoned. */
    private static void deleteQuietly(Path tree) {
        Path claim = tree.resolve(Claim.FILE);
        try (Stream<Path> entries = Files.walk(tree)) {
            for (Path entry : entries.skip(1).sorted(Comparator.reverseOrder()).toList()) {
                if (!entry.equals(claim)) {
                    Files.deleteIfExists(entry);
                }
            }
            Files.deleteIfExists(claim);
            Files.deleteIfExists(tree);
        } catch (IOException | UncheckedIOException ignored) {
            // What is left is hidden and harmless, and the next run tries again.
        }
    }
}
