package org.equipoise.verification.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;

/**
 * The bytes of a user's file, unpacked if it is gzip. It is opened once, so that a pipe can be read after a look at
 * its first bytes.
 */
public final class InputFile implements Closeable {
    private static final int HEAD_BYTES = 8192;

    private final Path path;
    private final long maxBytes;
    private final long size;
    private final PushbackInputStream bytes;
    private final String head;

    private InputFile(Path path, long maxBytes, long size, InputStream source) throws IOException {
        this.path = path;
        this.maxBytes = maxBytes;
        this.size = size;
        bytes = new PushbackInputStream(source, HEAD_BYTES);
        try {
            byte[] first = bytes.readNBytes(HEAD_BYTES);
            bytes.unread(first);
            head = new String(first, ISO_8859_1);
        } catch (IOException | BadInputException e) {
            source.close();
            throw e;
        }
    }

    /** Opens the file, which may hold or unpack to {@code maxBytes}. */
    public static InputFile open(Path path, long maxBytes) throws IOException {
        if (Files.isDirectory(path)) {
            throw new BadInputException(path + ": this is a folder; name a file in it");
        }
        long stored = Files.size(path);
        if (stored > maxBytes) {
            throw DecodingReader.tooLarge(path.toString(), maxBytes);
        }
        InputFile plain = new InputFile(path, maxBytes, stored, Files.newInputStream(path));
        if (!plain.head.startsWith("\037\213")) {
            return plain;
        }
        try {
            long unpacked = Files.isRegularFile(path) ? Gzip.unpackedSize(path, maxBytes) : 0;
            return new InputFile(path, maxBytes, unpacked, new Gzip(path, plain.bytes, maxBytes));
        } catch (IOException | BadInputException e) {
            plain.close();
            throw e;
        }
    }

    /** The message for a file that the system could not read. */
    public static BadInputException unreadable(Path path, IOException cause) {
        return new BadInputException(path + ": cannot be read: " + AtomicFiles.reason(cause), cause);
    }

    public Path path() {
        return path;
    }

    /** The first 8 KB, a character for each byte. */
    public String head() {
        return head;
    }

    /** All the bytes, from the first. */
    public InputStream stream() {
        return bytes;
    }

    /** All the bytes at once, in place of {@link #stream}. */
    public byte[] readAll() throws IOException {
        byte[] expected = new byte[(int) size];
        int count = bytes.readNBytes(expected, 0, expected.length);
        // A pipe tells no size.
        byte[] more = bytes.readNBytes((int) (maxBytes - count + 1));
        if (count + (long) more.length > maxBytes) {
            throw DecodingReader.tooLarge(path.toString(), maxBytes);
        }
        if (count == expected.length && more.length == 0) {
            return expected;
        }
        byte[] all = Arrays.copyOf(expected, count + more.length);
        System.arraycopy(more, 0, all, count, more.length);
        return all;
    }

    @Override
    public void close() throws IOException {
        bytes.close();
    }
}
