package org.equipoise.verification.formats.arrays;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.equipoise.verification.formats.arrays.ArrayValues.Storage;
import org.jspecify.annotations.Nullable;

/** Applies the attributes by which NetCDF's users, and others after them, mark missing cells and pack numbers. */
final class Conventions {
    static final List<String> ATTRIBUTES = List.of("_FillValue", "missing_value", "scale_factor", "add_offset");
    private static final double UNWRITTEN_REAL = 0x1.ep122;

    private Conventions() {}

    /** What NetCDF puts where nothing was written, unless the variable has a fill value of its own. */
    static double defaultFill(ElementType type) {
        return switch (type.kind()) {
            case FLOAT -> UNWRITTEN_REAL;
            case SIGNED -> type.bytes() == 2 ? -Short.MAX_VALUE : type.bytes() == 4 ? -Integer.MAX_VALUE : Double.NaN;
            case UNSIGNED -> type.bytes() == 2 ? 0xFFFF : type.bytes() == 4 ? 0xFFFF_FFFFL : Double.NaN;
            default -> Double.NaN;
        };
    }

    /** Marks the cells that hold a fill value, and unpacks the others. NaN stays NaN, even as a fill value. */
    static ArrayValues apply(ArrayValues stored, Map<String, ArrayValues> attributes, double defaultFill) {
        ArrayValues own = attributes.get("_FillValue");
        ArrayValues missing = attributes.get("missing_value");
        double[] fills = DoubleStream.concat(
                        own == null ? DoubleStream.of(defaultFill) : Arrays.stream(own.numbers()),
                        missing == null ? DoubleStream.empty() : Arrays.stream(missing.numbers()))
                .limit(16)
                .map(fill -> stored.storage() == Storage.SINGLE ? (float) fill : fill)
                .filter(fill -> !Double.isNaN(fill))
                .toArray();
        double[] numbers = stored.numbers();
        ArrayValues values = fills.length == 0 ? stored : stored.withFills(i -> isIn(fills, numbers[i]));
        double scale = first(attributes.get("scale_factor"), 1);
        double offset = first(attributes.get("add_offset"), 0);
        if (scale == 0 || !Double.isFinite(scale) || !Double.isFinite(offset)) {
            throw Refusal.damaged("a scale_factor is " + scale + ", with the add_offset " + offset);
        }
        return scale == 1 && offset == 0 ? values : values.unpacked(scale, offset);
    }

    private static boolean isIn(double[] fills, double number) {
        for (double fill : fills) {
            if (fill == number) {
                return true;
            }
        }
        return false;
    }

    private static double first(@Nullable ArrayValues attribute, double otherwise) {
        return attribute == null || attribute.size() == 0
                ? otherwise
                : attribute.numbers()[0];
    }
}
