package org.equipoise.verification.checks.parts;

import java.util.List;
import java.util.stream.Stream;
import org.equipoise.solver.NumericalFlux;
import org.equipoise.solver.SchemePart;

/** The laws on which parts are examined. */
final class FlatLaws {
    private FlatLaws() {}

    /** Those of a flux's own model, with several values of its constants; all of them for any other part. */
    static List<FlatLaw> of(SchemePart part) {
        return Stream.of(new FlatBurgers(), new FlatEuler(0.5), new FlatEuler(0.1), new FlatEuler(0.8))
                .filter(law -> !(part instanceof NumericalFlux flux) || flux.model().equals(law.model().name()))
                .toList();
    }
}
