package org.equipoise.solver.method;

import java.util.Arrays;
import org.equipoise.solver.Forcing;

/** Adds a forcing, averaged over the quadrature nodes. */
public final class ForcedRates implements Rates {
    private final Rates unforced;
    private final Grid grid;
    private final Forcing forcing;
    private final double[] sample;
    private final double[][] radii;

    public ForcedRates(Rates unforced, Grid grid, Forcing forcing, int variables) {
        this.unforced = unforced;
        this.grid = grid;
        this.forcing = forcing;
        sample = new double[variables];
        radii = new double[grid.nodes.length][grid.length()];
        for (int node = 0; node < radii.length; node++) {
            Arrays.setAll(radii[node], grid.nodes[node]::radius);
        }
    }

    @Override
    public int evaluate(double[][] state, double time, double gridSpeed, Demotions demotions, double[][] rates) {
        int flattened = unforced.evaluate(state, time, gridSpeed, demotions, rates);
        for (int node = 0; node < grid.nodes.length; node++) {
            add(time, radii[node], grid.weights[node], rates);
        }
        return flattened;
    }

    private void add(double time, double[] nodes, double weight, double[][] rates) {
        for (int cell = Grid.GHOSTS; cell < grid.end; cell++) {
            Arrays.fill(sample, 0);
            forcing.at(time, nodes[cell], sample);
            for (int variable = 0; variable < sample.length; variable++) {
                rates[variable][cell] += weight * sample[variable];
            }
        }
    }
}
