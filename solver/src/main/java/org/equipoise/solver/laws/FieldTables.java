package org.equipoise.solver.laws;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.equipoise.solver.expression.Expression;
import org.equipoise.solver.expression.Tape;
import org.equipoise.solver.method.Block;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.Points;

/** The values over a grid of whatever depends on the position alone, each computed once. */
final class FieldTables {
    private final int length;
    private final Map<List<Object>, double[]> tables = new HashMap<>();
    private final Map<List<Object>, double[]> windows = new HashMap<>();
    private final List<Copy> copies = new ArrayList<>();
    private int first = -1;
    private int size;

    private interface Copy {
        void run(int first, int size);
    }

    FieldTables(Grid grid) {
        length = grid.length() + 1;
    }

    /** One point in each cell, indexed as the grid is. */
    Stations overGrid(Points points) {
        return new Stations(length, field -> table(points, field));
    }

    /** One point in each cell of the current block, or in the cell that lies {@code shift} further out. */
    Stations overBlock(Points points, int shift) {
        return new Stations(
                Block.CAPACITY,
                field -> windows.computeIfAbsent(
                        List.of(points, shift, field), key -> window(table(points, field), shift)));
    }

    private double[] table(Points points, Expression field) {
        return tables.computeIfAbsent(List.of(points, field), key -> {
            Tape tape = new Tape(List.of(field), List.of(Law.POSITION));
            return IntStream.range(0, length)
                    .mapToDouble(cell -> tape.at(points.radius(cell))[0])
                    .toArray();
        });
    }

    // A compiled loop has one index for all its arrays, so a block's part of each table is copied out.
    private double[] window(double[] table, int shift) {
        double[] window = new double[Block.CAPACITY];
        copies.add((from, count) -> System.arraycopy(table, from + shift, window, 0, count));
        first = -1;
        return window;
    }

    void moveTo(Block block) {
        if (block.first != first || block.size != size) {
            first = block.first;
            size = block.size;
            for (int copy = 0; copy < copies.size(); copy++) {
                copies.get(copy).run(first, size);
            }
        }
    }
}
