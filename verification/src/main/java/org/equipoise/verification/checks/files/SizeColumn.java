package org.equipoise.verification.checks.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.equipoise.verification.checks.files.SizeFlags.Meaning;
import org.equipoise.verification.formats.Column;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.NumberText;

/** Reads a table's column of mesh sizes: 64, 0.015625, 1/64, 2^-6, 64x64, 64^2 or 125k. */
final class SizeColumn {
    private static final Pattern FRACTION = Pattern.compile("(\\d{1,9}|pi|π) ?/ ?(\\d{1,9})");
    private static final Pattern POWER = Pattern.compile("(\\d{1,9})\\^[({]?(-?\\d{1,2})[)}]?");
    private static final Pattern PRODUCT =
            Pattern.compile("\\d{1,9}( ?[xX×*] ?\\d{1,9}){1,2}|\\(\\d{1,9}(, ?\\d{1,9}){1,2}\\)");
    private static final Pattern PREFIXED = Pattern.compile("(\\d{1,3}(?:\\.\\d{1,3})?) ?([kKM])");
    private static final Pattern COUNT_NAME = Pattern.compile(
            "^(1/|(n|m|n[xyzrt]\\d?|mx|np)\\b)|cells|points|nodes|elem|zones|dof|unknowns|steps|npts|nel");
    private static final Pattern SPACING_NAME =
            Pattern.compile("^(h|hmax|d[xyzrt]|tau|cfl)\\b|δ|delta|spacing|width|step");
    private static final Pattern LENGTH_NAME = Pattern.compile(
            "(cell|elem\\w*|edge) ?(size|length)|(?<!per|1|\\bn)[ (\\[]([kcmuµ]?m|m?s|sec|deg\\w*|°|ft|k?pc)[)\\]]?$");
    private static final Pattern LEVEL_NAME = Pattern.compile("lev|lvl|refine|^(n ?)?refs?$|^(l|cycle|depth)$|log2");
    private static final Pattern DEGREE_NAME = Pattern.compile("^(p|order)$|degree$|^poly");
    private static final Pattern SIDE_NAME = Pattern.compile("^(n[xyzr]\\d?|m[xyz])\\b|^1/");

    private final DataTable table;
    private final Column column;
    private final SizeFlags flags;
    private final String name;
    private final List<double[]> shapes = new ArrayList<>();
    private final double[] values;

    SizeColumn(DataTable table, Column column, SizeFlags flags) {
        this.table = table;
        this.column = column;
        this.flags = flags;
        name = column.name().toLowerCase(Locale.ROOT).replace('_', ' ');
        for (int row = 0; row < table.rows(); row++) {
            shapes.add(column.isNumber(row) ? new double[] {column.values()[row]} : shape(row));
        }
        values = shapes.stream().mapToDouble(MeshSizes::cells).toArray();
    }

    /** The cells in each direction, where the text shows them, and otherwise the one size. */
    private double[] shape(int row) {
        String text = column.text(row).replace('−', '-').replace("²", "^2").replace("³", "^3");
        Matcher fraction = FRACTION.matcher(text);
        Matcher power = POWER.matcher(text);
        if (fraction.matches()) {
            return new double[] {
                NumberText.parse(fraction.group(1)).orElse(Math.PI) / Double.parseDouble(fraction.group(2))
            };
        }
        if (power.matches()) {
            double base = Double.parseDouble(power.group(1));
            int exponent = Integer.parseInt(power.group(2));
            return base != 2 && (exponent == 2 || exponent == 3)
                    ? DoubleStream.generate(() -> base).limit(exponent).toArray()
                    : new double[] {StrictMath.pow(base, exponent)};
        }
        Matcher prefixed = PREFIXED.matcher(text);
        if (prefixed.matches()) {
            return new double[] {Double.parseDouble(prefixed.group(1) + (text.endsWith("M") ? "e6" : "e3"))};
        }
        if (PRODUCT.matcher(text).matches()) {
            return Arrays.stream(text.split("\\D+", -1))
                    .filter(part -> !part.isEmpty())
                    .mapToDouble(Double::parseDouble)
                    .toArray();
        }
        throw table.notANumber(column, row);
    }

    MeshSizes read(Column measured, Consumer<String> notes) {
        boolean levels =
                flags.meaning() == Meaning.LEVEL || flags.ratio() != null || isNamed(LEVEL_NAME) || isNumbering();
        for (int row = 0; row < values.length; row++) {
            if (!Double.isFinite(values[row]) || (values[row] <= 0 && !levels)) {
                throw table.error(row, "the mesh size is " + column.text(row) + "; it must be above 0");
            }
        }
        Meaning meaning = flags.meaning() != null ? flags.meaning() : flags.ratio() != null ? Meaning.LEVEL : guess();
        if (flags.meaning() == null && flags.ratio() != null && !isNamed(LEVEL_NAME) && !isNumbering()) {
            throw refusal("gives the sizes already; leave out --ratio or --size, or say --size-is level");
        }
        if (meaning == Meaning.SPACING || meaning == Meaning.LEVEL) {
            if (flags.dimensions() != null) {
                notes.accept("--dimensions has no effect, since " + column.label() + " does not count cells");
            }
            return MeshSizes.of(values, meaning, 1, flags);
        }
        OptionalInt shown = isShaped()
                ? OptionalInt.of(MeshSizes.refinedDirections(shapes, flags.dimensions()))
                : dimensionsBySpacing(measured);
        int dimensions = flags.dimensions() != null ? flags.dimensions() : shown.orElse(1);
        if (shown.isPresent() && shown.getAsInt() != dimensions) {
            throw refusal("counts cells in " + shown.getAsInt() + " dimensions, going by the spacings beside it;"
                    + " leave out --dimensions, or give those as --size");
        }
        MeshSizes sizes = MeshSizes.of(values, meaning, dimensions, flags);
        if (flags.dimensions() == null && shown.isEmpty() && !isNamed(SIDE_NAME)) {
            sizes.orInMoreDimensions();
        }
        if (flags.meaning() == null && !name.contains("cell") && !name.contains("elem")) {
            sizes.orNodes();
        }
        if (flags.meaning() == null && !isNamed(COUNT_NAME) && !isShaped() && isNumbering()) {
            sizes.rivals.add(
                    new MeshSizes.Rival("--size-is level", MeshSizes.of(values, Meaning.LEVEL, 1, flags), true));
        }
        return sizes;
    }

    private Meaning guess() {
        boolean whole = Arrays.stream(values).allMatch(size -> size == Math.rint(size));
        double least = Arrays.stream(values).min().orElseThrow();
        boolean length = isNamed(LENGTH_NAME)
                || LENGTH_NAME.matcher("x " + column.unit()).find();
        boolean counts = isNamed(COUNT_NAME) && least >= 1 && !length;
        boolean spacing = length || isNamed(SPACING_NAME);
        boolean mixed = least >= 1 && Arrays.stream(values).anyMatch(size -> size >= 16 && size == Math.rint(size));
        if (!whole && (counts || (mixed && !spacing))) {
            throw refusal("looks like cell counts, but not all are whole; write them without marks between thousands,"
                    + " or say --size-is cells or --size-is spacing");
        }
        if (counts || isShaped()) {
            return Meaning.CELLS;
        }
        if (spacing || !whole) {
            return Meaning.SPACING;
        }
        if (isNamed(LEVEL_NAME) && isNumbering()) {
            return Meaning.LEVEL;
        }
        if (isNamed(DEGREE_NAME) || (least < 4 && flags.dimensions() == null) || (isNamed(LEVEL_NAME) && least < 8)) {
            throw refusal("could hold cell counts, spacings or levels; say which with --size-is");
        }
        return Meaning.CELLS;
    }

    /** A column of spacings beside the counts tells the dimensions. Beside a velocity, h is a depth. */
    private OptionalInt dimensionsBySpacing(Column measured) {
        boolean water = table.names().stream().anyMatch(other -> other.matches("hu|hv|u|q|eta"));
        for (Column other : table.columns()) {
            if (other.equals(measured) || !other.name().matches(water ? "dx" : "dx|h|h=.*")) {
                continue;
            }
            double[] h = other.values();
            for (int dimensions = 1; dimensions <= 3; dimensions++) {
                if (followsSpacing(h, dimensions)) {
                    return OptionalInt.of(dimensions);
                }
            }
        }
        return OptionalInt.empty();
    }

    /** Counts of nodes or unknowns have one more a side than those of cells, so they follow only roughly. */
    private boolean followsSpacing(double[] h, int dimensions) {
        return IntStream.range(1, values.length)
                .allMatch(i ->
                        Math.abs(StrictMath.log(values[i] / values[0]) / StrictMath.log(h[0] / h[i]) / dimensions - 1)
                                < 0.16);
    }

    private boolean isShaped() {
        return shapes.stream().allMatch(shape -> shape.length > 1);
    }

    /** Whether the sizes are small whole numbers that step by one. */
    private boolean isNumbering() {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        return sorted[0] < 32 && IntStream.range(1, sorted.length).allMatch(i -> sorted[i] == sorted[i - 1] + 1);
    }

    private boolean isNamed(Pattern like) {
        return like.matcher(name).find();
    }

    private BadInputException refusal(String problem) {
        return new BadInputException(table.file() + ": " + column.label() + " " + problem);
    }
}
