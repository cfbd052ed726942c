package org.equipoise.solver.method;

import java.util.Arrays;

/**
 * The work arrays for a stretch of cells, short enough to stay in cache. Arrays are indexed by variable, then by the
 * cell's place in the block. The first and last cells serve only to give the outermost faces their second state.
 *
 * <p>Each cell starts from a reference profile: its steady state, or else its constant value. The reconstruction of
 * what the neighbours hold beyond that profile is then added to the face and node values.
 */
public final class Block {
    public static final int CAPACITY = 256;

    /** The number of cells whose rates a full block gives. */
    public static final int STRIDE = CAPACITY - 2;

    /** Copying is fast at once, whereas filling waits for the optimising compiler. */
    private static final double[] ZEROS = new double[CAPACITY];

    /** The conserved variables over the whole grid. */
    public double[][] state = new double[0][];

    /** The grid index of the block's first cell. */
    public int first;

    public int size;

    /** The speed for Lax-Friedrichs dissipation, of order Δr/Δt in the narrowest cell. */
    public double gridSpeed;

    /** Must be set by whatever alters face values after the reference profiles are in place. */
    public boolean facesChanged;

    /** A promise that every source is zero, which spares the next block clearing them. */
    public boolean sourceless;

    /** Whether the reconstruction would be swayed by the far side of a shock, unless that is hidden from it. */
    public boolean sparesShocks;

    public final double[][] innerFace;
    public final double[][] outerFace;
    public final double[][] innerNode;
    public final double[][] middleNode;
    public final double[][] outerNode;

    /** Those of the three that the grid has, in the order of {@link Grid#nodes}. Below order 3 they are not used. */
    public final double[][][] nodes;

    /** The reference profile's averages over the two neighbours. */
    public final double[][] previous;

    public final double[][] next;

    /** The same over the two cells beyond those, for five-cell stencils. NaN where a steady state ends before them. */
    public final double[][] farPrevious;

    public final double[][] farNext;

    /** The steady state's flux at the cell's faces, without the flux factor; zero where there is no steady state. */
    public final double[][] innerSteadyFlux;

    public final double[][] outerSteadyFlux;

    /** The cell's mean source, less that of its steady state. */
    public final double[][] source;

    /** The numerical flux at each cell's inner face, without the flux factor. */
    public final double[][] flux;

    /** The size of each variable, against which differences count as smooth or not. */
    public final double[][] magnitude;

    /** Whether anything has asked for the grid speed at a face since the block moved. */
    boolean usedGridSpeed;

    private final Sampling sampling;
    private final double[][][] samples;
    private int firstEasedFace;
    private int lastEasedFace;
    private int steepFaces;

    public Block(int variables, Sampling sampling) {
        this.sampling = sampling;
        innerFace = new double[variables][CAPACITY];
        outerFace = new double[variables][CAPACITY];
        innerNode = new double[variables][CAPACITY];
        middleNode = new double[variables][CAPACITY];
        outerNode = new double[variables][CAPACITY];
        previous = new double[variables][CAPACITY];
        next = new double[variables][CAPACITY];
        farPrevious = new double[variables][CAPACITY];
        farNext = new double[variables][CAPACITY];
        innerSteadyFlux = new double[variables][CAPACITY];
        outerSteadyFlux = new double[variables][CAPACITY];
        source = new double[variables][CAPACITY];
        flux = new double[variables][CAPACITY];
        nodes = switch (sampling.nodes) {
            case 1 -> new double[][][] {middleNode};
            case 2 -> new double[][][] {innerNode, outerNode};
            default -> new double[][][] {innerNode, middleNode, outerNode};
        };
        samples = new double[][][] {
            innerFace, outerFace, previous, next, innerNode, outerNode, middleNode, farPrevious, farNext
        };
        magnitude = new double[variables][CAPACITY];
        for (double[] values : magnitude) {
            Arrays.fill(values, 1);
        }
    }

    public void moveTo(double[][] state, int first, int size) {
        this.state = state;
        this.first = first;
        this.size = size;
        facesChanged = false;
        usedGridSpeed = false;
        firstEasedFace = CAPACITY;
        lastEasedFace = -1;
    }

    /** The reference profile's averages over the cell that lies −2, −1, 1 or 2 cells further out. */
    public double[][] neighbour(int offset) {
        return switch (offset) {
            case -2 -> farPrevious;
            case -1 -> previous;
            case 1 -> next;
            default -> farNext;
        };
    }

    /** Gives every cell its constant value as reference, as the standard scheme does. */
    public void useCellValues() {
        for (int sample = 0; sample < sampling.samples(); sample++) {
            for (int variable = 0; variable < state.length; variable++) {
                System.arraycopy(state[variable], first, samples[sample][variable], 0, size);
            }
        }
    }

    /** The grid speed over the flux factor at a cell's inner face. Where that factor is zero, any finite value serves. */
    public double gridSpeed(Grid grid, int face) {
        usedGridSpeed = true;
        double factor = grid.faces.fluxFactor[first + face];
        double widening = Math.min(grid.width(first + face - 1), grid.width(first + face)) / grid.narrowest;
        boolean eased = first + face < steepFaces || (face >= firstEasedFace && face <= lastEasedFace);
        double speed = widening * (eased ? 0.75 * gridSpeed : gridSpeed);
        return factor > 0 ? speed / factor : speed;
    }

    /** Lowers the grid speed at a cell's faces. At the full speed a sawtooth is not damped, so a source can make it grow. */
    public void easeDissipation(int cell) {
        firstEasedFace = Math.min(firstEasedFace, cell);
        lastEasedFace = Math.max(lastEasedFace, cell + 1);
    }

    /** Lowers it for good on the first 32 or so cells from a horizon, if the mesh begins within a few cells of that. */
    public void easeDissipationWhereSteep(Grid grid) {
        double[] factor = grid.faces.fluxFactor;
        if (factor[Grid.GHOSTS + 1] < (1 + 1.0 / 8) * factor[Grid.GHOSTS]) {
            return;
        }
        steepFaces = Grid.GHOSTS;
        while (steepFaces < grid.end && factor[steepFaces + 1] > (1 + 1.0 / 32) * factor[steepFaces]) {
            steepFaces++;
        }
    }

    /** Raises one variable of a cell's reference profile by a constant. */
    public void addToProfile(int variable, int cell, double amount) {
        for (double[][] sample : samples) {
            sample[variable][cell] += amount;
        }
    }

    public void clearSources() {
        if (!sourceless) {
            for (double[] values : source) {
                System.arraycopy(ZEROS, 0, values, 0, CAPACITY);
            }
        }
        sourceless = false;
    }

    /** Gives one cell its constant value as reference, and leaves its source at zero. */
    public void useCellValue(int cell) {
        sourceless = false;
        for (int variable = 0; variable < state.length; variable++) {
            for (double[][] sample : samples) {
                sample[variable][cell] = state[variable][first + cell];
            }
            innerSteadyFlux[variable][cell] = 0;
            outerSteadyFlux[variable][cell] = 0;
            source[variable][cell] = 0;
        }
    }

    /** Makes a cell's reconstruction see no departure on one side, −1 or +1. */
    public void ignoreNeighbour(int cell, int side) {
        for (int distance = 1; distance <= sampling.reach; distance++) {
            ignore(cell, distance * side);
        }
    }

    /** Makes the reconstructions on each side of a cell's inner face see no departure on the other side. */
    public void hideAcross(int face) {
        for (int distance = 1; distance <= sampling.reach; distance++) {
            for (int cell = Math.max(0, face - distance); cell < Math.min(size, face + distance); cell++) {
                ignore(cell, cell < face ? distance : -distance);
            }
        }
    }

    /** Makes a cell's reconstruction see no departure in one {@linkplain #neighbour neighbour}. */
    public void ignore(int cell, int offset) {
        for (int variable = 0; variable < state.length; variable++) {
            neighbour(offset)[variable][cell] = state[variable][first + cell + offset];
        }
    }
}
