package org.equipoise.solver.laws;

import java.util.ArrayList;
import java.util.List;
import org.equipoise.solver.expression.Expression;
import org.equipoise.solver.expression.Tape;
import org.jspecify.annotations.Nullable;

/** A single position that can be moved anywhere. */
final class Spot {
    final Stations stations = new Stations(1, this::column);

    private final List<Expression> fields = new ArrayList<>();
    private final List<double[]> columns = new ArrayList<>();
    private @Nullable Tape tape;

    private double[] column(Expression field) {
        if (!fields.contains(field)) {
            fields.add(field);
            columns.add(new double[1]);
            tape = null;
        }
        return columns.get(fields.indexOf(field));
    }

    void moveTo(double position) {
        if (tape == null) {
            tape = new Tape(fields, List.of(Law.POSITION));
        }
        double[] values = tape.at(position);
        for (int field = 0; field < values.length; field++) {
            columns.get(field)[0] = values[field];
        }
    }
}
