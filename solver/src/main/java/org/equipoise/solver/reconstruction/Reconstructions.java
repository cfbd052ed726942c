package org.equipoise.solver.reconstruction;

import org.equipoise.solver.FiveCellReconstruction;
import org.equipoise.solver.Reconstruction;

/** The paper's three reconstructions, one of fifth order, and the usual limiters to compare with. */
public final class Reconstructions {
    public static final Reconstruction CONSTANT = new Constant();
    public static final Reconstruction MINMOD = new Minmod();
    public static final Reconstruction CWENO3 = new Cweno3();
    public static final FiveCellReconstruction WENO_Z = new WenoZ();

    /** The harmonic mean of the two differences. It is written without their product, which could overflow. */
    public static final Reconstruction VAN_LEER =
            new Limiter("van-leer", (smaller, larger) -> 2 * smaller / (1 + smaller / larger));

    /** The central difference, up to twice the smaller one. */
    public static final Reconstruction MC =
            new Limiter("mc", (smaller, larger) -> Math.min(2 * smaller, 0.5 * (smaller + larger)));

    /** The larger difference, up to twice the smaller one: the upper edge of Sweby's region. */
    public static final Reconstruction SUPERBEE =
            new Limiter("superbee", (smaller, larger) -> Math.min(2 * smaller, larger));

    private Reconstructions() {}
}
