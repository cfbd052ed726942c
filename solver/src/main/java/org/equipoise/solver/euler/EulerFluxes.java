package org.equipoise.solver.euler;

/** The built-in fluxes of the Euler model. */
public final class EulerFluxes {
    /** Roe's flux, with an entropy fix that touches transonic rarefactions only. The default. */
    public static final EulerFlux ROE = new RoeFlux();

    /** The paper's: eigenvalues (v ± k)/(1 ± k²v) in the flux and the time step, and no entropy fix. */
    public static final EulerFlux ROE_PRINTED = new PrintedRoeFlux();

    /** HLL with Einfeldt's wave speeds, which keep steady shocks. */
    public static final EulerFlux HLL = new HllFlux();

    /** Dissipation by the {@linkplain EulerFace#gridSpeed() grid speed}. It smears steady shocks. */
    public static final EulerFlux LAX_FRIEDRICHS = new LaxFriedrichsFlux();

    /** Dissipation by the fastest wave of the two states. It smears steady shocks. */
    public static final EulerFlux RUSANOV = new RusanovFlux();

    private EulerFluxes() {}
}
