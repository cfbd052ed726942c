package org.equipoise.verification.formats.arrays;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Builds the bytes of a file for a test. */
public final class Bytes {
    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final ByteOrder order;

    Bytes(ByteOrder order) {
        this.order = order;
    }

    Bytes raw(byte[] more) {
        bytes.writeBytes(more);
        return this;
    }

    Bytes text(String text) {
        return raw(text.getBytes(ISO_8859_1));
    }

    Bytes whole(int width, long... values) {
        for (long value : values) {
            for (int i = 0; i < width; i++) {
                bytes.write((int) (value >> (8 * (order == BIG_ENDIAN ? width - 1 - i : i))));
            }
        }
        return this;
    }

    Bytes doubles(double... values) {
        return whole(
                8, Arrays.stream(values).mapToLong(Double::doubleToRawLongBits).toArray());
    }

    Bytes floats(double... values) {
        return whole(
                4,
                Arrays.stream(values)
                        .mapToLong(value -> Float.floatToRawIntBits((float) value))
                        .toArray());
    }

    byte[] done() {
        return bytes.toByteArray();
    }

    static byte[] npy(int version, String type, boolean fortran, String shape, byte[] data) {
        byte[] header = "{'descr': %s, 'fortran_order': %s, 'shape': %s, }\n"
                .formatted(type, fortran ? "True" : "False", shape)
                .getBytes(UTF_8);
        return new Bytes(LITTLE_ENDIAN)
                .text("\223NUMPY")
                .whole(1, version, 0)
                .whole(version == 1 ? 2 : 4, header.length)
                .raw(header)
                .raw(data)
                .done();
    }

    public static byte[] npy(String shape, double... values) {
        return npy(
                1,
                "'<f8'",
                false,
                shape,
                new Bytes(LITTLE_ENDIAN).doubles(values).done());
    }

    public static byte[] npz(Map<String, byte[]> arrays) {
        return packed(ZipOutputStream::new, zip -> {
            for (Map.Entry<String, byte[]> array : new TreeMap<>(arrays).entrySet()) {
                ZipEntry entry = new ZipEntry(array.getKey() + ".npy");
                entry.setTime(1_000_000_000_000L);
                zip.putNextEntry(entry);
                zip.write(array.getValue());
            }
        });
    }

    static byte[] gzip(byte[] plain) {
        return packed(GZIPOutputStream::new, stream -> stream.write(plain));
    }

    static byte[] zlib(byte[] plain) {
        return packed(DeflaterOutputStream::new, stream -> stream.write(plain));
    }

    interface Opener<T> {
        T open(OutputStream target) throws IOException;
    }

    interface Filler<T> {
        void fill(T stream) throws IOException;
    }

    static <T extends OutputStream> byte[] packed(Opener<T> opener, Filler<T> filler) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (T stream = opener.open(packed)) {
            filler.fill(stream);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return packed.toByteArray();
    }
}
