package org.equipoise.solver.euler;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.equipoise.solver.Boundary;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.method.Demotions;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.Physics;
import org.equipoise.solver.method.SlowShocks;

/** Finds the faces where a flow turns subsonic, and has a {@link SubcellShock} follow each slow shock among them. */
final class SubcellShocks implements SlowShocks {
    /**
     * Searching every face in every stage would slow a first-order step. So most searches look only around the
     * shocks of the last one, and a new shock is left to the flux for its first few stages.
     */
    private static final int SEARCHES_BETWEEN_FULL_ONES = 16;
    /** No shock moves by more faces than this from one stage to the next. */
    private static final int REACH = 2;

    final Gas gas;
    private final EulerPhysics physics;
    private final Grid grid;
    private final Continuations continuations;
    /** The first {@code found} are in use. The others are kept, so that a step allocates nothing. */
    private final List<SubcellShock> shocks = new ArrayList<>();

    private int found;
    private long searches;
    private int firstCrossing;
    private int lastCrossing;

    SubcellShocks(EulerPhysics physics, Scheme scheme, Supplier<Physics> withNeighbours) {
        this.physics = physics;
        gas = physics.gas;
        grid = physics.grid;
        boolean innerHeld = scheme.innerBoundary() == Boundary.FIXED && !grid.hidden(Grid.GHOSTS - 1);
        boolean outerHeld = scheme.outerBoundary() == Boundary.FIXED;
        continuations = new Continuations(
                withNeighbours, innerHeld ? Grid.GHOSTS - 1 : Grid.GHOSTS, outerHeld ? grid.end : grid.end - 1);
    }

    @Override
    public void sharpen(double[][] state, Demotions demotions) {
        found = 0;
        boolean everywhere = searches++ % SEARCHES_BETWEEN_FULL_ONES == 0;
        int from = everywhere ? Grid.GHOSTS + 1 : Math.max(Grid.GHOSTS + 1, firstCrossing - REACH);
        int to = everywhere ? grid.end : Math.min(grid.end, lastCrossing + REACH + 1);
        firstCrossing = grid.end;
        lastCrossing = 0;
        SubcellShocksLoops.search(this, from, Math.max(from, to), state);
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

    @Kernel
    void search(int face, double[][] state) {
        if (gas.turnsSubsonic(state, face)) {
            consider(state, face);
        }
    }

    private void consider(double[][] state, int face) {
        firstCrossing = Math.min(firstCrossing, face);
        lastCrossing = face;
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
    public int next(int face) {
        int index = firstFrom(face);
        return index < found ? shocks.get(index).face() : Integer.MAX_VALUE;
    }

    @Override
    public int direction(int face) {
        return shocks.get(firstFrom(face)).direction();
    }

    private int firstFrom(int face) {
        int index = 0;
        while (index < found && shocks.get(index).face() < face) {
            index++;
        }
        return index;
    }

    @Override
    public void restore(double[][] state, double[][] rates) {
        for (int index = 0; index < found; index++) {
            shocks.get(index).restore(state, rates);
        }
    }
}
