package org.equipoise.verification.checks.order;

import org.equipoise.solver.Boundary;
import org.equipoise.solver.Forcing;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.Profile;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.theory.Manufactured;

/** A manufactured solution on a case's model, interval and time, in the regime of its initial data. */
final class ManufacturedReference implements Reference {
    private final Lazy<Manufactured> solution;
    private final CellValues atEnd;
    private final InitialData start;
    private final Forcing forcing;

    // One run's description may be run on several threads, and each needs a forcing of its own.
    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<Manufactured.Forcing> forcings;

    ManufacturedReference(Case setup) {
        solution = new Lazy<>(() -> new Manufactured(
                setup.theory().equations(),
                setup.problem().initialData()::at,
                setup.mesh().innerRadius(),
                setup.mesh().outerRadius(),
                setup.end()));
        forcings = ThreadLocal.withInitial(() -> solution.get().newForcing());
        atEnd = new CellValues(radius -> solution.get().at(setup.end()).at(radius));
        start = radius -> solution.get().at(0).at(radius);
        forcing = (time, radius, rates) -> forcings.get().at(time, radius, rates);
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
