package org.equipoise.verification.formats.arrays;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.equipoise.verification.formats.arrays.ArrayValues.Storage;
import org.equipoise.verification.io.NumberText;

/** The words and numbers of a VTK file's text, read from a position that moves on. */
final class PrintedNumbers {
    /** With this many digits, what is printed is as precise as a float. */
    private static final int SINGLE_DIGITS = 8;

    private final ByteBuffer text;

    PrintedNumbers(ByteBuffer text) {
        this.text = text;
    }

    /** The next word; empty at the end. */
    String word() {
        String word = wordAt(skipSpace());
        text.position(text.position() + word.length());
        return word;
    }

    String nextWord() {
        return wordAt(spaceEnd());
    }

    /** The rest of the line, without its end, which is passed too. */
    String line() {
        int start = text.position();
        int end = start;
        while (end < text.limit() && text.get(end) != '\n') {
            end++;
        }
        text.position(Math.min(end + 1, text.limit()));
        return new String(text.array(), text.arrayOffset() + start, end - start, UTF_8).strip();
    }

    int wordsLeft() {
        int count = 0;
        for (int at = text.position(); at < text.limit(); at++) {
            count += !isSpace(at) && (at == text.position() || isSpace(at - 1)) ? 1 : 0;
        }
        return count;
    }

    ArrayValues take(long count, Storage declared, String name, Allowance allowance) {
        if (count > (text.remaining() + 1) / 2) {
            throw Refusal.cutOff(Refusal.quote(name));
        }
        int[] starts = new int[allowance.numbers(count)];
        double[] numbers = new double[starts.length];
        for (int i = 0; i < numbers.length; i++) {
            starts[i] = skipSpace();
            String word = word();
            numbers[i] = NumberText.parse(word)
                    .orElseThrow(() -> word.isEmpty()
                            ? Refusal.cutOff(Refusal.quote(name))
                            : Refusal.damaged(Refusal.quote(name) + " should have " + count + " numbers, but "
                                    + Refusal.quote(word) + " is among them"));
        }
        IntFunction<String> texts = i -> wordAt(starts[i]);
        if (declared == Storage.SINGLE && areFloatsInFull(numbers, texts)) {
            Arrays.setAll(numbers, i -> (float) numbers[i]);
            return ArrayValues.of(numbers, declared);
        }
        return ArrayValues.printed(numbers, declared, texts);
    }

    /** Many programs declare floats and then print doubles, or fewer digits than a float has. */
    private static boolean areFloatsInFull(double[] numbers, IntFunction<String> texts) {
        boolean inFull = false;
        for (int i = 0; i < numbers.length; i++) {
            double size = Math.abs(numbers[i]);
            if (size > 0 && Double.isFinite(size)) {
                double unit = StrictMath.pow(10, NumberText.lastDigit(texts.apply(i)));
                if (Math.abs((float) size - size) > 0.51 * unit + Math.ulp(size)) {
                    return false;
                }
                inFull |= size >= unit * StrictMath.pow(10, SINGLE_DIGITS - 1);
            }
        }
        return inFull;
    }

    private int skipSpace() {
        return text.position(spaceEnd()).position();
    }

    private int spaceEnd() {
        int at = text.position();
        while (at < text.limit() && isSpace(at)) {
            at++;
        }
        return at;
    }

    private String wordAt(int start) {
        int end = start;
        while (end < text.limit() && !isSpace(end)) {
            end++;
        }
        return new String(text.array(), text.arrayOffset() + start, end - start, ISO_8859_1);
    }

    private boolean isSpace(int at) {
        byte symbol = text.get(at);
        return symbol == ' ' || (symbol >= '\t' && symbol <= '\r');
    }
}
