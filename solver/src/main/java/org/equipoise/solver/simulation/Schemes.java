package org.equipoise.solver.simulation;

import java.util.List;
import org.equipoise.solver.Model;
import org.equipoise.solver.NumericalFlux;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.SchemePart;
import org.equipoise.solver.burgers.Godunov;
import org.equipoise.solver.burgers.Rusanov;
import org.equipoise.solver.euler.EulerFluxes;
import org.equipoise.solver.method.Discretizable;
import org.equipoise.solver.reconstruction.Reconstructions;
import org.equipoise.solver.time.RungeKutta;

/** The built-in schemes and their parts. */
public final class Schemes {
    private Schemes() {}

    /** The default balanced scheme of order 1, 2, 3 or 5. */
    public static Scheme of(Model model, int order) {
        NumericalFlux flux = Discretizable.of(model).defaultFlux();
        return switch (order) {
            case 1 -> Scheme.of(flux, Reconstructions.CONSTANT, RungeKutta.FORWARD_EULER);
            case 2 -> Scheme.of(flux, Reconstructions.MINMOD, RungeKutta.TVD_RK2);
            case 3 -> Scheme.of(flux, Reconstructions.CWENO3, RungeKutta.TVD_RK3);
            case 5 -> Scheme.of(flux, Reconstructions.WENO_Z, RungeKutta.RK5);
            default -> throw new IllegalArgumentException("the order must be 1, 2, 3 or 5, not " + order);
        };
    }

    public static List<SchemePart> builtInParts() {
        return List.of(
                Godunov.INSTANCE,
                EulerFluxes.ROE,
                EulerFluxes.ROE_PRINTED,
                EulerFluxes.HLL,
                EulerFluxes.LAX_FRIEDRICHS,
                Reconstructions.CONSTANT,
                Reconstructions.MINMOD,
                Reconstructions.CWENO3,
                Reconstructions.WENO_Z,
                RungeKutta.FORWARD_EULER,
                RungeKutta.TVD_RK2,
                RungeKutta.TVD_RK3,
                RungeKutta.RK5);
    }

    /** The usual parts of the textbooks, to compare with. No default scheme uses them. */
    public static List<SchemePart> extraParts() {
        return List.of(
                Rusanov.INSTANCE,
                EulerFluxes.RUSANOV,
                Reconstructions.VAN_LEER,
                Reconstructions.MC,
                Reconstructions.SUPERBEE,
                RungeKutta.RK4,
                RungeKutta.SSPRK43);
    }
}
