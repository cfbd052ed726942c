package org.equipoise.verification.checks.balance;

import org.equipoise.solver.Boundary;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Profile;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.euler.EulerFluxes;
import org.equipoise.verification.analysis.Norms;

/**
 * The rounding that {@code roe-printed} has beyond the other fluxes, since it keeps the paper's arithmetic to the bit.
 *
 * @param perCell in epsilons
 * @param perTime in epsilons per unit time
 */
record PrintedRounding(double perCell, double perTime) {
    static PrintedRounding of(Scheme scheme, Profile initial) {
        if (!scheme.flux().equals(EulerFluxes.ROE_PRINTED)) {
            return new PrintedRounding(0, 0);
        }
        Mesh mesh = initial.mesh();
        double k = RoundOff.soundSpeed(initial);
        // A steady state is followed by two logarithms of size Δr/r, which cancel but for a share e + M/r.
        double exponent = 2 * k * k / (1 - k * k);
        double cancelled = mesh.cellWidth()
                / (exponent * mesh.innerRadius() + initial.model().mass());
        // At a steady boundary, the rounding of a flux adds up each time that a wave crosses the edge cell.
        boolean open = scheme.innerBoundary() == Boundary.STEADY || scheme.outerBoundary() == Boundary.STEADY;
        double fastest = Norms.size(initial.values("v"));
        double speed = (1 - initial.model().horizon() / mesh.outerRadius()) * (fastest + k) / (1 + k * fastest);
        return new PrintedRounding(Math.floor(cancelled), open ? RoundOff.IN_A_FLUX * speed / mesh.cellWidth() : 0);
    }
}
