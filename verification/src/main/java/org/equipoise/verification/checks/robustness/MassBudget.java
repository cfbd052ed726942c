package org.equipoise.verification.checks.robustness;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.equipoise.solver.Profile;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.theory.Fluid;

/**
 * Between two faces the mass changes by what flows through them. Both are found from the cell values alone, to fourth
 * order in space and to rounding in time.
 *
 * @param from the inner face's number; like the outer one it needs two cells on each side
 */
record MassBudget(Case setup, int from, int to) {
    /** The budget's own order, beyond which it cannot see a scheme's. */
    static final int ORDER = 4;

    private static final int PANELS = 4;
    private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(6, 0, 1);

    /** It stops at each panel's nodes, and then at its end. */
    Run run() {
        List<Double> times = new ArrayList<>();
        for (int panel = 0; panel < PANELS; panel++) {
            for (int node = 0; node <= RULE.getNumberOfPoints(); node++) {
                double within = node < RULE.getNumberOfPoints() ? RULE.getPoint(node) : 1;
                times.add(setup.end() * (panel + within) / PANELS);
            }
        }
        return Run.of(setup).withSnapshots(times);
    }

    /**
     * @param defect the most mass that was unaccounted for at the end of a panel, as a share of the initial mass
     * @param inflow what came in through the two faces in all, as such a share
     */
    record Account(double defect, double inflow) {}

    Account settle(RunResult result) {
        Fluid fluid = setup.theory().fluid().orElseThrow();
        double initial = fluid.massBetween(result.initial(), from, to);
        double inflow = 0;
        double defect = 0;
        int snapshot = 0;
        for (int panel = 0; panel < PANELS; panel++) {
            for (int node = 0; node < RULE.getNumberOfPoints(); node++) {
                Profile profile = result.snapshots().get(snapshot++);
                inflow += RULE.getWeight(node)
                        * setup.end()
                        / PANELS
                        * (fluid.massFlux(profile, from) - fluid.massFlux(profile, to));
            }
            defect = Math.max(
                    defect,
                    Math.abs(fluid.massBetween(result.snapshots().get(snapshot++), from, to) - initial - inflow));
        }
        return new Account(defect / initial, inflow / initial);
    }
}
