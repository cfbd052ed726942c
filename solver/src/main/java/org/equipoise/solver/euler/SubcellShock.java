package org.equipoise.solver.euler;

import org.equipoise.solver.method.Grid;

/**
 * A slow shock near a face, with a supersonic cell before it and a subsonic one behind it. One of the two holds a mixture
 * of both sides. A flux that takes that mixture for a gas pushes a strong shock further off the face, so the cells are
 * read as the steady states U and D that their outer neighbours continue into them, plus shares of the jump J = D − U:
 *
 * <pre>before = U + shareBefore·J + a rest,   behind = D + shareBehind·J + a wave that runs downstream</pre>
 *
 * The shock then lies shareBefore + shareBehind cells upstream of the face, each share in its own cell's width. The
 * scheme sees only U and D with its wave.
 */
final class SubcellShock {
    /** A shock is slow up to this share of the speed of sound, and sharp if its sides vary by this share of the jump. */
    private static final double SLOW = 0.05;
    /** The share of the jump by which the states may differ from a steady shock's. */
    private static final double ALIKE = 0.25;
    /**
     * While the shock lies less than this many cells upstream of the face, the extra gas is stored in the cell behind it.
     * The cell before it can be thousands of times thinner, and would magnify rounding and small waves by as much.
     */
    private static final double HELD_BEHIND = 1e-3;

    private final double mass;
    private final Gas gas;
    private final Grid grid;
    private final Continuations continuations;
    private final double[] upstream = new double[2];
    private final double[] downstream = new double[2];
    private final double[] jump = new double[2];
    private final double[] ownBefore = new double[2];
    private final double[] ownBehind = new double[2];
    private int face;
    private int direction;
    private int before;
    private int behind;
    private double shareBehind;

    /** In widths of the cell before the shock. */
    private double displacement;

    /** The width of the cell behind the shock over that of the cell before it. */
    private double widening;

    SubcellShock(EulerPhysics physics, Continuations continuations) {
        mass = physics.mass;
        gas = physics.gas;
        grid = physics.grid;
        this.continuations = continuations;
    }

    int face() {
        return face;
    }

    /** +1 in an outflow, and −1 in an inflow. */
    int direction() {
        return direction;
    }

    /** Returns whether the flow turns subsonic at this face in a shock that is slow and sharp. */
    boolean locate(double[][] state, int face, int direction) {
        this.face = face;
        this.direction = direction;
        before = direction > 0 ? face - 1 : face;
        behind = before + direction;
        widening = grid.width(behind) / grid.width(before);
        // At the mesh's edge the cell before the shock has no upstream neighbour, so its own value stands in.
        int source = continuations.holdsData(before - direction) ? before - direction : before;
        int sink = behind + direction;
        for (int variable = 0; variable < 2; variable++) {
            ownBefore[variable] = state[variable][before];
            ownBehind[variable] = state[variable][behind];
        }
        return continuations.holdsData(sink)
                && isSlow(state, source, sink)
                && isSharp(state, source, sink)
                && split()
                && (source != before || displacement <= HELD_BEHIND);
    }

    // The jump conditions give the speed as J¹/J⁰. A steady state keeps r²A V¹, so J¹ needs no solve.
    private boolean isSlow(double[][] state, int source, int sink) {
        double fromSource = dilution(source);
        double fromSink = dilution(sink);
        jump[1] = state[1][sink] * fromSink - state[1][source] * fromSource;
        return Math.abs(jump[1]) < SLOW * gas.k * (state[0][sink] * fromSink - state[0][source] * fromSource);
    }

    /** The ratio of r²A in a cell to that at the face. */
    private double dilution(int cell) {
        double ratio = grid.faces.inverseRadius[face] / grid.centres.inverseRadius[cell];
        return (ratio * ratio) * (grid.centres.fluxFactor[cell] / grid.faces.fluxFactor[face]);
    }

    // A smooth compression through the speed of sound is slow too, and must keep the scheme's order.
    private boolean isSharp(double[][] state, int source, int sink) {
        double roughness = continuations.continueTowards(state, sink, -direction, downstream);
        if (source == before) {
            System.arraycopy(ownBefore, 0, upstream, 0, 2);
        } else {
            roughness += continuations.continueTowards(state, source, direction, upstream);
        }
        double thin = atFace(upstream[0] * dilution(before), state[0][source] * dilution(source));
        double dense = atFace(downstream[0] * dilution(behind), state[0][sink] * dilution(sink));
        jump[0] = dense - thin;
        double momentum = state[1][source] * dilution(source);
        double partner = gas.k * gas.k / gas.velocity(thin, momentum);
        double steadyDense = gas.energy(momentum / gas.momentum(1, partner), partner);
        return roughness < SLOW * jump[0] && Math.abs(dense - steadyDense) < ALIKE * jump[0];
    }

    // This extrapolation is exact for an exponential atmosphere. Only the shock's inertia depends on it.
    private static double atFace(double near, double far) {
        return near * Math.sqrt(near / far);
    }

    private boolean split() {
        double wave = downstreamSpeed(downstream);
        double energy = ownBehind[0] - downstream[0];
        shareBehind = (ownBehind[1] - downstream[1] - wave * energy) / (jump[1] - wave * jump[0]);
        displacement = shareBehind * widening + (ownBefore[0] - upstream[0]) / jump[0];
        return Math.abs(energy - shareBehind * jump[0]) < ALIKE * jump[0]
                && shareBehind < ALIKE
                && Gas.admits(sharpBehind(0), sharpBehind(1));
    }

    private double downstreamSpeed(double[] conserved) {
        return direction * Waves.fastSpeed(direction * gas.velocity(conserved[0], conserved[1]), gas.k, gas.k);
    }

    private double sharpBehind(int variable) {
        return ownBehind[variable] - shareBehind * jump[variable];
    }

    void sharpen(double[][] state) {
        for (int variable = 0; variable < 2; variable++) {
            state[variable][before] = upstream[variable];
            state[variable][behind] = sharpBehind(variable);
        }
    }

    void restore(double[][] state, double[][] rates) {
        // The shock's position decides what share of the jump is due to the cell before it. Any surplus flows on into
        // the cell behind, at the speed of the upstream waves.
        double due = Math.max(0, Math.min(displacement, 2 * (displacement - HELD_BEHIND)));
        double handingSpeed = Math.abs(downstreamSpeed(upstream));
        double advance = due > 0 ? Math.max(0, -direction * jump[1] / jump[0]) : 0;
        double perWidth = grid.faces.fluxFactor[face] / grid.width(before);
        for (int variable = 0; variable < 2; variable++) {
            state[variable][before] = ownBefore[variable];
            state[variable][behind] = ownBehind[variable];
            double surplus = ownBefore[variable] - upstream[variable] - due * jump[variable];
            double handed = perWidth * (handingSpeed * surplus - advance * jump[variable]);
            rates[variable][before] -= handed;
            rates[variable][behind] += handed / widening;
        }
        addSourceOfStrip(rates);
    }

    // The gas between the face and the shock has weight. That alone decides whether a shock is stable in the equations.
    private void addSourceOfStrip(double[][] rates) {
        double radius = grid.faces.radius(face) - 0.5 * direction * displacement * grid.width(before);
        double lapse = 1 - 2 * mass / radius;
        rates[0][behind] += gas.energySource(leftOut(1), lapse, 1 / radius);
        rates[1][behind] += gas.momentumSourceAcrossShock(leftOut(0), lapse, 1 / radius, mass);
    }

    private double leftOut(int variable) {
        return (ownBefore[variable] - upstream[variable]) / widening + shareBehind * jump[variable];
    }
}
