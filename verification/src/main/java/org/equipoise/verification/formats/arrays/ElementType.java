package org.equipoise.verification.formats.arrays;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntUnaryOperator;
import org.equipoise.verification.formats.arrays.ArrayValues.Storage;

/** How one element of an array is stored. */
record ElementType(Kind kind, int bytes, ByteOrder order) {
    private static final long LARGEST_EXACT = 1L << 53;

    enum Kind {
        SIGNED,
        UNSIGNED,
        FLOAT,
        TEXT,
        WIDE_TEXT
    }

    /** From a name such as Float32 or uint8. */
    static ElementType sized(String name, ByteOrder order) {
        String lower = name.toLowerCase(Locale.ROOT);
        if (!lower.matches("u?int(8|16|32|64)|float(32|64)")) {
            throw new Refusal("is damaged, or has an array of a type that is not read: " + Refusal.quote(name));
        }
        Kind kind = lower.startsWith("f") ? Kind.FLOAT : lower.startsWith("u") ? Kind.UNSIGNED : Kind.SIGNED;
        return new ElementType(kind, Integer.parseInt(lower.replaceAll("\\D", "")) / 8, order);
    }

    /** Whether {@link #read} knows it; extended precision, for one, differs from machine to machine. */
    boolean isKnown() {
        return switch (kind) {
            case SIGNED, UNSIGNED -> bytes == 1 || bytes == 2 || bytes == 4 || bytes == 8;
            case FLOAT -> bytes == 2 || bytes == 4 || bytes == 8;
            case TEXT, WIDE_TEXT -> bytes > 0;
        };
    }

    Storage storage() {
        return kind != Kind.FLOAT
                ? Storage.WHOLE
                : bytes == 2 ? Storage.HALF : bytes == 4 ? Storage.SINGLE : Storage.DOUBLE;
    }

    /** Reads adjacent elements, and moves the buffer past them. */
    ArrayValues take(ByteBuffer data, long count, String name, Allowance allowance) {
        if (count > data.remaining() / bytes) {
            throw Refusal.cutOff(Refusal.quote(name));
        }
        int start = data.position();
        ArrayValues values = read(data, allowance.numbers(count), i -> start + i * bytes);
        data.position(start + (int) count * bytes);
        return values;
    }

    /** Reads each element from its position, which the caller has found to lie in the buffer. */
    ArrayValues read(ByteBuffer source, int count, IntUnaryOperator position) {
        ByteBuffer data = source.duplicate().order(order);
        if (kind == Kind.TEXT || kind == Kind.WIDE_TEXT) {
            return ArrayValues.labels(count, i -> text(data, position.applyAsInt(i)));
        }
        double[] numbers = new double[count];
        for (int i = 0; i < count; i++) {
            int at = position.applyAsInt(i);
            numbers[i] = kind == Kind.FLOAT ? real(data, at) : (double) whole(data, at);
            if (kind == Kind.UNSIGNED && numbers[i] < 0) {
                numbers[i] += 0x1p64;
            }
        }
        if (kind == Kind.FLOAT || bytes < 8 || Arrays.stream(numbers).allMatch(n -> Math.abs(n) < LARGEST_EXACT)) {
            return ArrayValues.of(numbers, storage());
        }
        // A double would make neighbours of this size equal, so they become labels.
        return ArrayValues.labels(count, i -> "0x" + Long.toHexString(whole(data, position.applyAsInt(i))));
    }

    private long whole(ByteBuffer data, int at) {
        long signed = switch (bytes) {
            case 1 -> data.get(at);
            case 2 -> data.getShort(at);
            case 4 -> data.getInt(at);
            default -> data.getLong(at);
        };
        return kind == Kind.SIGNED ? signed : signed & (-1L >>> (64 - 8 * bytes));
    }

    private double real(ByteBuffer data, int at) {
        return bytes == 8 ? data.getDouble(at) : bytes == 4 ? data.getFloat(at) : half(data.getShort(at));
    }

    private static double half(short bits) {
        int exponent = (bits >> 10) & 0x1F;
        int fraction = bits & 0x3FF;
        double size = exponent == 0x1F
                ? (fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN)
                : Math.scalb((double) (exponent == 0 ? fraction : fraction + 0x400), Math.max(exponent, 1) - 25);
        return bits < 0 ? -size : size;
    }

    private String text(ByteBuffer data, int at) {
        byte[] letters = new byte[bytes];
        data.get(at, letters);
        String text = new String(
                letters,
                kind == Kind.TEXT ? UTF_8 : Charset.forName(order.equals(BIG_ENDIAN) ? "UTF-32BE" : "UTF-32LE"));
        return text.replace('\0', ' ').strip();
    }
}
