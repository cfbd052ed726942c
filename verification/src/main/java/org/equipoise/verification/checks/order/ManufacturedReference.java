package org.equipoise.verification.checks.order;

import org.equipoise.solver.Boundary;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.Profile;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.runs.ManufacturedForcing;
import org.equipoise.verification.runs.RunResult;

/** A manufactured solution on a case's model, interval and time, in the regime of its initial data. */
final class ManufacturedReference implements Reference {
    private final ManufacturedForcing forcing;
    private final CellValues atEnd;
    private final InitialData start;

    ManufacturedReference(Case setup) {
        forcing = new ManufacturedForcing(setup);
        atEnd = new CellValues(forcing.solution().at(setup.end()));
        start = forcing.solution().at(0)::at;
    }

    /** The case with this solution's data and forcing, and the fixed ghosts that it needs. */
    Case applyTo(Case setup) {
        return setup.withData(start, forcing).withScheme(setup.scheme().withBoundaries(Boundary.FIXED, Boundary.FIXED));
    }

    @Override
    public String description() {
        return "a manufactured solution";
    }

    @Override
    public Profile expected(Case setup, RunResult run, Results results) {
        return atEnd.of(setup);
    }
}
