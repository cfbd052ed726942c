package org.equipoise.verification.io;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.compress.compressors.gzip.GzipCompressorInputStream;

/**
 * Unpacks gzip up to a limit. The JDK's own stream is not used, because it ends in silence at a damaged member that
 * follows a sound one.
 */
final class Gzip extends InputStream {
    private final Path path;
    private final long maxBytes;
    private final InputStream unpacked;
    private long count;

    Gzip(Path path, InputStream packed, long maxBytes) {
        this.path = path;
        this.maxBytes = maxBytes;
        // A buffer asks how much is available, which a channel on a pipe answers with an exception.
        InputStream source = new FilterInputStream(packed) {
            @Override
            public int available() {
                return 0;
            }
        };
        try {
            unpacked = GzipCompressorInputStream.builder()
                    .setInputStream(new BufferedInputStream(source, 1 << 16))
                    .setDecompressConcatenated(true)
                    .get();
        } catch (IOException e) {
            throw damaged(e);
        }
    }

    /** Unpacks the file and keeps nothing, so that damage or excess is found before any time goes into parsing. */
    static long unpackedSize(Path path, long maxBytes) throws IOException {
        try (InputStream packed = Files.newInputStream(path);
                InputStream bytes = new Gzip(path, packed, maxBytes)) {
            return bytes.transferTo(OutputStream.nullOutputStream());
        }
    }

    @Override
    public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] target, int offset, int length) {
        int read;
        try {
            read = unpacked.read(target, offset, length);
        } catch (IOException e) {
            throw damaged(e);
        }
        count += Math.max(read, 0);
        if (count > maxBytes) {
            throw DecodingReader.tooLarge(path + ", unpacked", maxBytes);
        }
        return read;
    }

    private BadInputException damaged(IOException cause) {
        String problem = cause instanceof EOFException ? "cut off" : "damaged (" + cause.getMessage() + ")";
        return new BadInputException(path + ": this gzip file is " + problem + "; write or copy it again", cause);
    }

    @Override
    public void close() throws IOException {
        unpacked.close();
    }
}
