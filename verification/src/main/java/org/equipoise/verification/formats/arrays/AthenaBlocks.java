package org.equipoise.verification.formats.arrays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.equipoise.verification.formats.arrays.ArrayValues.Storage;
import org.equipoise.verification.formats.arrays.ArrayZone.Field;

/** Joins the mesh blocks of an Athena++ HDF5 file into one zone, with the names and coordinates of its .tab files. */
final class AthenaBlocks {
    /** What only says how the mesh was cut up, which the cells' places and sizes replace. */
    private static final List<String> BOOKKEEPING = List.of("Levels", "LogicalLocations");

    private AthenaBlocks() {}

    /** Takes the arrays that make the zone out of {@code arrays}. A file of another layout is left as it is. */
    static Optional<ArrayZone> join(
            Map<String, NamedArray> arrays, Map<String, ArrayValues> texts, Allowance allowance) {
        List<String> names = words(texts, "VariableNames");
        List<String> setNames = words(texts, "DatasetNames");
        List<NamedArray> sets = present(arrays, setNames);
        List<NamedArray> centres = present(arrays, List.of("x1v", "x2v", "x3v"));
        List<NamedArray> faces = present(arrays, List.of("x1f", "x2f", "x3f"));
        if (sets.isEmpty() || sets.size() < setNames.size() || !fit(sets, centres, faces, names.size())) {
            return Optional.empty();
        }
        int rows = sets.get(0).values().size() / sets.get(0).shape().get(0);
        int perBlock = rows / sets.get(0).shape().get(1);
        List<Field> axes = new ArrayList<>();
        double[] sizes = new double[allowance.numbers(rows)];
        Arrays.fill(sizes, 1);
        for (int axis = 0, stride = 1;
                axis < 3;
                stride *= centres.get(axis++).shape().get(1)) {
            int cells = centres.get(axis).shape().get(1);
            int step = stride;
            if (cells > 1) {
                IntUnaryOperator centre = row -> row / perBlock * cells + row / step % cells;
                axes.add(new Field(
                        centres.get(axis).name(), centres.get(axis).values().pick(allowance.numbers(rows), centre)));
                double[] edges = faces.get(axis).values().numbers();
                for (int row = 0; row < rows; row++) {
                    int lower = centre.applyAsInt(row) + row / perBlock;
                    sizes[row] *= edges[lower + 1] - edges[lower];
                }
            }
        }
        List<Field> fields = new ArrayList<>();
        for (NamedArray set : sets) {
            for (int start = 0; start < set.values().size(); start += rows) {
                int first = start;
                fields.add(new Field(
                        List.of(names.get(fields.size()), set.name()),
                        set.values().pick(rows, row -> first + row)));
            }
        }
        List.of(sets, centres, faces).forEach(used -> used.forEach(array -> arrays.remove(array.path())));
        BOOKKEEPING.forEach(arrays::remove);
        return Optional.of(new ArrayZone(
                "",
                axes,
                fields,
                List.of(),
                Optional.empty(),
                Optional.of(ArrayValues.of(sizes, Storage.DOUBLE)),
                List.of(),
                List.of()));
    }

    /** Whether each set has the shape (variables, blocks, x3, x2, x1), and the rest agrees with it. */
    private static boolean fit(List<NamedArray> sets, List<NamedArray> centres, List<NamedArray> faces, int names) {
        List<Integer> shape = sets.get(0).shape();
        return centres.size() + faces.size() == 6
                && sets.stream()
                        .allMatch(set -> set.shape().size() == 5 && set.values().size() > 0)
                && sets.stream().allMatch(set -> set.shape().subList(1, 5).equals(shape.subList(1, 5)))
                && sets.stream().mapToInt(set -> set.shape().get(0)).sum() == names
                && IntStream.range(0, 3)
                        .allMatch(axis -> centres.get(axis).shape().equals(List.of(shape.get(1), shape.get(4 - axis)))
                                && faces.get(axis).shape().equals(List.of(shape.get(1), shape.get(4 - axis) + 1)));
    }

    private static List<NamedArray> present(Map<String, NamedArray> arrays, List<String> names) {
        return names.stream().filter(arrays::containsKey).map(arrays::get).toList();
    }

    private static List<String> words(Map<String, ArrayValues> texts, String name) {
        ArrayValues values = texts.get(name);
        return values == null
                ? List.of()
                : IntStream.range(0, values.size())
                        .mapToObj(values.texts().orElseThrow())
                        .toList();
    }
}
