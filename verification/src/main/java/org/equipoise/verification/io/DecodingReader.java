package org.equipoise.verification.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;

/**
 * Detects the encoding from the first bytes and decodes in one pass. Bytes that are not valid UTF-8 are read as
 * Windows-1252: digits and signs are the same in every legacy code page, so a wrong guess can only misspell a name.
 */
final class DecodingReader extends Reader {
    private static final Charset LEGACY = Charset.forName("windows-1252");
    private static final int BLOCK = 1 << 16;
    private static final char BYTE_ORDER_MARK = 0xFEFF;
    private static final char REPLACEMENT = 0xFFFD;
    private static final char DOS_END_OF_FILE = 0x1A;

    private final InputStream source;
    private final String name;
    private final long maxBytes;
    private final ByteBuffer bytes = ByteBuffer.allocate(BLOCK).flip();
    private final CharBuffer chars = CharBuffer.allocate(BLOCK).flip();
    private final CharsetDecoder decoder;
    private long bytesRead;
    private boolean ended;
    private boolean afterReturn;

    DecodingReader(InputStream source, String name, long maxBytes) throws IOException {
        this.source = source;
        this.name = name;
        this.maxBytes = maxBytes;
        fill();
        this.decoder = detect(new String(bytes.array(), 0, Math.min(bytes.limit(), 4096), ISO_8859_1))
                .newDecoder();
    }

    static BadInputException tooLarge(String name, long maxBytes) {
        String limit = maxBytes >= 1L << 30
                ? (maxBytes >> 30) + " GB"
                : maxBytes >= 1L << 20 ? (maxBytes >> 20) + " MB" : maxBytes + " bytes";
        return new BadInputException(name + ": the file is over the limit of " + limit);
    }

    private Charset detect(String head) {
        if (head.startsWith("\037\213") || head.startsWith("PK\3\4")) {
            throw new BadInputException(name + ": this is an archive or a workbook; unpack it, or save it as CSV");
        }
        if (head.startsWith("\377\376\0\0")) {
            return Charset.forName("UTF-32LE");
        }
        if (head.startsWith("\0\0\376\377")) {
            return Charset.forName("UTF-32BE");
        }
        if (head.startsWith("\377\376")) {
            return UTF_16LE;
        }
        if (head.startsWith("\376\377")) {
            return UTF_16BE;
        }
        // UTF-16 without a mark: in mostly Latin text, every other byte is zero.
        int[] zeros = new int[2];
        for (int i = 0; i < head.length(); i++) {
            zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
        }
        if (4 * Math.abs(zeros[1] - zeros[0]) > head.length()) {
            return zeros[1] > zeros[0] ? UTF_16LE : UTF_16BE;
        }
        return UTF_8;
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
        if (!chars.hasRemaining() && !afterReturn && decoder.charset().equals(UTF_8)) {
            fill();
            int copied = copyAscii(target, offset, length);
            if (copied > 0) {
                return copied;
            }
        }
        int count = 0;
        while (count < length && (count == 0 || chars.hasRemaining()) && (chars.hasRemaining() || decodeBlock())) {
            char c = chars.get();
            if (c == 0) {
                throw new BadInputException(name + ": this is not a text file (it holds zero bytes); save it as text");
            }
            // Marks also turn up inside files that were joined end to end.
            if (c != BYTE_ORDER_MARK && c != DOS_END_OF_FILE && !(afterReturn && c == '\n')) {
                target[offset + count++] = c == '\r' ? '\n' : c;
            }
            afterReturn = c == '\r';
        }
        return count == 0 && length > 0 ? -1 : count;
    }

    /** Copies bytes while they are ASCII that needs no care but for its line ends, and returns how many it wrote. */
    private int copyAscii(char[] target, int offset, int length) {
        byte[] text = bytes.array();
        int at = bytes.position();
        int end = at + Math.min(length, bytes.remaining());
        int written = offset;
        for (; at < end; at++) {
            byte c = text[at];
            if (c >= ' ' || c == '\n' || c == '\t') {
                target[written++] = (char) c;
            } else if (c != '\r' || at + 1 == end || text[at + 1] != '\n') {
                break;
            }
        }
        bytes.position(at);
        return written - offset;
    }

    private boolean decodeBlock() throws IOException {
        chars.clear();
        while (chars.position() == 0 && (bytes.hasRemaining() || !ended)) {
            fill();
            CoderResult result = decoder.decode(bytes, chars, ended);
            // A block never has more characters than bytes, so there is room for the substitutes.
            while (result.isError()) {
                byte[] invalid = new byte[result.length()];
                bytes.get(invalid);
                chars.put(decoder.charset().equals(UTF_8) ? new String(invalid, LEGACY) : String.valueOf(REPLACEMENT));
                result = decoder.decode(bytes, chars, ended);
            }
        }
        return chars.flip().hasRemaining();
    }

    private void fill() throws IOException {
        if (ended) {
            return;
        }
        bytes.compact();
        int count = source.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
        ended = count < bytes.remaining();
        bytes.position(bytes.position() + count).flip();
        bytesRead += count;
        if (bytesRead > maxBytes) {
            throw tooLarge(name, maxBytes);
        }
    }

    @Override
    public void close() throws IOException {
        source.close();
    }
}
