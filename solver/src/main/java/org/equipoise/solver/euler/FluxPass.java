package org.equipoise.solver.euler;

import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.method.Block;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.PartFailure;

/** The numerical flux at each face of a block: in loops for a built-in flux, and face by face for any other. */
final class FluxPass {
    /** Makes a standing shock drift downstream by a trifle, so that the flux comes from the upstream state alone. */
    private static final double YIELDING = 1 + 16 * Math.ulp(1.0);

    /** A multiple of the sonic |V¹|/V⁰ beyond which rounding cannot turn a wave back. */
    static final double CLEARLY = 1 + 1e-9;

    final Gas gas;
    final Block block;
    final Primitives inner;
    final Primitives outer;
    final EulerFace scratch;
    final double[] gridSpeeds = new double[Block.CAPACITY];

    private final Grid grid;
    private final EulerFlux flux;
    private final boolean upwind;

    FluxPass(Gas gas, Grid grid, Block block, EulerFlux flux) {
        this.gas = gas;
        this.grid = grid;
        this.block = block;
        this.flux = flux;
        upwind = flux instanceof RoeFlux || flux instanceof PrintedRoeFlux || flux instanceof HllFlux;
        inner = new Primitives(gas);
        outer = new Primitives(gas);
        scratch = new EulerFace(gas);
    }

    void run() {
        if (upwind && takeUpwindFluxes()) {
            return;
        }
        recoverInner();
        recoverOuter();
        if (flux instanceof RoeFlux roe) {
            FluxPassLoops.roe(this, 1, block.size, roe);
        } else if (flux instanceof PrintedRoeFlux printed) {
            FluxPassLoops.printedRoe(this, 1, block.size, printed);
        } else if (flux instanceof HllFlux hll) {
            FluxPassLoops.hll(this, 1, block.size, hll);
        } else if (flux instanceof LaxFriedrichsFlux laxFriedrichs) {
            findGridSpeeds();
            FluxPassLoops.laxFriedrichs(this, 1, block.size, laxFriedrichs);
        } else {
            faceByFace();
        }
    }

    private void findGridSpeeds() {
        for (int face = 1; face < block.size; face++) {
            gridSpeeds[face] = block.gridSpeed(grid, face);
        }
    }

    private void faceByFace() {
        for (int face = 1; face < block.size; face++) {
            loadStates(face);
            apply(flux, face);
        }
    }

    // At order 1 the primitives are known already, except at the two ends, where a boundary may have changed them.
    private void recoverInner() {
        inner.recover(block.innerFace, 0, block.facesChanged ? 0 : block.size - 1, block.size);
    }

    private void recoverOuter() {
        outer.recover(block.outerFace, 0, 0, block.facesChanged ? block.size : 1);
    }

    /** Returns whether the flow is supersonic in one direction at every face, where the flux is that of the upwind state. */
    private boolean takeUpwindFluxes() {
        double direction = block.outerFace[1][0] > 0 ? 1 : -1;
        if (subsonic(1, direction) + subsonic(block.size - 1, direction) > 0
                || FluxPassLoops.subsonic(this, 1, block.size, direction) > 0) {
            return false;
        }
        if (direction > 0) {
            recoverOuter();
            FluxPassLoops.ownFlux(this, 1, block.size, outer, block.outerFace[1], -1);
        } else {
            recoverInner();
            FluxPassLoops.ownFlux(this, 1, block.size, inner, block.innerFace[1], 0);
        }
        return true;
    }

    /** Replaces one face's flux by HLL between the two cells' own values. */
    void demote(int face) {
        int index = block.first + face;
        scratch.left().setConserved(block.state[0][index - 1], block.state[1][index - 1]);
        scratch.right().setConserved(block.state[0][index], block.state[1][index]);
        apply(EulerFluxes.HLL, face);
    }

    /**
     * Replaces one face's flux by that of the steady shock which its upstream state would form. A flux that keeps steady
     * shocks answers with the upstream state's own flux.
     *
     * @param direction +1 if the flow runs outward, or −1
     */
    void standShock(int face, int direction) {
        int cell = direction > 0 ? face - 1 : face;
        Primitives primitives = direction > 0 ? outer : inner;
        double[][] conserved = direction > 0 ? block.outerFace : block.innerFace;
        // A supersonic block has found the primitives on its upwind side only.
        if (block.facesChanged) {
            primitives.recoverCell(cell, conserved, 0);
        }
        double z = primitives.z[cell];
        double v = primitives.v[cell];
        double behindV = direction * v > gas.k ? YIELDING * gas.kSquared / v : v;
        double behindZ = z * (v / behindV);
        (direction > 0 ? scratch.left() : scratch.right()).set(z, v, conserved[0][cell], conserved[1][cell]);
        (direction > 0 ? scratch.right() : scratch.left())
                .set(behindZ, behindV, gas.energy(behindZ, behindV), conserved[1][cell]);
        apply(flux, face);
    }

    private void apply(EulerFlux chosen, int face) {
        scratch.prepare(block.gridSpeed(grid, face));
        chosen.evaluate(scratch);
        double sum = scratch.energyFlux() + scratch.momentumFlux();
        if (!Double.isFinite(sum) && isSound(scratch.left()) && isSound(scratch.right())) {
            String states = "(rho, v) = " + text(scratch.left()) + " and " + text(scratch.right());
            throw new PartFailure(chosen, "flux", sum, block.first + face, states);
        }
        storeFlux(face);
    }

    private static boolean isSound(EulerState state) {
        return state.density() > 0 && Math.abs(state.velocity()) < 1 && Double.isFinite(state.momentumFlux());
    }

    private static String text(EulerState state) {
        return "(" + state.density() + ", " + state.velocity() + ")";
    }

    private void loadStates(int face) {
        int cell = face - 1;
        scratch.left().set(outer.z[cell], outer.v[cell], block.outerFace[0][cell], block.outerFace[1][cell]);
        scratch.right().set(inner.z[face], inner.v[face], block.innerFace[0][face], block.innerFace[1][face]);
    }

    private void storeFlux(int face) {
        block.flux[0][face] = scratch.energyFlux();
        block.flux[1][face] = scratch.momentumFlux();
    }

    @Kernel
    double subsonic(int face, double direction) {
        return supersonic(block.outerFace, face - 1, direction) && supersonic(block.innerFace, face, direction) ? 0 : 1;
    }

    // A state that is not admissible must reach the flux, and fail there.
    private boolean supersonic(double[][] conserved, int cell, double direction) {
        double onward = direction * conserved[1][cell];
        return onward > CLEARLY * gas.sonicRatio * conserved[0][cell] && onward < conserved[0][cell];
    }

    @Kernel
    void ownFlux(int face, Primitives primitives, double[] momentum, int offset) {
        block.flux[0][face] = momentum[face + offset];
        block.flux[1][face] = gas.momentumFlux(primitives.z[face + offset], primitives.v[face + offset]);
    }

    // Each flux has a kernel of its own, since the parameter's class tells the vectorizer which text to translate.
    @Kernel
    void roe(int face, RoeFlux chosen) {
        loadStates(face);
        chosen.evaluate(scratch);
        storeFlux(face);
    }

    @Kernel
    void printedRoe(int face, PrintedRoeFlux chosen) {
        loadStates(face);
        chosen.evaluate(scratch);
        storeFlux(face);
    }

    @Kernel
    void hll(int face, HllFlux chosen) {
        loadStates(face);
        chosen.evaluate(scratch);
        storeFlux(face);
    }

    @Kernel
    void laxFriedrichs(int face, LaxFriedrichsFlux chosen) {
        loadStates(face);
        scratch.prepare(gridSpeeds[face]);
        chosen.evaluate(scratch);
        storeFlux(face);
    }
}
