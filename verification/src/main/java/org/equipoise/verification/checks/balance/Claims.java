package org.equipoise.verification.checks.balance;

import java.util.DoubleSummaryStatistics;
import java.util.stream.Stream;
import org.equipoise.solver.Balance;
import org.equipoise.solver.InitialData;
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
                || (balance == Balance.SMOOTH && setup.initialData().jumps().isEmpty());
    }

    static boolean exceedsMachLimit(Case setup) {
        return Double.isFinite(machLimit(setup)) && machNumber(setup) > SLACK * machLimit(setup);
    }

    static double machLimit(Case setup) {
        return setup.theory().schemes().machLimit(setup.scheme().flux());
    }

    /** The largest at a jump of the initial data that has a subsonic side, or 0 if they have none. */
    static double machNumber(Case setup) {
        InitialData data = setup.initialData();
        return setup.theory().fluid().stream()
                .flatMapToDouble(fluid -> data.jumps().stream()
                        .map(jump -> Stream.of(Math.nextDown(jump), Math.nextUp(jump))
                                .map(data::at)
                                .mapToDouble(fluid::machNumber)
                                .summaryStatistics())
                        .filter(sides -> sides.getMin() < 1)
                        .mapToDouble(DoubleSummaryStatistics::getMax))
                .max()
                .orElse(0);
    }
}
