package org.equipoise.solver.schwarzschild;

import org.equipoise.solver.internal.Internal;
import org.equipoise.solver.method.Geometry;
import org.equipoise.solver.method.Grid;

/** The space outside a black hole of mass M. Its flux factor is the lapse A = 1 − 2M/r, which is zero at the horizon. */
@Internal
public record Schwarzschild(double mass) implements Geometry {
    @Override
    public double fluxFactor(double radius) {
        return (radius - 2 * mass) / radius;
    }

    @Override
    public boolean hides(double radius) {
        return radius < 2 * mass;
    }

    /** The speed that gravity gives a fluid at rest within one step. Without it, the CFL condition allows any step. */
    @Override
    public double slowestSpeed(Grid grid, double reach) {
        double strongest = 0;
        for (int cell = Grid.GHOSTS; cell < grid.end; cell++) {
            double inverseRadius = grid.centres.inverseRadius[cell];
            strongest = Math.max(strongest, grid.speedFactor[cell] * mass * inverseRadius * inverseRadius);
        }
        return Math.sqrt(strongest * reach);
    }
}
