package org.equipoise.verification.io;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;

/**
 * Reads users' text however it was saved: with or without a byte-order mark, in UTF-8, UTF-16, UTF-32 or a Western
 * code page, with any line ends. Every failure is a {@link BadInputException} that names the file.
 */
public final class TextFiles {
    public static final long CASE_FILE_LIMIT = 1L << 20;
    public static final long DATA_FILE_LIMIT = 1L << 30;
    private static final int LINE_LIMIT = 1 << 20;

    /** Takes one line, without its end. Lines count from 1. */
    @FunctionalInterface
    public interface LineConsumer {
        void accept(String line, int number);

        /**
         * Is offered each line first where it lies, up to its \n, so that a reader of millions need make no strings.
         *
         * @return where the next line starts, or -1 to be given this one by {@link #accept}
         */
        default int acceptPlain(char[] block, int start, int number) {
            return -1;
        }
    }

    private TextFiles() {}

    /** The whole file, with {@code \n} for every line end. */
    public static String read(Path file, long maxBytes) {
        try (InputFile input = InputFile.open(file, maxBytes)) {
            return readAll(new DecodingReader(input.stream(), file.toString(), maxBytes));
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        }
    }

    /** As {@link #read}, for bytes that are already in memory; {@code name} is for messages. */
    public static String decode(byte[] bytes, String name) {
        try {
            return readAll(new DecodingReader(new ByteArrayInputStream(bytes), name, Long.MAX_VALUE));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Streams the file, holding one line at a time. */
    public static void forEachLine(Path file, long maxBytes, LineConsumer consumer) {
        try (InputFile input = InputFile.open(file, maxBytes)) {
            forEachLine(input, maxBytes, consumer);
        } catch (IOException e) {
            throw InputFile.unreadable(file, e);
        }
    }

    /** Streams a file that is open already. */
    public static void forEachLine(InputFile input, long maxBytes, LineConsumer consumer) throws IOException {
        Path file = input.path();
        Reader reader = new DecodingReader(input.stream(), file.toString(), maxBytes);
        char[] block = new char[1 << 16];
        StringBuilder line = new StringBuilder();
        int number = 1;
        for (int count = reader.read(block); count >= 0; count = reader.read(block)) {
            int end = count;
            while (end > 0 && block[end - 1] != '\n') {
                end--;
            }
            int start = 0;
            while (start < end) {
                int next = line.isEmpty() ? consumer.acceptPlain(block, start, number) : -1;
                start = next >= 0 ? next : passOn(block, start, line, number, consumer);
                number++;
            }
            if (line.append(block, start, count - start).length() > LINE_LIMIT) {
                throw new BadInputException(
                        file + ":" + number + ": the line is over a million characters long; write one row a line");
            }
        }
        if (!line.isEmpty()) {
            consumer.accept(line.toString(), number);
        }
    }

    /** Gives the consumer the line that {@code begun} opens and that goes on here, and returns the start of the next. */
    private static int passOn(char[] block, int start, StringBuilder begun, int number, LineConsumer consumer) {
        int end = start;
        while (block[end] != '\n') {
            end++;
        }
        consumer.accept(begun.append(block, start, end - start).toString(), number);
        begun.setLength(0);
        return end + 1;
    }

    private static String readAll(Reader reader) throws IOException {
        StringWriter text = new StringWriter();
        reader.transferTo(text);
        return text.toString();
    }
}
