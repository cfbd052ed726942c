package org.equipoise.verification.runs;

import org.equipoise.solver.Forcing;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.theory.Manufactured;

/** The manufactured solution on a case's model, interval and time, in the regime of its initial data. */
public final class ManufacturedForcing implements Forcing {
    private final Manufactured solution;

    // One run's description may be run on several threads, and each needs a forcing of its own.
    @SuppressWarnings("ThreadLocalUsage")
    private final ThreadLocal<Manufactured.Forcing> forcings;

    /** @throws IllegalArgumentException if the case ends at time 0, or its data are dry */
    public ManufacturedForcing(Case setup) {
        solution = new Manufactured(
                setup.theory().equations(),
                setup.initialData()::at,
                setup.mesh().innerRadius(),
                setup.mesh().outerRadius(),
                setup.end());
        forcings = ThreadLocal.withInitial(solution::newForcing);
    }

    public Manufactured solution() {
        return solution;
    }

    @Override
    public void at(double time, double radius, double[] rates) {
        forcings.get().at(time, radius, rates);
    }
}
