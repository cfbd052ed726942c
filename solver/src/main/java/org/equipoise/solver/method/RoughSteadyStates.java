package org.equipoise.solver.method;

import org.equipoise.solver.internal.Kernel;

/**
 * Gives the standard scheme to cells whose steady state is rougher than the flow. Where a smooth flow that is not steady
 * passes the speed of sound or meets the horizon, each cell's steady state has a singularity nearby. The departures from
 * it are then not smooth on any mesh, and the order would be lost. A steady flow has no departures, so its cells keep
 * their steady states.
 *
 * <p>Roughness is measured by the fourth difference over the five cells. That vanishes here and there even for a rough
 * function, so the third is tried as well.
 */
final class RoughSteadyStates {
    /** How many times rougher than the cells' values the departures may be. */
    static final double CONTRAST = 2;

    /** The roughness that rounding can explain, as a share of a variable's size. */
    static final double ROUNDING = 1e-11;

    /** The largest share of the roughness by which a steady state may miss the balance of its flux and its source. */
    private static final double IMBALANCE = 1e-3;

    final Block block;
    private final Grid grid;

    RoughSteadyStates(Grid grid, Block block) {
        this.grid = grid;
        this.block = block;
    }

    void drop() {
        for (int variable = 0; variable < block.flux.length; variable++) {
            RoughSteadyStatesLoops.findRoughCells(this, 0, block.size, variable);
        }
    }

    @Kernel
    void findRoughCells(int cell, int variable) {
        double rounding = ROUNDING * block.magnitude[variable][cell];
        if (fourthExcess(cell, variable) > rounding || thirdExcess(cell, variable) > rounding) {
            examine(cell);
        }
    }

    private void examine(int cell) {
        double third = 0;
        double fourth = 0;
        for (int variable = 0; variable < block.flux.length; variable++) {
            third += thirdExcess(cell, variable) / block.magnitude[variable][cell];
            fourth += fourthExcess(cell, variable) / block.magnitude[variable][cell];
        }
        double excess = Math.max(third, fourth);
        if (excess > ROUNDING && sourceExplainsFlux(cell, IMBALANCE * excess)) {
            block.useCellValue(cell);
        }
    }

    /** A step in the bottom or a shore also makes a steady state rough, but the standard scheme would not feel it. */
    private boolean sourceExplainsFlux(int cell, double tolerance) {
        int index = block.first + cell;
        for (int variable = 0; variable < block.flux.length; variable++) {
            double inner = grid.faces.fluxFactor[index] * block.innerSteadyFlux[variable][cell];
            double outer = grid.faces.fluxFactor[index + 1] * block.outerSteadyFlux[variable][cell];
            double missed = outer - inner + grid.width(index) * block.source[variable][cell];
            if (Math.abs(missed) > tolerance * (Math.abs(inner) + Math.abs(outer))) {
                return false;
            }
        }
        return true;
    }

    /** By how much the fourth difference of the departures exceeds what that of the values allows. */
    private double fourthExcess(int cell, int variable) {
        double ofValues = fourthOfValues(cell, variable);
        double ofReference = (block.farPrevious[variable][cell] + block.farNext[variable][cell])
                - 4 * (block.previous[variable][cell] + block.next[variable][cell])
                + 6 * value(cell, variable);
        return Math.abs(ofValues - ofReference) - CONTRAST * Math.abs(ofValues);
    }

    private double thirdExcess(int cell, int variable) {
        double ofValues = (value(cell + 2, variable) - value(cell - 2, variable))
                - 2 * (value(cell + 1, variable) - value(cell - 1, variable));
        double ofReference = (block.farNext[variable][cell] - block.farPrevious[variable][cell])
                - 2 * (block.next[variable][cell] - block.previous[variable][cell]);
        return Math.abs(ofValues - ofReference)
                - CONTRAST * (Math.abs(ofValues) + Math.abs(fourthOfValues(cell, variable)));
    }

    private double fourthOfValues(int cell, int variable) {
        return (value(cell - 2, variable) + value(cell + 2, variable))
                - 4 * (value(cell - 1, variable) + value(cell + 1, variable))
                + 6 * value(cell, variable);
    }

    private double value(int cell, int variable) {
        return block.state[variable][block.first + cell];
    }
}
