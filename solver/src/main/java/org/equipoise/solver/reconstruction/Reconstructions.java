package org.equipoise.solver.reconstruction;

import org.equipoise.solver.Reconstruction;

/** The paper's three reconstructions. */
public final class Reconstructions {
    public static final Reconstruction CONSTANT = new Constant();
    public static final Reconstruction MINMOD = new Minmod();
    public static final Reconstruction CWENO3 = new Cweno3();

    private Reconstructions() {}
}
