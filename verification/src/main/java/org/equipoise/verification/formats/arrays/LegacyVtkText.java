package org.equipoise.verification.formats.arrays;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.equipoise.verification.formats.arrays.ArrayValues.Storage;
import org.equipoise.verification.formats.arrays.ElementType.Kind;

/** The words of a legacy VTK file, and its arrays, which follow them as text or as big-endian bytes. */
final class LegacyVtkText {
    private final ByteBuffer data;
    private final PrintedNumbers words;
    private final Allowance allowance;
    private final boolean binary;

    /** Reads the three lines with which every such file begins. */
    LegacyVtkText(byte[] bytes, ArrayFile file) {
        data = ByteBuffer.wrap(bytes);
        words = new PrintedNumbers(data);
        allowance = file.allowance();
        words.word();
        words.line();
        file.setComment(words.line());
        String encoding = keyword();
        binary = encoding.equals("BINARY");
        if (!binary && !encoding.equals("ASCII")) {
            throw new Refusal("is damaged or cut off: its third line is neither ASCII nor BINARY");
        }
    }

    /** In capitals; empty at the end of the file. */
    String keyword() {
        return words.word().toUpperCase(Locale.ROOT);
    }

    /** Passes the next word if it is this keyword. */
    boolean accept(String keyword) {
        return words.nextWord().equalsIgnoreCase(keyword) && !words.word().isEmpty();
    }

    String word() {
        String word = words.word();
        if (word.isEmpty()) {
            throw Refusal.cutOff("a header");
        }
        return word;
    }

    String name() {
        return unescaped(new String(word().getBytes(ISO_8859_1), UTF_8));
    }

    int count() {
        String word = word();
        if (!word.matches("\\d{1,9}")) {
            throw Refusal.damaged(Refusal.quote(word) + " stands where a count below a billion should");
        }
        return Integer.parseInt(word);
    }

    /** A count, if the line has one more word. */
    int optionalCount(int otherwise) {
        int start = data.position();
        String rest = words.line();
        data.position(start);
        return rest.isEmpty() || !Character.isDigit(rest.charAt(0)) ? otherwise : count();
    }

    String colourType() {
        return binary ? "unsigned_char" : "float";
    }

    /** Numbers that are text even in a binary file. */
    ArrayValues printed(int count, String name) {
        return words.take(count, Storage.DOUBLE, name, allowance);
    }

    ArrayValues array(long count, String typeName, String name) {
        String type = typeName.toLowerCase(Locale.ROOT);
        if ((binary || type.endsWith("string")) && !words.line().isEmpty()) {
            throw Refusal.damaged("the header of " + Refusal.quote(name) + " has more words than it should");
        }
        ArrayValues values;
        if (type.endsWith("string")) {
            values = strings(count, name);
        } else if (!binary) {
            values = words.take(count, type(type).storage(), name, allowance);
            if (!data.hasRemaining()
                    && values.texts()
                            .filter(texts -> endsShort(texts, (int) count))
                            .isPresent()) {
                throw Refusal.cutOff("the last number of " + Refusal.quote(name));
            }
        } else if (type.equals("bit")) {
            double[] bytes =
                    type(type).take(data, (count + 7) / 8, name, allowance).numbers();
            double[] bits = new double[allowance.numbers(count)];
            Arrays.setAll(bits, i -> ((int) bytes[i / 8] >> (7 - i % 8)) & 1);
            values = ArrayValues.of(bits, Storage.WHOLE);
        } else {
            values = type(type).take(data, count, name, allowance);
        }
        skipMetadata();
        return values;
    }

    /** Whether the numbers were printed with a fixed width, which the last lacks. */
    private static boolean endsShort(IntFunction<String> texts, int count) {
        int[] widths = IntStream.range(Math.max(0, count - 16), count)
                .map(i -> texts.apply(i).replaceFirst("^[-+]", "").length())
                .toArray();
        return widths.length > 3
                && widths[0] > Math.max(5, widths[widths.length - 1])
                && Arrays.stream(widths, 1, widths.length - 1).allMatch(width -> width == widths[0]);
    }

    /** It holds the names of components and what a viewer worked out from the array, and ends in an empty line. */
    private void skipMetadata() {
        if (accept("METADATA")) {
            words.line();
            boolean ended = false;
            while (!ended) {
                // A component without a name has an empty line too.
                ended = words.line().isEmpty() && !words.nextWord().equalsIgnoreCase("INFORMATION");
            }
        }
    }

    private ArrayValues strings(long count, String name) {
        if (count > data.remaining()) {
            throw Refusal.cutOff(Refusal.quote(name));
        }
        String[] strings = new String[allowance.numbers(count)];
        Arrays.setAll(strings, i -> binary ? countedString(name) : unescaped(words.line()));
        return ArrayValues.labels(strings.length, i -> strings[i]);
    }

    /** The first two bits say whether the length takes 8, 4, 2 or 1 bytes. */
    private String countedString(String name) {
        int first = data.get() & 0xFF;
        long length = first & 0x3F;
        for (int left = 8 >> (first >> 6); left > 1; left--) {
            length = (length << 8) | (data.get() & 0xFF);
        }
        if (length > data.remaining()) {
            throw Refusal.cutOff(Refusal.quote(name));
        }
        byte[] letters = new byte[(int) length];
        data.get(letters);
        return new String(letters, UTF_8);
    }

    private static String unescaped(String name) {
        return URLDecoder.decode(name.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
    }

    private static ElementType type(String name) {
        Kind whole = name.startsWith("unsigned_") || name.equals("bit") ? Kind.UNSIGNED : Kind.SIGNED;
        return switch (name.replaceFirst("^(un)?signed_", "")) {
            case "float" -> new ElementType(Kind.FLOAT, 4, BIG_ENDIAN);
            case "double" -> new ElementType(Kind.FLOAT, 8, BIG_ENDIAN);
            case "char", "bit" -> new ElementType(whole, 1, BIG_ENDIAN);
            case "short" -> new ElementType(whole, 2, BIG_ENDIAN);
            case "int", "integer", "vtkidtype" -> new ElementType(whole, 4, BIG_ENDIAN);
            case "long" -> new ElementType(whole, 8, BIG_ENDIAN);
            default -> ElementType.sized(name.replace("vtktype", ""), BIG_ENDIAN);
        };
    }
}
