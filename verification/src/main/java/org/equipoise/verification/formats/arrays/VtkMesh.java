package org.equipoise.verification.formats.arrays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.equipoise.verification.formats.arrays.ArrayValues.Storage;
import org.equipoise.verification.io.Numbers;

/** The points and cells of a VTK dataset. Nothing is worked out for them until their numbers have been checked. */
interface VtkMesh {
    /**
     * Where the points or the cells are.
     *
     * @param positions x, y and z of each
     * @param shape how many there are in each of the three directions, if they form a grid
     */
    record Sites(List<ArrayValues> positions, List<Integer> shape, Optional<ArrayValues> sizes) {}

    long pointCount();

    long cellCount();

    Sites points(Allowance allowance);

    Sites cells(Allowance allowance);

    /** A mesh with so many points in each of the three directions. */
    interface Structured extends VtkMesh {
        List<Integer> shape();

        @Override
        default long pointCount() {
            return count(shape());
        }

        @Override
        default long cellCount() {
            return count(cellShape(shape()));
        }
    }

    /** A grid along the axes, each of which is asked for only when it is needed. */
    record Rectilinear(List<Integer> shape, IntFunction<ArrayValues> edges) implements Structured {
        @Override
        public Sites points(Allowance allowance) {
            return new Sites(spread(shape, edges, allowance), shape, Optional.empty());
        }

        @Override
        public Sites cells(Allowance allowance) {
            List<Integer> cells = cellShape(shape);
            List<ArrayValues> centres = spread(
                    cells, axis -> shape.get(axis) > 1 ? edges.apply(axis).midpoints() : edges.apply(axis), allowance);
            double[] sizes = new double[(int) cellCount()];
            Arrays.fill(sizes, 1);
            for (int axis = 0; axis < 3; axis++) {
                // The thickness of a single layer of cells says nothing about the mesh.
                if (cells.get(axis) > 1) {
                    double[] along = edges.apply(axis).numbers();
                    IntUnaryOperator index = indexAlong(cells, axis);
                    Arrays.setAll(
                            sizes,
                            i -> sizes[i] * Math.abs(along[index.applyAsInt(i) + 1] - along[index.applyAsInt(i)]));
                }
            }
            return new Sites(centres, cells, Optional.of(ArrayValues.of(sizes, Storage.DOUBLE)));
        }

        private static List<ArrayValues> spread(
                List<Integer> shape, IntFunction<ArrayValues> along, Allowance allowance) {
            return IntStream.range(0, 3)
                    .mapToObj(axis -> {
                        int count = allowance.numbers(count(shape));
                        return along.apply(axis).pick(count, indexAlong(shape, axis));
                    })
                    .toList();
        }
    }

    /** A grid whose points each have their own three coordinates. */
    record Curvilinear(List<Integer> shape, Supplier<ArrayValues> coordinates) implements Structured {
        @Override
        public Sites points(Allowance allowance) {
            return new Sites(split(coordinates.get()), shape, Optional.empty());
        }

        @Override
        public Sites cells(Allowance allowance) {
            List<Integer> cells = cellShape(shape);
            int[] strides = {1, shape.get(0), shape.get(0) * shape.get(1)};
            List<IntUnaryOperator> indices = IntStream.range(0, 3)
                    .mapToObj(axis -> indexAlong(cells, axis))
                    .toList();
            int[] steps = IntStream.range(0, 3)
                    .filter(axis -> shape.get(axis) > 1)
                    .map(axis -> strides[axis])
                    .toArray();
            int type = List.of(VtkCells.VERTEX, VtkCells.LINE, VtkCells.PIXEL, VtkCells.VOXEL)
                    .get(steps.length);
            return VtkCells.measure(coordinates.get(), allowance.numbers(cellCount()), cells, cell -> type, cell -> {
                int[] corners = new int[1 << steps.length];
                for (int axis = 0; axis < 3; axis++) {
                    corners[0] += strides[axis] * indices.get(axis).applyAsInt(cell);
                }
                for (int corner = 1; corner < corners.length; corner++) {
                    corners[corner] = corners[corner & (corner - 1)] + steps[Integer.numberOfTrailingZeros(corner)];
                }
                return corners;
            });
        }
    }

    /** Points, and lists of cells that name their corners. */
    record Unstructured(ArrayValues coordinates, List<VtkCells> lists) implements VtkMesh {
        @Override
        public long pointCount() {
            return coordinates.size() / 3;
        }

        @Override
        public long cellCount() {
            return lists.stream().mapToLong(VtkCells::count).sum();
        }

        @Override
        public Sites points(Allowance allowance) {
            return new Sites(split(coordinates), List.of(), Optional.empty());
        }

        @Override
        public Sites cells(Allowance allowance) {
            return VtkCells.measure(
                    coordinates,
                    allowance.numbers(cellCount()),
                    List.of(),
                    cell -> inList(cell, VtkCells::type),
                    cell -> inList(cell, VtkCells::corners));
        }

        private <T> T inList(int cell, BiFunction<VtkCells, Integer, T> property) {
            int list = 0;
            int index = cell;
            while (index >= lists.get(list).count()) {
                index -= lists.get(list++).count();
            }
            return property.apply(lists.get(list), index);
        }
    }

    static VtkMesh rectilinear(List<Integer> shape, List<ArrayValues> edges) {
        if (!edges.stream().map(ArrayValues::size).toList().equals(shape)) {
            throw Refusal.damaged("its coordinates are not those of " + shape + " points");
        }
        return new Rectilinear(shape, edges::get);
    }

    static VtkMesh curvilinear(List<Integer> shape, ArrayValues coordinates) {
        if (coordinates.size() != Allowance.size(count(shape), 3)) {
            throw Refusal.damaged("its coordinates are not those of " + shape + " points");
        }
        return new Curvilinear(shape, () -> coordinates);
    }

    /** The first and last index in each direction, for so many points. */
    static double[] extentOf(double[] points) {
        return new double[] {0, points[0] - 1, 0, points[1] - 1, 0, points[2] - 1};
    }

    static List<Integer> shapeOf(double[] extent) {
        List<Integer> shape = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            double points = extent[2 * axis + 1] - extent[2 * axis] + 1;
            if (points < 0 || points != (int) points) {
                throw Refusal.damaged("it has " + Numbers.exact(points) + " points in one direction");
            }
            shape.add((int) points);
        }
        return shape;
    }

    /** An evenly spaced grid, which the matrix {@code direction} turns. */
    static VtkMesh image(double[] extent, double[] origin, double[] spacing, double[] direction, Allowance allowance) {
        List<Integer> shape = shapeOf(extent);
        if (Arrays.equals(direction, new double[] {1, 0, 0, 0, 1, 0, 0, 0, 1})) {
            return new Rectilinear(shape, axis -> {
                double[] edges = new double[allowance.numbers(shape.get(axis))];
                Arrays.setAll(edges, i -> origin[axis] + (extent[2 * axis] + i) * spacing[axis]);
                return ArrayValues.of(edges, Storage.DOUBLE);
            });
        }
        return new Curvilinear(shape, () -> {
            double[] turned = new double[allowance.numbers(Allowance.size(count(shape), 3))];
            Arrays.setAll(turned, i -> origin[i % 3]);
            for (int axis = 0; axis < 3; axis++) {
                IntUnaryOperator index = indexAlong(shape, axis);
                for (int i = 0; i < turned.length; i++) {
                    turned[i] += direction[3 * (i % 3) + axis]
                            * (extent[2 * axis] + index.applyAsInt(i / 3))
                            * spacing[axis];
                }
            }
            return ArrayValues.of(turned, Storage.DOUBLE);
        });
    }

    private static long count(List<Integer> shape) {
        return Allowance.size(shape.get(0), shape.get(1), shape.get(2));
    }

    private static List<Integer> cellShape(List<Integer> points) {
        return points.stream().map(length -> length > 1 ? length - 1 : length).toList();
    }

    /** In VTK, x runs fastest. */
    private static IntUnaryOperator indexAlong(List<Integer> shape, int axis) {
        int stride = shape.stream().limit(axis).reduce(1, Math::multiplyExact);
        int length = shape.get(axis);
        return i -> i / stride % length;
    }

    private static List<ArrayValues> split(ArrayValues coordinates) {
        return IntStream.range(0, 3)
                .mapToObj(axis -> coordinates.pick(coordinates.size() / 3, i -> 3 * i + axis))
                .toList();
    }
}
