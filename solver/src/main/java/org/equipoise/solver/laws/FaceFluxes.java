package org.equipoise.solver.laws;

import org.equipoise.solver.internal.Arithmetic;
import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.method.Block;

/**
 * The flux of two waves with a constant state between them, at each face of a block. HLL takes the slowest and the
 * fastest speed of the two states, and Rusanov the largest in both directions.
 */
final class FaceFluxes {
    /**
     * A shock is held on its face while it would move by less than this share of a cell as a wave crosses the mesh. A
     * strong shock is not stable there otherwise: a trace of the dense side in the thin cell draws more in.
     */
    private static final double STANDING = 0.1;

    /** The states at each cell's outer face, and at its inner face. */
    final States left;

    final States right;

    /** Positive where the right state has the larger share. The flux starts from that side, so upwinding is exact. */
    final double[] lean = new double[Block.CAPACITY];

    /** The smaller of the two states' shares in the flux. */
    final double[] share = new double[Block.CAPACITY];

    final double[] viscosity = new double[Block.CAPACITY];
    final Block block;
    private final double standing;

    FaceFluxes(Block block, States left, States right, int cells) {
        standing = STANDING / cells;
        this.block = block;
        this.left = left;
        this.right = right;
    }

    void run(boolean rusanov) {
        if (rusanov) {
            FaceFluxesLoops.weighRusanov(this, 1, block.size);
        } else {
            FaceFluxesLoops.weighHll(this, 1, block.size);
        }
        for (int variable = 0; variable < block.flux.length; variable++) {
            FaceFluxesLoops.combine(this, 1, block.size, variable);
        }
    }

    /** HLL at one face, with no regard for steady shocks. */
    void runCautiously(int face) {
        weigh(face, inward(face), outward(face));
        for (int variable = 0; variable < block.flux.length; variable++) {
            combine(face, variable);
        }
    }

    double inward(int face) {
        return Arithmetic.larger(-Arithmetic.smaller(left.slowest[face - 1], right.slowest[face]), 0);
    }

    double outward(int face) {
        return Arithmetic.larger(Arithmetic.larger(left.fastest[face - 1], right.fastest[face]), 0);
    }

    @Kernel
    void weighRusanov(int face) {
        lean[face] = 0;
        share[face] = 0.5;
        viscosity[face] = 0.5 * Arithmetic.larger(inward(face), outward(face));
    }

    // Where a family's speed falls through zero, the shock's own speed bounds that wave. It is zero if the shock
    // stands.
    @Kernel
    void weighHll(int face) {
        double inward = inward(face);
        double outward = outward(face);
        double slowFall = Arithmetic.smaller(left.slowest[face - 1], -right.slowest[face]);
        double fastFall = Arithmetic.smaller(left.fastest[face - 1], -right.fastest[face]);
        if (slowFall > 0 || fastFall > 0) {
            double bound = shockBound(face, Math.max(inward, outward));
            inward = slowFall > 0 ? Math.min(inward, bound) : inward;
            outward = fastFall > 0 ? Math.min(outward, bound) : outward;
            if (inward + outward == 0) {
                inward = movesInward(face) ? 1 : 0;
            }
        }
        weigh(face, inward, outward);
    }

    void weigh(int face, double inward, double outward) {
        double spread = Arithmetic.larger(inward + outward, Double.MIN_NORMAL);
        double lesser = Arithmetic.smaller(inward, outward) / spread;
        lean[face] = inward - outward;
        share[face] = lesser;
        viscosity[face] = lesser * Arithmetic.larger(inward, outward);
    }

    private boolean movesInward(int face) {
        double fluxJump = right.flux[0][face] - left.flux[0][face - 1];
        return fluxJump * (right.conserved[0][face] - left.conserved[0][face - 1]) < 0;
    }

    /** Twice the Rankine-Hugoniot speed |ΔF|/|ΔU|, with each variable measured by its own size. */
    private double shockBound(int face, double speed) {
        double fluxJump = 0;
        double jump = 0;
        for (int variable = 0; variable < block.flux.length; variable++) {
            double[] values = {left.conserved[variable][face - 1], right.conserved[variable][face]};
            double[] fluxes = {left.flux[variable][face - 1], right.flux[variable][face]};
            double size =
                    Math.abs(values[0]) + Math.abs(values[1]) + (Math.abs(fluxes[0]) + Math.abs(fluxes[1])) / speed;
            if (size > 0) {
                fluxJump = Math.max(fluxJump, Math.abs(fluxes[1] - fluxes[0]) / size);
                jump = Math.max(jump, Math.abs(values[1] - values[0]) / size);
            }
        }
        return jump > 0 ? Math.max(0, 2 * fluxJump / jump - standing * speed) : speed;
    }

    @Kernel
    void combine(int face, int variable) {
        double leftFlux = left.flux[variable][face - 1];
        double rightFlux = right.flux[variable][face];
        double jump = right.conserved[variable][face] - left.conserved[variable][face - 1];
        double shift = share[face] * (rightFlux - leftFlux);
        double upwind = lean[face] > 0 ? rightFlux - shift : leftFlux + shift;
        block.flux[variable][face] = upwind - viscosity[face] * jump;
    }
}
