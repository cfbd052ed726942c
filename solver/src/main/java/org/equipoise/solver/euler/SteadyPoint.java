package org.equipoise.solver.euler;

import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.internal.Loop;
import org.equipoise.solver.internal.Stretches;
import org.equipoise.solver.method.Block;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.Points;

/** Each cell's steady state at one point of its stencil. Where it does not reach the point, its values are NaN. */
final class SteadyPoint {
    /** A dilution that is far from what makes a steady state too steep for the mesh. */
    private static final double MILD = 0.25;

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

    /** −1 if the point lies inside the centre, and +1 if outside. */
    final int side;

    final SteadyRoots roots;
    private final Loop newton;
    private int firstMildCell;

    /** The point is {@code points} of the cell that lies {@code offset} cells further out. */
    SteadyPoint(EulerPhysics physics, SteadySeries series, SteadyRoots roots, Points points, int offset) {
        this.roots = roots;
        this.series = series;
        this.points = points;
        sources = physics.sources;
        gas = physics.gas;
        block = physics.block;
        centres = physics.centres;
        Grid grid = physics.grid;
        side = offset + points.offset < 0 ? -1 : 1;
        newton = (first, end) -> roots.solve(this, first, end);
        change = new double[grid.length()];
        dilution = new double[grid.length()];
        double horizon = 2 * physics.mass;
        for (int cell = 0; cell < change.length; cell++) {
            double from = grid.centres.radius(cell);
            double to = points.radius(cell + offset);
            // At and behind the horizon the steady state is infinite and unused: the centre's value stands in.
            // A ghost's face can miss the horizon by a rounding, and would then move at the speed of light.
            if (from > horizon && to > (cell < Grid.GHOSTS ? (1 + 1e-12) * horizon : horizon)) {
                change[cell] = StrictMath.expm1(roots.branch.logChange(from, to, physics.mass));
                dilution[cell] = (from - to) * (from + to - horizon) / (to * (to - horizon));
                firstMildCell = Math.abs(dilution[cell]) > MILD ? cell + 1 : firstMildCell;
            }
        }
    }

    /** Finds δ in some cells, and returns whether all their steady states stay close to the centres' values. */
    boolean solve(int from, int to) {
        // The hardest cells mostly follow the ghost and the cell on the horizon. Trying one spares a loop that would
        // fail.
        if (guess(Math.min(from + 2, to - 1)) <= SteadySeries.NEGLIGIBLE_STRAIN
                && SteadyPointLoops.guess(this, from, to) <= SteadySeries.NEGLIGIBLE_STRAIN) {
            return block.first + from >= firstMildCell;
        }
        if (!(SteadyPointLoops.correct(this, from, to) <= SteadySeries.LARGEST_STRAIN)) {
            Stretches.run(newton, roots.marks, from, to);
        }
        return false;
    }

    void sampleInto(double[][] conserved) {
        SteadyPointLoops.sample(this, 0, block.size, conserved);
    }

    /** For one of the cell's own Gauss nodes, whose share of the steady state's source is subtracted. */
    void sampleNodeInto(double[][] conserved, double weight) {
        SteadyPointLoops.sampleNode(this, 0, block.size, conserved, weight);
    }

    void sampleFaceInto(double[][] conserved, double[][] flux) {
        SteadyPointLoops.sampleFace(this, 0, block.size, conserved, flux);
    }

    /** At order 1 the face keeps this state, so the flux is spared finding its primitives again. */
    void sampleFaceInto(double[][] conserved, double[][] flux, Primitives primitives) {
        SteadyPointLoops.sampleLastingFace(this, 0, block.size, conserved, flux, primitives);
    }

    double velocity(int cell) {
        return centres.v[cell] + centres.v[cell] * shift[cell];
    }

    double boostedDensity(int cell) {
        return centres.z[cell] + centres.z[cell] * ((dilution[block.first + cell] - shift[cell]) / (1 + shift[cell]));
    }

    /** Returns the strain, as {@link #correct} does. */
    @Kernel
    double guess(int cell) {
        double t = series.estimate(cell, change[block.first + cell]);
        double strain = series.strain(cell, t);
        shift[cell] = series.guess(cell, t);
        return strain;
    }

    @Kernel
    double correct(int cell) {
        double wanted = change[block.first + cell];
        double t = series.estimate(cell, wanted);
        double strain = series.strain(cell, t);
        double guess = series.guess(cell, t);
        double correction = series.residual(cell, guess, wanted) * series.sensitivity(cell, t);
        shift[cell] = strain <= SteadySeries.NEGLIGIBLE_STRAIN ? guess : guess - correction;
        roots.marks[cell] = strain - SteadySeries.LARGEST_STRAIN;
        return strain;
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
    void sampleFace(int cell, double[][] conserved, double[][] flux) {
        setFace(cell, boostedDensity(cell), velocity(cell), conserved, flux);
    }

    @Kernel
    void sampleLastingFace(int cell, double[][] conserved, double[][] flux, Primitives primitives) {
        double z = boostedDensity(cell);
        double v = velocity(cell);
        setFace(cell, z, v, conserved, flux);
        primitives.z[cell] = z;
        primitives.v[cell] = v;
    }

    private void setFace(int cell, double z, double v, double[][] conserved, double[][] flux) {
        double momentum = gas.momentum(z, v);
        conserved[0][cell] = gas.energy(z, v);
        conserved[1][cell] = momentum;
        flux[0][cell] = momentum;
        flux[1][cell] = gas.momentumFlux(z, v);
    }
}
