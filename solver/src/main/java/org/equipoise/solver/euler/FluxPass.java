package org.equipoise.solver.euler;

import org.equipoise.solver.internal.Arithmetic;
import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.method.Block;
import org.equipoise.solver.method.Grid;

/** The numerical flux at each face of a block: in loops for a built-in flux, and face by face for any other. */
final class FluxPass {
    /** A shock that yields to the flow by more than rounding lets no rounding of its dense side into the flux. */
    private static final double YIELDING = 1 + 16 * Math.ulp(1.0);

    final Gas gas;
    final Block block;
    final Primitives inner;
    final Primitives outer;
    final double[] slow = new double[Block.CAPACITY];
    final double[] fast = new double[Block.CAPACITY];

    private final Grid grid;
    private final EulerFlux flux;
    private final EulerFace scratch;

    FluxPass(Gas gas, Grid grid, Block block, EulerFlux flux) {
        this.gas = gas;
        this.grid = grid;
        this.block = block;
        this.flux = flux;
        inner = new Primitives(gas);
        outer = new Primitives(gas);
        scratch = new EulerFace(gas);
    }

    void run() {
        // At order 1 the primitives are known already, but for those that a boundary may have replaced.
        inner.recover(block.innerFace, 0, block.facesChanged ? 0 : block.size - 1, block.size);
        outer.recover(block.outerFace, 0, 0, block.facesChanged ? block.size : 1);
        if (flux instanceof TwoWaveFlux builtIn) {
            findSpeeds(builtIn.speeds());
            FluxPassLoops.combine(this, 1, block.size);
            return;
        }
        for (int face = 1; face < block.size; face++) {
            int cell = face - 1;
            scratch.left().set(outer.z[cell], outer.v[cell], block.outerFace[0][cell], block.outerFace[1][cell]);
            scratch.right().set(inner.z[face], inner.v[face], block.innerFace[0][face], block.innerFace[1][face]);
            apply(flux, face);
        }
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
        block.flux[0][face] = scratch.energyFlux();
        block.flux[1][face] = scratch.momentumFlux();
    }

    private void findSpeeds(TwoWaveFlux.Speeds speeds) {
        switch (speeds) {
            case ROE -> FluxPassLoops.roeSpeeds(this, 1, block.size);
            case PRINTED -> FluxPassLoops.printedSpeeds(this, 1, block.size);
            case EINFELDT -> FluxPassLoops.einfeldtSpeeds(this, 1, block.size);
            case GRID -> {
                for (int face = 1; face < block.size; face++) {
                    fast[face] = block.gridSpeed(grid, face);
                    slow[face] = -fast[face];
                }
            }
        }
    }

    private double roeVelocity(int face) {
        return Waves.roeVelocity(outer.z[face - 1], outer.v[face - 1], inner.z[face], inner.v[face]);
    }

    private void setSpeeds(int face, double slowVelocity, double fastVelocity, double coupling) {
        slow[face] = Waves.slowSpeed(slowVelocity, gas.k, coupling);
        fast[face] = Waves.fastSpeed(fastVelocity, gas.k, coupling);
    }

    @Kernel
    void roeSpeeds(int face) {
        double left = outer.v[face - 1];
        double right = inner.v[face];
        double roe = roeVelocity(face);
        setSpeeds(
                face,
                Waves.edgeIfTransonic(left, right, gas.k, left, roe),
                Waves.edgeIfTransonic(left, right, -gas.k, right, roe),
                gas.k);
    }

    @Kernel
    void printedSpeeds(int face) {
        double roe = roeVelocity(face);
        setSpeeds(face, roe, roe, gas.kSquared);
    }

    @Kernel
    void einfeldtSpeeds(int face) {
        double roe = roeVelocity(face);
        setSpeeds(face, Arithmetic.smaller(outer.v[face - 1], roe), Arithmetic.larger(inner.v[face], roe), gas.k);
    }

    @Kernel
    void combine(int face) {
        double speed = fast[face];
        double share = Waves.rightShare(slow[face], speed);
        double left = block.outerFace[1][face - 1];
        double right = block.innerFace[1][face];
        double leftFlux = gas.momentumFlux(outer.z[face - 1], outer.v[face - 1]);
        double rightFlux = gas.momentumFlux(inner.z[face], inner.v[face]);
        double energy = Waves.hll(share, speed, left, right, block.innerFace[0][face] - block.outerFace[0][face - 1]);
        double momentum = Waves.hll(share, speed, leftFlux, rightFlux, right - left);
        block.flux[0][face] = energy;
        block.flux[1][face] = momentum;
    }
}
