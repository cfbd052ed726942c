package org.equipoise.verification.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import java.io.Closeable;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;

/**
 * Marks a folder as in use, with a file that its process keeps locked. A process id would not do, since it means
 * nothing in another container or on another node.
 */
final class Claim implements Closeable {
    static final String FILE = ".claim";

    /**
     * On some cluster file systems a node cannot see another node's locks. So a folder of another machine counts as
     * abandoned only after it has been idle this long.
     */
    private static final Duration LONGEST_IDLE = Duration.ofDays(30);

    private static final String MACHINE = machine();

    private final RandomAccessFile file;

    private Claim(RandomAccessFile file) {
        this.file = file;
    }

    static Claim on(Path folder) throws IOException {
        RandomAccessFile file = new RandomAccessFile(folder.resolve(FILE).toFile(), "rw");
        try {
            if (file.getChannel().tryLock() != null) {
                file.write(MACHINE.getBytes(UTF_8));
            }
        } catch (IOException ignored) {
            // The file stays empty, so others leave the folder alone until it has long been idle.
        }
        return new Claim(file);
    }

    /** Never ask this of the process's own folder: closing any descriptor of a file drops the process's locks on it. */
    static boolean hasLapsed(Path folder) {
        Path file = folder.resolve(FILE);
        try {
            if (!Files.isRegularFile(file, NOFOLLOW_LINKS) || Files.size(file) == 0) {
                return isLongIdle(folder);
            }
            try (RandomAccessFile claim = new RandomAccessFile(file.toFile(), "r")) {
                return (MACHINE.equals(claim.readLine()) || isLongIdle(folder))
                        && claim.getChannel().tryLock(0, Long.MAX_VALUE, true) != null;
            }
        } catch (IOException | UncheckedIOException | OverlappingFileLockException inDoubt) {
            return false;
        }
    }

    private static boolean isLongIdle(Path folder) throws IOException {
        long longAgo = System.currentTimeMillis() - LONGEST_IDLE.toMillis();
        try (Stream<Path> entries = Files.walk(folder)) {
            return entries.allMatch(entry -> entry.toFile().lastModified() < longAgo);
        }
    }

    /** Names the kernel by its boot id, since all containers on one kernel see each other's locks. */
    private static String machine() {
        try (InputStream id = new FileInputStream("/proc/sys/kernel/random/boot_id")) {
            return new String(id.readAllBytes(), UTF_8).strip();
        } catch (IOException notLinux) {
            try {
                return InetAddress.getLocalHost().getHostName();
            } catch (IOException nameless) {
                return "";
            }
        }
    }

    @Override
    public void close() throws IOException {
        file.close();
    }
}
