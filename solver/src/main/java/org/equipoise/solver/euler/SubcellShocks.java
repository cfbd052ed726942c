package org.equipoise.solver.euler;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.equipoise.solver.Boundary;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.method.Block;
import org.equipoise.solver.method.Demotions;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.Physics;
import org.equipoise.solver.method.Sampling;
import org.equipoise.solver.method.SlowShocks;

/** Finds the faces where a flow turns subsonic, and has a {@link SubcellShock} follow each slow shock among them. */
final class SubcellShocks implements SlowShocks {
    final Gas gas;
    private final EulerPhysics physics;
    private final Grid grid;
    private final Block block;
    private final Continuations continuations;
    /** The first {@code found} are in use. The others are kept, so that a step allocates nothing. */
    private final List<SubcellShock> shocks = new ArrayList<>();

    private int found;

    SubcellShocks(EulerPhysics physics, Scheme scheme, Supplier<Physics> withNeighbours) {
        this.physics = physics;
        gas = physics.gas;
        grid = physics.grid;
        block = physics.block;
        boolean innerHeld = scheme.innerBoundary() == Boundary.FIXED && !grid.hidden(Grid.GHOSTS - 1);
        boolean outerHeld = scheme.outerBoundary() == Boundary.FIXED;
        continuations = new Continuations(
                withNeighbours, innerHeld ? Grid.GHOSTS - 1 : Grid.GHOSTS, outerHeld ? grid.end : grid.end - 1);
    }

    @Override
    public void sharpen(double[][] state, Demotions demotions) {
        found = 0;
        SubcellShocksLoops.search(this, Grid.GHOSTS + 1, grid.end, state);
        // A stage that is being redone gets the cautious scheme unaltered.
        if (demotions.any()) {
            for (int index = found - 1; index >= 0; index--) {
                if (demotions.next(shocks.get(index).face() - 2)
                        <= shocks.get(index).face() + 1) {
                    shocks.add(shocks.remove(index));
                    found--;
                }
            }
        }
        for (int index = 0; index < found; index++) {
            shocks.get(index).sharpen(state);
        }
    }

    // This loop visits every face in every stage, so it makes one comparison and leaves the rest to the rare case.
    @Kernel
    void search(int face, double[][] state) {
        if (supersonicExcess(state, face - 1) * supersonicExcess(state, face) <= 0) {
            consider(state, face);
        }
    }

    private double supersonicExcess(double[][] state, int cell) {
        return Math.abs(state[1][cell]) - gas.sonicRatio * state[0][cell];
    }

    private void consider(double[][] state, int face) {
        if (!gas.turnsSubsonic(state, face)) {
            return;
        }
        int direction = state[1][face - 1] > gas.sonicRatio * state[0][face - 1] ? 1 : -1;
        if (found == shocks.size()) {
            shocks.add(new SubcellShock(physics, continuations));
        }
        boolean apart = found == 0 || face - shocks.get(found - 1).face() > 2;
        if (apart && shocks.get(found).locate(state, face, direction)) {
            found++;
        }
    }

    @Override
    public void hideFromReconstruction() {
        for (int index = 0; index < found && grid.sampling != Sampling.FACES; index++) {
            int face = shocks.get(index).face() - block.first;
            if (face >= 1 && face <= block.size) {
                block.ignoreNeighbour(face - 1, 1);
            }
            if (face >= 0 && face < block.size) {
                block.ignoreNeighbour(face, -1);
            }
        }
    }

    @Override
    public void replaceFluxes() {
        for (int index = 0; index < found; index++) {
            SubcellShock shock = shocks.get(index);
            int face = shock.face() - block.first;
            if (face >= 1 && face < block.size) {
                physics.fluxes.standShock(face, shock.direction());
            }
        }
    }

    @Override
    public void restore(double[][] state, double[][] rates) {
        for (int index = 0; index < found; index++) {
            shocks.get(index).restore(state, rates);
        }
    }
}
