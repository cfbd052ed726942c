package org.equipoise.solver.method;

import org.equipoise.solver.Averages;
import org.equipoise.solver.Mesh;

/** A mesh with ghost cells and tabulated geometry. Arrays over it have the first real cell at {@link #GHOSTS}. */
public final class Grid {
    public static final int GHOSTS = 2;

    /** The two-point Gauss nodes' distance from a cell's centre, in cell widths. */
    public static final double GAUSS_OFFSET = 0.5 / Math.sqrt(3);

    public final Mesh mesh;
    public final Geometry geometry;
    public final Sampling sampling;
    public final Averages averages;

    /** The index of the first outer ghost. */
    public final int end;

    /** Each cell's inner face. */
    public final Points faces;

    public final Points centres;

    /** The quadrature nodes. Below order 3 both are the centre. */
    public final Points innerNodes;

    public final Points outerNodes;
    public final double nodeOffset;

    public Grid(Mesh mesh, Geometry geometry, Sampling sampling, Averages averages, double gaussOffset) {
        this.mesh = mesh;
        this.geometry = geometry;
        this.sampling = sampling;
        this.averages = averages;
        end = GHOSTS + mesh.cells();
        faces = new Points(mesh, geometry, -0.5);
        centres = new Points(mesh, geometry, 0);
        nodeOffset = gauss() ? gaussOffset : 0;
        innerNodes = gauss() ? new Points(mesh, geometry, -nodeOffset) : centres;
        outerNodes = gauss() ? new Points(mesh, geometry, nodeOffset) : centres;
    }

    public boolean gauss() {
        return sampling == Sampling.GAUSS_NODES;
    }

    /** The length of an array with a value for every cell and ghost. */
    public int length() {
        return end + GHOSTS;
    }

    /** Whether any of a ghost cell lies where the model has no meaning. */
    public boolean hidden(int cell) {
        return geometry.hides(faces.radius(cell));
    }

    /** Whether nothing crosses the inner end of the mesh. */
    boolean closedInside() {
        return faces.fluxFactor[GHOSTS] == 0;
    }
}
