package org.equipoise.solver.euler;

import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.method.Block;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.Points;

/** Each cell's steady state at one point of its stencil. Where it does not reach the point, its values are NaN. */
final class SteadyPoint {
    final Gas gas;
    final Block block;
    final SteadySeries series;
    final Primitives centres;
    final SourcePass sources;
    final Points points;

    /** The η of {@link SteadyBranch} between the centre and the point, for the whole grid. */
    final double[] change;

    /** The relative change in z v between the centre and the point, for the whole grid. */
    final double[] dilution;

    /** δ, the relative change in v between the centre and the point. */
    final double[] shift = new double[Block.CAPACITY];

    private final SteadyBranch branch;
    private final int side;

    /** The point is {@code points} of the cell that lies {@code offset} cells further out. */
    SteadyPoint(EulerPhysics physics, SteadyBranch branch, SteadySeries series, Points points, int offset) {
        this.branch = branch;
        this.series = series;
        this.points = points;
        sources = physics.sources;
        gas = physics.gas;
        block = physics.block;
        centres = physics.centres;
        Grid grid = physics.grid;
        side = offset + points.offset < 0 ? -1 : 1;
        change = new double[grid.length()];
        dilution = new double[grid.length()];
        double horizon = 2 * physics.mass;
        for (int cell = 0; cell < change.length; cell++) {
            double from = grid.centres.radius(cell);
            double to = points.radius(cell + offset);
            // At and behind the horizon the steady state is infinite and unused: the centre's value stands in.
            if (from > horizon && to > horizon) {
                change[cell] = StrictMath.expm1(branch.logChange(from, to, physics.mass));
                dilution[cell] = (from - to) * (from + to - horizon) / (to * (to - horizon));
            }
        }
    }

    void solve() {
        SteadyPointLoops.solveCell(this, 0, block.size);
    }

    void sampleInto(double[][] conserved) {
        SteadyPointLoops.sample(this, 0, block.size, conserved);
    }

    /** For one of the cell's own Gauss nodes, whose share of the steady state's source is subtracted. */
    void sampleNodeInto(double[][] conserved, double weight) {
        SteadyPointLoops.sampleNode(this, 0, block.size, conserved, weight);
    }

    void sampleFaceInto(double[][] conserved, double[][] flux, Primitives primitives) {
        SteadyPointLoops.sampleFace(this, 0, block.size, conserved, flux, primitives);
    }

    // A cell stays on its own branch; a sonic one takes that of its neighbour on this side.
    private boolean supersonic(int cell) {
        double excess = Math.abs(centres.v[cell]) - gas.k;
        int neighbour = block.first + cell + side;
        return Math.abs(excess) > 4 * Math.ulp(gas.k)
                ? excess > 0
                : Math.abs(block.state[1][neighbour]) > gas.sonicRatio * block.state[0][neighbour];
    }

    double velocity(int cell) {
        return centres.v[cell] + centres.v[cell] * shift[cell];
    }

    double boostedDensity(int cell) {
        return centres.z[cell] + centres.z[cell] * ((dilution[block.first + cell] - shift[cell]) / (1 + shift[cell]));
    }

    @Kernel
    void solveCell(int cell) {
        double wanted = change[block.first + cell];
        double t = series.estimate(cell, wanted);
        if (!(series.strain(cell, t) <= SteadySeries.LARGEST_STRAIN)) {
            shift[cell] = wanted == 0 ? 0 : branch.shift(centres.v[cell], wanted, supersonic(cell));
            return;
        }
        double guess = series.guess(cell, t);
        shift[cell] = guess - series.residual(cell, guess, wanted) * series.sensitivity(cell, t);
    }

    @Kernel
    void sample(int cell, double[][] conserved) {
        double z = boostedDensity(cell);
        double v = velocity(cell);
        conserved[0][cell] = gas.energy(z, v);
        conserved[1][cell] = gas.momentum(z, v);
    }

    @Kernel
    void sampleNode(int cell, double[][] conserved, double weight) {
        double z = boostedDensity(cell);
        double v = velocity(cell);
        conserved[0][cell] = gas.energy(z, v);
        conserved[1][cell] = gas.momentum(z, v);
        sources.addOne(cell, z, v, points, -weight);
    }

    @Kernel
    void sampleFace(int cell, double[][] conserved, double[][] flux, Primitives primitives) {
        double z = boostedDensity(cell);
        double v = velocity(cell);
        double momentum = gas.momentum(z, v);
        primitives.z[cell] = z;
        primitives.v[cell] = v;
        conserved[0][cell] = gas.energy(z, v);
        conserved[1][cell] = momentum;
        flux[0][cell] = momentum;
        flux[1][cell] = gas.momentumFlux(z, v);
    }
}
