package org.equipoise.solver.method;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.equipoise.solver.Averages;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Scheme;

/** A mesh with ghost cells and tabulated geometry. Arrays over it have the first real cell at {@link #GHOSTS}. */
public final class Grid {
    public static final int GHOSTS = 3;

    /** The weight of each of the two outer nodes in the three-point Gauss rule. */
    public static final double SIDE_WEIGHT = 5.0 / 18;

    public final Mesh mesh;
    public final Geometry geometry;
    public final Sampling sampling;
    public final Averages averages;

    /** The index of the first outer ghost. */
    public final int end;

    /** Each cell's inner face. */
    public final Points faces;

    public final Points centres;

    /** The quadrature nodes, from the inside out. Below order 3 the centre is the only one. */
    public final Points[] nodes;

    /** The nodes' weights, which add up to 1. */
    public final double[] weights;

    /** The first of the nodes. */
    public final Points innerNodes;

    /** The last of the nodes. */
    public final Points outerNodes;

    /** The distance of those two from the centre, in cell widths. */
    public final double nodeOffset;

    /** The width of the narrowest real cell, from which the time step is found. */
    public final double narrowest;

    /** Turns a speed in a cell into the one that crosses the narrowest cell in the same time, flux factor included. */
    public final double[] speedFactor;

    final double[] inverseWidth;
    final Ends ends;
    private final Scheme scheme;
    private final double[] widths;

    public Grid(Mesh mesh, Geometry geometry, Scheme scheme) {
        this(mesh, geometry, scheme, gaussOffset(Sampling.of(scheme.reconstruction())));
    }

    private Grid(Mesh mesh, Geometry geometry, Scheme scheme, double gaussOffset) {
        this.mesh = mesh;
        this.geometry = geometry;
        this.scheme = scheme;
        sampling = Sampling.of(scheme.reconstruction());
        averages = scheme.averages();
        ends = new Ends(mesh, scheme.innerBoundary(), scheme.outerBoundary());
        end = GHOSTS + mesh.cells();
        faces = new Points(ends, geometry, -0.5);
        centres = new Points(ends, geometry, 0);
        nodeOffset = gauss() ? gaussOffset : 0;
        innerNodes = gauss() ? new Points(ends, geometry, -nodeOffset) : centres;
        outerNodes = gauss() ? new Points(ends, geometry, nodeOffset) : centres;
        nodes = atNodes(innerNodes, centres, outerNodes).toArray(Points[]::new);
        weights = switch (sampling.nodes) {
            case 1 -> new double[] {1};
            case 2 -> new double[] {0.5, 0.5};
            default -> new double[] {SIDE_WEIGHT, 1 - 2 * SIDE_WEIGHT, SIDE_WEIGHT};
        };
        widths = IntStream.range(-GHOSTS, end).mapToDouble(ends::width).toArray();
        inverseWidth = Arrays.stream(widths).map(width -> 1 / width).toArray();
        narrowest = Arrays.stream(widths, GHOSTS, end).min().orElseThrow();
        speedFactor = new double[length()];
        Arrays.setAll(speedFactor, cell -> centres.fluxFactor[cell] * (narrowest / widths[cell]));
    }

    private static double gaussOffset(Sampling sampling) {
        return sampling.nodes == 3 ? Quartic.NODE_OFFSET : 0.5 / Math.sqrt(3);
    }

    /** The same grid with its Gauss nodes misplaced, as a seeded fault needs. */
    public Grid withNodeOffset(double offset) {
        return new Grid(mesh, geometry, scheme, offset);
    }

    /** Picks what belongs to this grid's {@link #nodes}, in their order. */
    public <T> List<T> atNodes(T inner, T middle, T outer) {
        return switch (sampling.nodes) {
            case 1 -> List.of(middle);
            case 2 -> List.of(inner, outer);
            default -> List.of(inner, middle, outer);
        };
    }

    /** The three-point Gauss mean, in a form that leaves a constant exactly as it is. */
    public static double threePointMean(double inner, double middle, double outer) {
        return middle + SIDE_WEIGHT * ((inner - middle) + (outer - middle));
    }

    /** The mean over a cell of what has the given values at its {@link #nodes}. */
    public double mean(double... values) {
        return switch (sampling.nodes) {
            case 1 -> values[0];
            case 2 -> 0.5 * (values[0] + values[1]);
            default -> threePointMean(values[0], values[1], values[2]);
        };
    }

    /** Whether a cell has more nodes than its centre. */
    public boolean gauss() {
        return sampling.nodes > 1;
    }

    public double width(int cell) {
        return widths[cell];
    }

    /** The length of an array with a value for every cell and ghost. */
    public int length() {
        return end + GHOSTS;
    }

    /** Whether any of a ghost cell lies where the model has no meaning. */
    public boolean hidden(int cell) {
        return geometry.hides(faces.radius(cell));
    }

    /** The cell that a ghost behind a wall or a periodic end copies. */
    int image(int ghost) {
        return GHOSTS + ends.image(ghost - GHOSTS);
    }

    /** Whether nothing crosses the inner end of the mesh. */
    boolean closedInside() {
        return faces.fluxFactor[GHOSTS] == 0;
    }
}
