package org.equipoise.verification.checks.robustness;

import org.equipoise.verification.cases.Case;
import org.equipoise.verification.runs.Run;

/** How far two results may differ that would be equal but for rounding or curvature, as a share of their size. */
record Leniency(double bound, String reason) {
    /** A cell's update takes about 32 operations, each wrong by up to half an epsilon. */
    private static final double PER_STEP = 16 * Math.ulp(1.0);

    /** How much a run in the {@linkplain FarField far field} may magnify what is left of the curvature. */
    private static final double MAGNIFICATION = 100;

    /** The steps are estimated from the initial data, so that the bound does not depend on the run that it judges. */
    static Leniency of(Case setup) {
        if (setup.law().isEmpty()) {
            // The curvature that is left is (light's path + the mesh's length) / radius.
            double bound = MAGNIFICATION
                    * (setup.end() + setup.mesh().length())
                    / setup.mesh().innerRadius();
            return new Leniency(bound, "100 times the curvature that is left at this distance");
        }
        return new Leniency(
                PER_STEP * Math.ceil(Run.of(setup).steps()), "16 epsilons of the solution's size for each step");
    }
}
