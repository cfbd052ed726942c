package org.equipoise.solver.euler;

import org.equipoise.solver.method.Grid;

/**
 * The edge cell at a boundary that continues its steady state. No wave comes in there, so nothing pulls the cell back
 * along an incoming characteristic, and the rounding in its rate would add up along it, step after step. So while the
 * rate is no more than rounding, the incoming waves keep the amplitudes that they had. Outgoing waves are left alone.
 */
final class OpenEdge {
    /** A rate is rounding if it changes the cell by less than this share while a wave crosses it. */
    private static final double ROUNDING = 1e-12;

    private final Gas gas;
    private final int cell;
    private final int side;
    private final double lightCrossings;
    private double heldEnergy = Double.NaN;
    private double heldMomentum = Double.NaN;

    /** @param side −1 for the inner edge, and +1 for the outer one */
    OpenEdge(Gas gas, Grid grid, int side) {
        this.gas = gas;
        this.side = side;
        cell = side < 0 ? Grid.GHOSTS : grid.end - 1;
        lightCrossings = grid.centres.fluxFactor[cell] / grid.width(cell);
    }

    // Momenta and speeds count towards the boundary here, so that one formula serves both edges.
    void holdIncomingWaves(double[][] state, double[][] rates) {
        double energy = state[0][cell];
        double momentum = side * state[1][cell];
        double v = gas.velocity(energy, momentum);
        double slow = Waves.slowSpeed(v, gas.k, gas.k);
        double fast = Waves.fastSpeed(v, gas.k, gas.k);
        double speed = Math.max(-slow, fast);
        double crossings = speed * lightCrossings;
        double energyRate = rates[0][cell];
        double momentumRate = side * rates[1][cell];
        double energyPull = crossings * (heldEnergy - energy);
        double momentumPull = crossings * (heldMomentum - momentum);
        double unrest =
                Math.abs(energyRate) + Math.abs(energyPull) + (Math.abs(momentumRate) + Math.abs(momentumPull)) / speed;
        if (!(slow < 0 && unrest < ROUNDING * energy * crossings)) {
            heldEnergy = energy;
            heldMomentum = momentum;
            return;
        }
        double outgoing =
                fast > 0 ? (momentumRate - momentumPull - slow * (energyRate - energyPull)) / (fast - slow) : 0;
        rates[0][cell] = energyPull + outgoing;
        rates[1][cell] = side * (momentumPull + fast * outgoing);
    }
}
