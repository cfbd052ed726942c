package org.equipoise.verification.formats.arrays;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The elements of an array, last index fastest. What it hands out is its own: read it, and do not change it. */
public final class ArrayValues {
    /** How the file stores each number. */
    public enum Storage {
        WHOLE,
        HALF,
        SINGLE,
        DOUBLE
    }

    private final double[] numbers;
    private final Storage storage;
    private final @Nullable IntFunction<String> texts;
    private final BitSet fills;
    private final double step;

    private ArrayValues(
            double[] numbers, Storage storage, @Nullable IntFunction<String> texts, BitSet fills, double step) {
        this.numbers = numbers;
        this.storage = storage;
        this.texts = texts;
        this.fills = fills;
        this.step = step;
    }

    static ArrayValues of(double[] numbers, Storage storage) {
        return new ArrayValues(numbers, storage, null, new BitSet(), 0);
    }

    /** Numbers that the file holds as text, whose digits say how precise they are. */
    static ArrayValues printed(double[] numbers, Storage declared, IntFunction<String> texts) {
        return new ArrayValues(numbers, declared, texts, new BitSet(), 0);
    }

    static ArrayValues labels(int count, IntFunction<String> texts) {
        double[] numbers = new double[count];
        Arrays.fill(numbers, Double.NaN);
        return printed(numbers, Storage.WHOLE, texts);
    }

    public int size() {
        return numbers.length;
    }

    /** NaN stands for a label. */
    public double[] numbers() {
        return numbers;
    }

    public Storage storage() {
        return storage;
    }

    /** The text of each element, if the file holds labels or printed numbers. */
    public Optional<IntFunction<String>> texts() {
        return Optional.ofNullable(texts);
    }

    /** The elements that the file marks as holding no data. */
    public BitSet fills() {
        return fills;
    }

    /** Whether the numbers were packed into integers or into 16 bits, and so have only a few digits. */
    public boolean isCoarse() {
        return step > 0 || storage == Storage.HALF;
    }

    /** How far an element is from the next number that the file could have stored in its place. */
    public double spacing(int index) {
        return switch (storage) {
            case WHOLE -> step;
            case HALF -> Math.max(0x1p-24, 0x1p13 * Math.ulp((float) numbers[index]));
            case SINGLE -> Math.ulp((float) numbers[index]);
            case DOUBLE -> Math.ulp(numbers[index]);
        };
    }

    /** The first label, or nothing if there is none. */
    String label() {
        return texts == null || size() == 0 ? "" : texts.apply(0);
    }

    /** Whether the elements could be positions along an axis. */
    boolean isMonotone() {
        double direction = size() < 2 ? 0 : Math.signum(numbers[1] - numbers[0]);
        return size() > 1
                && fills.isEmpty()
                && IntStream.range(1, size()).allMatch(i -> direction * (numbers[i] - numbers[i - 1]) > 0);
    }

    ArrayValues withFills(IntPredicate filled) {
        BitSet found = new BitSet();
        IntStream.range(0, size()).filter(filled).forEach(found::set);
        return new ArrayValues(numbers, storage, texts, found, step);
    }

    /** Takes over the array. */
    ArrayValues unpacked(double scale, double offset) {
        Arrays.setAll(numbers, i -> fills.get(i) ? numbers[i] : numbers[i] * scale + offset);
        return new ArrayValues(numbers, storage, texts, fills, storage == Storage.WHOLE ? Math.abs(scale) : 0);
    }

    /** A new array, each of whose elements is the one here at {@code source} of its index. */
    ArrayValues pick(int count, IntUnaryOperator source) {
        double[] picked = new double[count];
        BitSet pickedFills = new BitSet();
        for (int i = 0; i < count; i++) {
            int from = source.applyAsInt(i);
            picked[i] = numbers[from];
            if (fills.get(from)) {
                pickedFills.set(i);
            }
        }
        IntFunction<String> all = texts;
        return new ArrayValues(
                picked, storage, all == null ? null : i -> all.apply(source.applyAsInt(i)), pickedFills, step);
    }

    /** Numbers that were worked out from these, and are no more precise. */
    ArrayValues derived(double[] results) {
        return of(results, storage == Storage.HALF || storage == Storage.SINGLE ? Storage.SINGLE : Storage.DOUBLE);
    }

    /** The centres of the cells that have these edges. */
    ArrayValues midpoints() {
        return derived(IntStream.range(1, size())
                .mapToDouble(i -> (numbers[i - 1] + numbers[i]) / 2)
                .toArray());
    }
}
