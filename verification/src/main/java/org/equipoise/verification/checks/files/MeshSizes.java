package org.equipoise.verification.checks.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equipoise.verification.analysis.Meshes;
import org.equipoise.verification.checks.files.SizeFlags.Meaning;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Numbers;
import org.jspecify.annotations.Nullable;

/** One reading of the sizes of a study's meshes, in the order of its rows or files, with its rivals. */
final class MeshSizes {
    /**
     * Another reading, and the flag that chooses it.
     *
     * @param likely whether a pass must hold under it too; otherwise it is only suggested after a failure
     */
    record Rival(String flag, MeshSizes sizes, boolean likely) {}

    private static final double USUAL_RATIO = 2;

    /** The sizes as the user knows them. */
    final double[] written;

    /** The reading, in words. */
    final String description;

    final List<Rival> rivals = new ArrayList<>();
    private final double[] sizes;
    /** The dimensions in which cells are counted, or 0 if the sizes are spacings. */
    private final int dimensions;

    private MeshSizes(double[] written, double[] sizes, int dimensions, String description) {
        this.written = written;
        this.sizes = sizes;
        this.dimensions = dimensions;
        this.description = description;
    }

    static MeshSizes of(double[] written, Meaning meaning, int dimensions, SizeFlags flags) {
        double ratio = Objects.requireNonNullElse(flags.ratio(), USUAL_RATIO);
        String space = dimensions == 1 ? " in one dimension" : " over " + dimensions + " dimensions";
        return switch (meaning) {
            case CELLS -> new MeshSizes(written, written, dimensions, "cell counts" + space);
            case NODES ->
                new MeshSizes(
                        written,
                        map(written, count -> cellsBetween(count, dimensions)),
                        dimensions,
                        "node counts" + space);
            case SPACING -> new MeshSizes(written, written, 0, "spacings");
            case LEVEL ->
                new MeshSizes(
                        written,
                        map(written, level -> StrictMath.pow(ratio, -level)),
                        0,
                        "levels, each " + Numbers.brief(ratio) + " times finer than the last");
        };
    }

    /** From --resolutions or --ratio, for this many rows or files. */
    static MeshSizes ofFlags(SizeFlags flags, int count, String things) {
        if (flags.ratio() != null) {
            return of(IntStream.rangeClosed(1, count).asDoubleStream().toArray(), Meaning.LEVEL, 1, flags);
        }
        if (flags.resolutions().size() != count) {
            throw new BadInputException(
                    "--resolutions gives " + flags.resolutions().size() + " sizes for " + count + " " + things
                            + "; give one for each, in the same order");
        }
        double[] sizes = flags.resolutions().stream().mapToDouble(size -> size).toArray();
        boolean whole = Arrays.stream(sizes).allMatch(size -> size == Math.rint(size));
        if (flags.meaning() == null && whole && Collections.min(flags.resolutions()) < 4) {
            throw new BadInputException("--resolutions could be cell counts or spacings; say which with --size-is");
        }
        Meaning meaning = Objects.requireNonNullElse(flags.meaning(), whole ? Meaning.CELLS : Meaning.SPACING);
        return of(sizes, meaning, Objects.requireNonNullElse(flags.dimensions(), 1), flags);
    }

    /** Spacings that the coordinates show, for meshes that the user knows by their cells. */
    static MeshSizes ofSpacings(double[] cells, double[] spacings) {
        return new MeshSizes(
                cells, spacings, 0, "the spacings of the coordinate, which do not follow the numbers of rows");
    }

    /** The number of directions in which these meshes are refined, given the cells of each in each direction. */
    static int refinedDirections(List<double[]> shapes, @Nullable Integer given) {
        Comparator<double[]> byCells = Comparator.comparingDouble(MeshSizes::cells);
        double[] coarse = Collections.min(shapes, byCells);
        double[] fine = Collections.max(shapes, byCells);
        DoubleSummaryStatistics growth = IntStream.range(0, Math.min(coarse.length, fine.length))
                .filter(axis -> fine[axis] != coarse[axis])
                .mapToDouble(axis -> StrictMath.log(fine[axis] / coarse[axis]))
                .summaryStatistics();
        int refined = (int) Math.max(1, growth.getCount());
        String meshes = "from " + text(coarse) + " to " + text(fine);
        if (given == null && growth.getMin() < 0.75 * growth.getMax()) {
            throw new BadInputException(meshes + " the directions are refined by different ratios, so there is no one"
                    + " order; give the sizes that count with --resolutions, or take their mean with --dimensions "
                    + refined);
        }
        if (given != null && given != refined) {
            throw new BadInputException(meshes + " the mesh is refined in " + refined + " of its directions; leave out"
                    + " --dimensions " + given + ", or give the sizes with --resolutions");
        }
        return refined;
    }

    static double cells(double[] shape) {
        return Arrays.stream(shape).reduce(1, (a, b) -> a * b);
    }

    /** Counts that no flag or evidence tied to one dimension may be totals over two or three. */
    MeshSizes orInMoreDimensions() {
        for (int more = 2; more <= 3; more++) {
            double[] sorted = Arrays.stream(sizes).sorted().toArray();
            if (sorted.length > 1 && sorted[sorted.length - 1] / sorted[sorted.length - 2] > 0.8 * (1 << more)) {
                rivals.add(new Rival("--dimensions " + more, of(written, Meaning.CELLS, more, SizeFlags.NONE), false));
            }
        }
        return this;
    }

    /** Counts such as 11, 21, 41 are probably nodes. */
    MeshSizes orNodes() {
        MeshSizes nodes = of(written, Meaning.NODES, dimensions, SizeFlags.NONE);
        if (nodes.growsEvenly() && !growsEvenly()) {
            rivals.add(new Rival("--size-is nodes", nodes, true));
        }
        return this;
    }

    private boolean growsEvenly() {
        double[] sorted = Arrays.stream(sizes).sorted().toArray();
        return sorted.length > 2
                && sorted[0] > 0
                && IntStream.range(2, sorted.length)
                        .allMatch(i -> Math.abs(sorted[i] * sorted[i - 2] / sorted[i - 1] / sorted[i - 1] - 1) < 1e-9);
    }

    /** The rows or files that are judged. {@code repeated} makes the refusal of two that have one size. */
    int[] coarseToFine(SizeFlags flags, int least, BiFunction<Integer, Integer, BadInputException> repeated) {
        int[] kept = IntStream.range(0, sizes.length)
                .filter(i -> flags.keeps(written[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> dimensions > 0 ? sizes[i] : -sizes[i]))
                .mapToInt(i -> i)
                .toArray();
        for (int i = 0; i < kept.length; i++) {
            if (!(sizes[kept[i]] > 0 && Double.isFinite(sizes[kept[i]]))) {
                throw new BadInputException(
                        Numbers.exact(written[kept[i]]) + " cannot be a size, read as " + description);
            }
            if (i > 0 && sizes[kept[i]] == sizes[kept[i - 1]]) {
                throw repeated.apply(kept[i - 1], kept[i]);
            }
        }
        if (kept.length < least) {
            throw new BadInputException("--meshes keeps " + kept.length + " of the sizes " + list(written, ", ")
                    + ", and an order needs " + least);
        }
        return kept;
    }

    Meshes meshes(int[] chosen) {
        return new Meshes(Arrays.stream(chosen).mapToObj(i -> sizes[i]).toList(), dimensions);
    }

    private static double cellsBetween(double nodes, int dimensions) {
        return Math.rint(StrictMath.pow(StrictMath.pow(nodes, 1.0 / dimensions) - 1, dimensions));
    }

    private static double[] map(double[] numbers, DoubleUnaryOperator function) {
        return Arrays.stream(numbers).map(function).toArray();
    }

    private static String text(double[] shape) {
        return list(shape, "x");
    }

    private static String list(double[] numbers, String between) {
        return Arrays.stream(numbers).mapToObj(Numbers::exact).collect(Collectors.joining(between));
    }
}
