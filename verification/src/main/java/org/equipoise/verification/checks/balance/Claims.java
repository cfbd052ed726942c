package org.equipoise.verification.checks.balance;

import org.equipoise.solver.Balance;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.euler.Euler;
import org.equipoise.solver.euler.EulerFlux;
import org.equipoise.verification.cases.Case;

/** Which steady states a case's scheme says that it keeps. */
final class Claims {
    /** A shock that was written down to lie on the limit must not pass it by rounding. */
    private static final double SLACK = 1 + 1e-9;

    private Claims() {}

    /** Whether the scheme claims to keep data of the case's kind: smooth, or with shocks of their strength. */
    static boolean coverData(Case setup) {
        Balance balance = setup.scheme().balance();
        return (balance == Balance.SMOOTH_AND_SHOCKS && !exceedsMachLimit(setup))
                || (balance == Balance.SMOOTH
                        && setup.problem().initialData().jumps().isEmpty());
    }

    static boolean exceedsMachLimit(Case setup) {
        return Double.isFinite(machLimit(setup)) && machNumber(setup) > SLACK * machLimit(setup);
    }

    static double machLimit(Case setup) {
        return setup.scheme().flux() instanceof EulerFlux flux ? flux.machLimit() : Double.POSITIVE_INFINITY;
    }

    /** The largest |v|/k at a jump of the initial data, or 0 if they have none. */
    static double machNumber(Case setup) {
        if (!(setup.model() instanceof Euler euler)) {
            return 0;
        }
        InitialData data = setup.problem().initialData();
        return data.jumps().stream()
                .mapToDouble(jump ->
                        Math.max(Math.abs(data.at(Math.nextDown(jump))[1]), Math.abs(data.at(Math.nextUp(jump))[1])))
                .map(speed -> speed / euler.soundSpeed())
                .max()
                .orElse(0);
    }
}
