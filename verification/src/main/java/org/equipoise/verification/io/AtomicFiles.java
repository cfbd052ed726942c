package org.equipoise.verification.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;

/**
 * Writes a file whole or not at all, in UTF-8, creating its folder. A failure leaves the previous file as it was and
 * throws a {@link BadInputException} that names the file.
 */
public final class AtomicFiles {
    /** Writes a file's content piece by piece. */
    @FunctionalInterface
    public interface Content<T> {
        void writeTo(T out) throws IOException;
    }

    private AtomicFiles() {}

    public static void write(Path file, String text) {
        replace(file, out -> out.write(text.getBytes(UTF_8)));
    }

    /** For content that is too large to hold in memory. */
    public static void write(Path file, Content<Writer> content) {
        replace(file, out -> {
            Writer writer = new BufferedWriter(new OutputStreamWriter(out, UTF_8), 1 << 16);
            content.writeTo(writer);
            writer.flush();
        });
    }

    private static void replace(Path file, Content<OutputStream> content) {
        if (Files.isDirectory(file)) {
            throw new BadInputException(file + ": this is a folder; name a file to write");
        }
        try {
            if (OutputPaths.isStream(file)) {
                try (OutputStream out = Files.newOutputStream(file, WRITE, APPEND)) {
                    content.writeTo(out);
                }
            } else {
                renameOver(OutputPaths.target(file), content);
            }
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    private static void renameOver(Path target, Content<OutputStream> content) throws IOException {
        OutputPaths.requireNotReadOnly(target);
        try (WorkFolder work = WorkFolder.in(target.resolveSibling(""))) {
            Path draft = work.path().resolve("draft");
            try (FileChannel channel = FileChannel.open(draft, CREATE_NEW, WRITE)) {
                content.writeTo(Channels.newOutputStream(channel));
                channel.force(false);
            }
            if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            work.commit(() -> Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE));
        }
    }

    /** The message for a file that the system could not write. */
    public static BadInputException unwritable(Path file, IOException cause) {
        return new BadInputException(file + ": cannot be written: " + reason(cause), cause);
    }

    /** Why a file operation failed, in a few plain words. */
    public static String reason(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "there is no such file";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof FileAlreadyExistsException inTheWay) {
            return inTheWay.getFile() + " is in the way";
        }
        if (failure instanceof FileSystemException system && system.getReason() != null) {
            return system.getReason();
        }
        return String.valueOf(failure.getMessage());
    }
}
