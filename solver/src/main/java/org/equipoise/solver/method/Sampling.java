package org.equipoise.solver.method;

import org.equipoise.solver.FiveCellReconstruction;
import org.equipoise.solver.Reconstruction;

/** Where a cell's steady state and reconstruction are needed. */
public enum Sampling {
    /** Order 1. */
    FACES(0, 1),
    /** Order 2: also as averages over the two neighbours. */
    NEIGHBOURS(1, 1),
    /** Order 3: also at two Gauss nodes. */
    GAUSS_NODES(1, 2),
    /** Order 5: as averages over four neighbours, and at three Gauss nodes. */
    FIVE_CELLS(2, 3),
    /** For continuing a steady state of order 5 by one cell. */
    THREE_NODES(1, 3);

    /** The number of neighbours on each side that a reconstruction reads. */
    public final int reach;

    /** The number of quadrature nodes in a cell. */
    public final int nodes;

    Sampling(int reach, int nodes) {
        this.reach = reach;
        this.nodes = nodes;
    }

    public static Sampling of(Reconstruction reconstruction) {
        if (reconstruction instanceof FiveCellReconstruction) {
            return FIVE_CELLS;
        }
        return switch (reconstruction.order()) {
            case 1 -> FACES;
            case 2 -> NEIGHBOURS;
            default -> GAUSS_NODES;
        };
    }

    /** The sampling with the same nodes that reaches exactly one neighbour on each side. */
    public Sampling withOneNeighbour() {
        return switch (nodes) {
            case 1 -> NEIGHBOURS;
            case 2 -> GAUSS_NODES;
            default -> THREE_NODES;
        };
    }

    /** The number of values that describe a cell's profile. */
    int samples() {
        return 2 + 2 * reach + (nodes > 1 ? nodes : 0);
    }

    /** The layers of ghost cells that a scheme reads. The first only gives the outermost face its second state. */
    public int ghosts() {
        return reach + 1;
    }
}
