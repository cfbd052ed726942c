package org.equipoise.solver.expression;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import jdk.incubator.vector.DoubleVector;
import org.equipoise.solver.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * One loop of some compiled formulas. It reads all that it needs at an index before it writes there. Like a kernel, it
 * moves to the Vector API once it has been used much, and gives the same bits either way.
 */
final class Stage {
    static final Map<Operation, String> VECTOR_METHODS = Map.of(
            Operation.ADD, "add",
            Operation.SUBTRACT, "sub",
            Operation.MULTIPLY, "mul",
            Operation.DIVIDE, "div",
            Operation.NEGATE, "neg",
            Operation.ABS, "abs",
            Operation.SQRT, "sqrt",
            Operation.MIN, "min",
            Operation.MAX, "max");

    /** What to compute, each part after its operands. */
    final List<Expression> work;

    /** The column from which each part that is known already is read. */
    final Map<Expression, Integer> loads = new LinkedHashMap<>();

    /** The part to write to each column. */
    final Map<Integer, Expression> stores;

    /** The column that holds the {@link PowerTable} of each exponent that has one. */
    final Map<Double, Integer> powers;

    private final boolean hasLanes;
    private final Vectors vectors = new Vectors();
    private final LoopWriter.Written scalar;
    private volatile LoopWriter.@Nullable Written vector;

    /** Loaded only where the Vector API is there. */
    private static final class Width {
        static final int LANES = DoubleVector.SPECIES_PREFERRED.length();

        private Width() {}
    }

    Stage(
            List<Expression> work,
            Map<Expression, Integer> stored,
            Map<Integer, Expression> stores,
            Map<Double, Integer> powers) {
        this.work = work;
        this.stores = stores;
        this.powers = powers;
        work.forEach(part -> part.operands().forEach(operand -> loads.computeIfAbsent(operand, stored::get)));
        stores.values().forEach(part -> loads.computeIfAbsent(part, stored::get));
        hasLanes = work.stream().allMatch(Stage::hasLanes);
        scalar = LoopWriter.compile(this, 1);
    }

    static boolean hasLanes(Expression part) {
        return VECTOR_METHODS.containsKey(part.operation());
    }

    void run(double[][] columns, int from, int to) {
        int rest = from;
        if (hasLanes && vectors.worthUsing(to - from)) {
            rest = to - (to - from) % Width.LANES;
            vector().run(columns, from, rest);
        }
        if (rest < to) {
            scalar.run(columns, rest, to);
        }
    }

    // Two threads may each write one, harmlessly.
    private LoopWriter.Written vector() {
        LoopWriter.Written written = vector;
        if (written == null) {
            written = LoopWriter.compile(this, Width.LANES);
            vector = written;
        }
        return written;
    }
}
