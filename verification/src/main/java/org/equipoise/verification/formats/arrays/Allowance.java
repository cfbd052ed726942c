package org.equipoise.verification.formats.arrays;

import java.io.IOException;
import java.io.InputStream;
import org.equipoise.verification.io.TextFiles;

/** Counts what reading one file may allocate, before it is allocated. */
final class Allowance {
    static final long MOST_NUMBERS = 125_000_000;
    private static final long MOST_UNPACKED_BYTES = TextFiles.DATA_FILE_LIMIT;
    private static final int MOST_ARRAYS = 200_000;
    /** A number is held both as the file's bytes and as a double. */
    private static final int BYTES_PER_NUMBER = 16;

    private long numbers;
    private long unpackedBytes;
    private int arrays;

    /** The number of elements, which stays at the largest long if there are more. */
    static long size(long... shape) {
        long size = 1;
        for (long length : shape) {
            if (length < 0) {
                throw Refusal.damaged("an array has a negative length");
            }
            size = length != 0 && size > Long.MAX_VALUE / length ? Long.MAX_VALUE : size * length;
        }
        return size;
    }

    /** Allows one array of this many numbers. */
    int numbers(long count) {
        if (count > MOST_NUMBERS - numbers) {
            throw new Refusal("claims more than the limit of " + MOST_NUMBERS / 1_000_000 + " million numbers");
        }
        if (++arrays > MOST_ARRAYS) {
            throw new Refusal("has more than the limit of " + MOST_ARRAYS + " arrays");
        }
        numbers += count;
        requireMemory(numbers * BYTES_PER_NUMBER);
        return (int) count;
    }

    /** Allows this many bytes to be unpacked. */
    int unpacked(long count) {
        if (count < 0 || count > MOST_UNPACKED_BYTES - unpackedBytes) {
            throw new Refusal("unpacks to more than the limit of " + (MOST_UNPACKED_BYTES >> 30) + " GB");
        }
        unpackedBytes += count;
        requireMemory(2 * count);
        return (int) count;
    }

    /** Unpacks a stream that must hold just this many bytes. Memory grows only as they really come. */
    static byte[] unpack(InputStream packed, int size) throws IOException {
        try (packed) {
            byte[] bytes = packed.readNBytes(size);
            // Reading to the end also has the stream test its checksum.
            if (bytes.length < size || packed.read() >= 0) {
                throw Refusal.damaged("compressed data do not unpack to the " + size + " bytes that they claim");
            }
            return bytes;
        }
    }

    private static void requireMemory(long bytes) {
        if (bytes > Runtime.getRuntime().maxMemory()) {
            throw new Refusal(
                    "claims more data than Java's memory holds; if that is right, give it more, as with JAVA_OPTS=-Xmx8g");
        }
    }
}
