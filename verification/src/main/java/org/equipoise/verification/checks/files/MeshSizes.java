package org.equipoise.verification.checks.files;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.equipoise.verification.formats.Column;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.io.BadInputException;
import org.jspecify.annotations.Nullable;

/** Reads a table's column of mesh sizes: 64, 0.015625, 1/64, 2^-6, 64x64 or 64^2. */
public final class MeshSizes {
    /** What the sizes measure. */
    public enum Meaning {
        CELLS,
        SPACING
    }

    private static final Pattern FRACTION = Pattern.compile("(\\d{1,9}) ?/ ?(\\d{1,9})");
    private static final Pattern POWER = Pattern.compile("(\\d{1,9})\\^[({]?(-?\\d{1,2})[)}]?");
    private static final Pattern PRODUCT = Pattern.compile("\\d{1,9}( ?[xX×] ?\\d{1,9}){1,2}");
    private static final Pattern COUNT_NAME = Pattern.compile(
            "^(1/|(n|m|n[xyzrt]\\d?|mx|np)\\b)|cells|points|nodes|elem|zones|dof|unknowns|steps|npts|nel");
    private static final Pattern SPACING_NAME = Pattern.compile("^(h|hmax|d[xyzrt]|tau)\\b|δ|delta|spacing|width|step");

    final double[] values;
    /** The dimensions in which cells are counted, or 0 if the sizes are spacings. */
    final int dimensions;

    MeshSizes(
            DataTable table,
            Column column,
            @Nullable Meaning given,
            @Nullable Integer givenDimensions,
            Consumer<String> notes) {
        values = new double[table.rows()];
        int written = 1;
        for (int row = 0; row < values.length; row++) {
            values[row] = column.values()[row];
            if (!column.isNumber(row)) {
                written = parse(table, column, row);
            }
            if (!(values[row] > 0 && Double.isFinite(values[row]))) {
                throw table.error(row, "the mesh size is " + column.text(row) + "; it must be above 0");
            }
        }
        Meaning meaning = given != null ? given : guess(table, column, givenDimensions != null || written > 1, notes);
        if (meaning == Meaning.SPACING && givenDimensions != null) {
            notes.accept("--dimensions has no effect, since " + column.label() + " holds spacings, not cell counts");
        }
        dimensions = meaning == Meaning.SPACING ? 0 : givenDimensions == null ? written : givenDimensions;
    }

    /** Stores the size in one row, and returns the dimensions that its text shows: 2 for 64x64. */
    private int parse(DataTable table, Column column, int row) {
        String text = column.text(row).replace('−', '-');
        Matcher fraction = FRACTION.matcher(text);
        Matcher power = POWER.matcher(text);
        if (fraction.matches()) {
            values[row] = Double.parseDouble(fraction.group(1)) / Double.parseDouble(fraction.group(2));
            return 1;
        }
        if (power.matches()) {
            int exponent = Integer.parseInt(power.group(2));
            values[row] = StrictMath.pow(Double.parseDouble(power.group(1)), exponent);
            return !power.group(1).equals("2") && (exponent == 2 || exponent == 3) ? exponent : 1;
        }
        if (PRODUCT.matcher(text).matches()) {
            double[] sides = Arrays.stream(text.split("\\D+", -1))
                    .mapToDouble(Double::parseDouble)
                    .toArray();
            values[row] = Arrays.stream(sides).reduce(1, (a, b) -> a * b);
            return (int)
                    Math.max(1, Arrays.stream(sides).filter(side -> side > 1).count());
        }
        throw table.notANumber(column, row);
    }

    private Meaning guess(DataTable table, Column column, boolean hasDimensions, Consumer<String> notes) {
        String name = column.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        boolean whole = Arrays.stream(values).allMatch(size -> size == Math.rint(size));
        double least = Arrays.stream(values).min().orElseThrow();
        boolean counts = COUNT_NAME.matcher(name).find() && least >= 1;
        boolean mixed = least >= 1 && Arrays.stream(values).anyMatch(size -> size >= 16 && size == Math.rint(size));
        if (!whole && (counts || (mixed && !SPACING_NAME.matcher(name).find()))) {
            throw new BadInputException(
                    table.file() + ": " + column.label() + " looks like cell counts, but not all are"
                            + " whole; write them without marks between thousands, or say --size-is cells or --size-is spacing");
        }
        if (counts) {
            return Meaning.CELLS;
        }
        if (SPACING_NAME.matcher(name).find() || !whole) {
            return Meaning.SPACING;
        }
        if (least < 4 && !hasDimensions) {
            throw new BadInputException(table.file() + ": " + column.label()
                    + " could hold cell counts or spacings; say --size-is cells or --size-is spacing");
        }
        if (!column.name().isEmpty() && !hasDimensions) {
            notes.accept(column.label() + " is taken to count cells; if it is a spacing, say --size-is spacing");
        }
        return Meaning.CELLS;
    }
}
