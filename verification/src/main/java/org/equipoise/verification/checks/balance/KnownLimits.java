package org.equipoise.verification.checks.balance;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.equipoise.solver.Boundary;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Profile;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.theory.SteadyShock;
import org.equipoise.verification.theory.Variable;

/** Steady states that even a correct balanced scheme may lose. A failure names them, so that nobody hunts a fault. */
final class KnownLimits {
    /** Rounding grows like the root of the contrast as it climbs into thin gas, and passes its bound from about here. */
    private static final double STEEP_CONTRAST = 1e6;

    private KnownLimits() {}

    /** What to put before a failure's numbers, or nothing. */
    static String cause(Case setup, Profile initial, List<SteadyShock> shocks) {
        if (Claims.exceedsMachLimit(setup)) {
            return Preservation.beyondMachLimit(setup) + ": ";
        }
        return shockAtBoundary(setup, shocks)
                .or(() -> endsAtBoundary(setup))
                .or(() -> steep(setup, initial))
                .filter(limit -> setup.scheme().balanced())
                .map(limit -> limit + ": ")
                .orElse("");
    }

    private static Optional<String> shockAtBoundary(Case setup, List<SteadyShock> shocks) {
        return shocks.stream()
                .filter(shock -> shock.direction() > 0
                        ? shock.face() == setup.mesh().cells() - 1
                                && setup.scheme().outerBoundary() != Boundary.FIXED
                        : shock.face() == 1 && setup.scheme().innerBoundary() != Boundary.FIXED)
                .findAny()
                .map(shock -> "the shock needs two cells behind it, or a fixed boundary there");
    }

    private static Optional<String> endsAtBoundary(Case setup) {
        Mesh mesh = setup.mesh();

        return DoubleStream.of(
                        mesh.face(setup.scheme().innerBoundary() == Boundary.FIXED ? -2 : 0),
                        mesh.face(mesh.cells() + (setup.scheme().outerBoundary() == Boundary.FIXED ? 2 : 0)))
                .filter(radius -> radius > setup.theory().domain().start())
                .filter(radius ->
                        !setup.model().admitsAt(radius, setup.initialData().at(radius)))
                .mapToObj(radius ->
                        "the steady state ends before " + setup.theory().coordinate() + " = " + Numbers.brief(radius, 6)
                                + ", and a fixed boundary needs it for two cells beyond the mesh")
                .findFirst();
    }

    private static Optional<String> steep(Case setup, Profile initial) {
        return setup.theory().variables().stream()
                .filter(Variable::isPositive)
                .map(variable -> RoundOff.sizes(initial, variable.name()))
                .map(sizes -> Norms.size(sizes) / DoubleStream.of(sizes).min().orElseThrow())
                .max(Comparator.naturalOrder())
                .filter(contrast -> contrast > STEEP_CONTRAST)
                .map(contrast -> "the solution's size varies by a factor of " + Numbers.brief(contrast, 2)
                        + " over the mesh, and the rounding of its dense part can swamp its thin part");
    }
}
