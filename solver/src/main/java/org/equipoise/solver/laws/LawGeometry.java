package org.equipoise.solver.laws;

import java.util.List;
import java.util.Map;
import org.equipoise.solver.expression.Expression;
import org.equipoise.solver.expression.Tape;
import org.equipoise.solver.method.Geometry;

/** Where a law's flux vanishes for every state, as at a horizon or on an axis, and where the law has no meaning. */
final class LawGeometry implements Geometry {
    private final Law law;
    private final Tape fluxFields;
    private final Tape bounds;

    LawGeometry(Law law) {
        this.law = law;
        List<Expression> fields = Pass.fieldsIn(law.flux());
        fluxFields = new Tape(fields, List.of(Law.POSITION));
        bounds = new Tape(
                Pass.fieldsIn(law.positive()).stream()
                        .filter(law.positive()::contains)
                        .toList(),
                List.of(Law.POSITION));
    }

    @Override
    public double fluxFactor(double radius) {
        for (double field : fluxFields.at(radius)) {
            if (field == 0) {
                Map<String, Expression> here = Map.of(Law.POSITION, Expression.number(radius));
                return law.flux().stream()
                                .allMatch(flux -> flux.substitute(here).isZero())
                        ? 0
                        : 1;
            }
        }
        return 1;
    }

    @Override
    public boolean hides(double radius) {
        for (double bound : bounds.at(radius)) {
            if (!(bound >= 0)) {
                return true;
            }
        }
        return false;
    }
}
