package org.equipoise.verification.mutants;

import java.util.function.Supplier;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.method.Block;
import org.equipoise.solver.method.Physics;
import org.equipoise.solver.method.SlowShocks;

/** Passes every call on, so that a fault overrides only what it changes. */
abstract class WrappedPhysics implements Physics {
    final Block block;
    private final Physics sound;

    WrappedPhysics(Physics sound) {
        this.sound = sound;
        this.block = sound.block();
    }

    /**
     * A cell without a steady state has a steady flux of zero. So has Burgers' v = ±1, but mistaking it does no harm,
     * as that state has no source.
     */
    final boolean hasSteadyState(int cell) {
        int last = block.flux.length - 1;
        return block.innerSteadyFlux[last][cell] != 0 || block.outerSteadyFlux[last][cell] != 0;
    }

    @Override
    public Block block() {
        return block;
    }

    @Override
    public void findSteadyStates() {
        sound.findSteadyStates();
        // A fault may add a source of its own.
        block.sourceless = false;
    }

    @Override
    public void useCellValues() {
        sound.useCellValues();
    }

    @Override
    public void measure() {
        sound.measure();
    }

    @Override
    public int flattenInadmissibleCells() {
        return sound.flattenInadmissibleCells();
    }

    @Override
    public void findFluxes() {
        sound.findFluxes();
    }

    @Override
    public SlowShocks slowShocks(Scheme scheme, Supplier<Physics> withNeighbours) {
        return sound.slowShocks(scheme, withNeighbours);
    }

    @Override
    public void standShock(int face, int direction) {
        sound.standShock(face, direction);
    }

    @Override
    public void holdIncomingWaves(double[][] state, double[][] rates, int side) {
        sound.holdIncomingWaves(state, rates, side);
    }

    /** A fault may keep state of its own, so its rates are neither remembered nor shared among threads. */
    @Override
    public boolean isLocal() {
        return false;
    }

    @Override
    public void addNodeSources() {
        sound.addNodeSources();
    }

    @Override
    public void demote(int cell) {
        sound.demote(cell);
    }

    @Override
    public boolean cap(double[][] state, int cell) {
        return sound.cap(state, cell);
    }

    @Override
    public double largestSpeed(double[][] state, int from, int to) {
        return sound.largestSpeed(state, from, to);
    }

    @Override
    public boolean admitsAll(double[][] state, int from, int to) {
        return sound.admitsAll(state, from, to);
    }

    @Override
    public boolean admits(double[][] state, int cell) {
        return sound.admits(state, cell);
    }

    @Override
    public String describe(double[][] state, int cell) {
        return sound.describe(state, cell);
    }
}
