package org.equipoise.verification.formats.arrays;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.geometry.euclidean.threed.Vector3D;
import org.equipoise.verification.formats.arrays.ArrayValues.Storage;
import org.equipoise.verification.formats.arrays.VtkMesh.Sites;
import org.equipoise.verification.io.Numbers;

/** A list of cells, each with a type and corners, and the centres and sizes of such cells. */
final class VtkCells {
    static final int VERTEX = 1;
    static final int LINE = 3;
    static final int POLYLINE = 4;
    static final int STRIP = 6;
    static final int POLYGON = 7;
    static final int PIXEL = 8;
    static final int VOXEL = 11;
    private static final int TRIANGLE = 5;
    private static final int QUADRILATERAL = 9;

    /** The faces of the solids by their types, each a string of corners, all going round the same way. */
    private static final Map<Integer, List<String>> FACES = Map.of(
            10,
            List.of("021", "013", "123", "032"),
            VOXEL,
            List.of("0231", "4576", "0154", "2673", "0462", "1375"),
            12,
            List.of("0321", "4567", "0154", "1265", "2376", "3047"),
            13,
            List.of("012", "354", "0341", "1452", "2530"),
            14,
            List.of("0321", "014", "124", "234", "304"));

    private static final Map<Integer, Integer> CORNERS =
            Map.of(LINE, 2, TRIANGLE, 3, PIXEL, 4, QUADRILATERAL, 4, 10, 4, VOXEL, 8, 12, 8, 13, 6, 14, 5);

    private final double[] connectivity;
    private final double[] ends;
    private final IntUnaryOperator types;

    /** Each cell's corners end in {@code connectivity} where {@code ends} says, and begin at the end before. */
    VtkCells(double[] connectivity, double[] ends, IntUnaryOperator types, long points) {
        this.connectivity = connectivity;
        this.ends = ends;
        this.types = types;
        for (int cell = 0; cell < ends.length; cell++) {
            double corners = ends[cell] - (cell == 0 ? 0 : ends[cell - 1]);
            if (!(corners >= 1) || corners != CORNERS.getOrDefault(type(cell), (int) corners)) {
                throw Refusal.damaged("cell " + cell + " has " + Numbers.exact(corners) + " corners");
            }
        }
        if ((ends.length == 0 ? 0 : ends[ends.length - 1]) != connectivity.length) {
            throw Refusal.damaged("the cells do not have as many corners as are listed");
        }
        if (!Arrays.stream(connectivity).allMatch(point -> point >= 0 && point < points && point == (int) point)) {
            throw Refusal.damaged("a cell has a corner that is none of the " + points + " points");
        }
    }

    int count() {
        return ends.length;
    }

    int type(int cell) {
        return types.applyAsInt(cell);
    }

    int[] corners(int cell) {
        int start = cell == 0 ? 0 : (int) ends[cell - 1];
        int[] corners = new int[(int) ends[cell] - start];
        Arrays.setAll(corners, i -> (int) connectivity[start + i]);
        return corners;
    }

    /** A cell's centre is the mean of its corners. There are sizes only if every cell's can be worked out. */
    static Sites measure(
            ArrayValues coordinates, int count, List<Integer> shape, IntUnaryOperator types, IntFunction<int[]> cells) {
        double[] all = coordinates.numbers();
        double[][] centres = new double[3][count];
        double[] sizes = new double[count];
        for (int cell = 0; cell < count; cell++) {
            int[] points = cells.apply(cell);
            Vector3D first = new Vector3D(all[3 * points[0]], all[3 * points[0] + 1], all[3 * points[0] + 2]);
            // Measured from the first corner, a flat mesh has centres that lie exactly in its plane.
            Vector3D[] corners = new Vector3D[points.length];
            Vector3D sum = Vector3D.ZERO;
            for (int i = 0; i < points.length; i++) {
                corners[i] = new Vector3D(all[3 * points[i]], all[3 * points[i] + 1], all[3 * points[i] + 2])
                        .subtract(first);
                sum = sum.add(corners[i]);
            }
            centres[0][cell] = first.getX() + sum.getX() / points.length;
            centres[1][cell] = first.getY() + sum.getY() / points.length;
            centres[2][cell] = first.getZ() + sum.getZ() / points.length;
            sizes[cell] = size(types.applyAsInt(cell), corners);
        }
        return new Sites(
                Arrays.stream(centres).map(coordinates::derived).toList(),
                shape,
                Optional.of(ArrayValues.of(sizes, Storage.DOUBLE))
                        .filter(unused -> Arrays.stream(sizes).allMatch(size -> size > 0)));
    }

    private static double size(int type, Vector3D[] corners) {
        List<String> faces = FACES.get(type);
        if (faces != null) {
            double volume = 0;
            for (String face : faces) {
                Vector3D[] round =
                        face.chars().mapToObj(corner -> corners[corner - '0']).toArray(Vector3D[]::new);
                Vector3D sum = Arrays.stream(round).reduce(Vector3D.ZERO, Vector3D::add);
                volume += area(round).dotProduct(sum) / (3 * round.length);
            }
            return Math.abs(volume);
        }
        return switch (type) {
            case LINE, POLYLINE ->
                IntStream.range(1, corners.length)
                        .mapToDouble(i -> corners[i].distance(corners[i - 1]))
                        .reduce(0, Double::sum);
            case TRIANGLE, QUADRILATERAL, POLYGON -> area(corners).getNorm();
            case PIXEL -> area(corners[0], corners[1], corners[3], corners[2]).getNorm();
            default -> Double.NaN;
        };
    }

    private static Vector3D area(Vector3D... round) {
        Vector3D twice = Vector3D.ZERO;
        for (int i = 2; i < round.length; i++) {
            twice = twice.add(round[i - 1].subtract(round[0]).crossProduct(round[i].subtract(round[0])));
        }
        return twice.scalarMultiply(0.5);
    }
}
