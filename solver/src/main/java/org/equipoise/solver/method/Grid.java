package org.equipoise.solver.method;

import org.equipoise.solver.Averages;
import org.equipoise.solver.Mesh;

/** A mesh with ghost cells and tabulated geometry. Arrays over it have the first real cell at {@link #GHOSTS}. */
public final class Grid {
    public static final int GHOSTS = 2;

    /** The two-point Gauss nodes' distance from a cell's centre, in cell widths. */
    public static final double GAUSS_OFFSET = 0.5 / Math.sqrt(3);

    public final Mesh mesh;
    public final double mass;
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

    public Grid(Mesh mesh, double mass, Sampling sampling, Averages averages, double gaussOffset) {
        this.mesh = mesh;
        this.mass = mass;
        this.sampling = sampling;
        this.averages = averages;
        end = GHOSTS + mesh.cells();
        faces = new Points(mesh, mass, -0.5);
        centres = new Points(mesh, mass, 0);
        nodeOffset = gauss() ? gaussOffset : 0;
        innerNodes = gauss() ? new Points(mesh, mass, -nodeOffset) : centres;
        outerNodes = gauss() ? new Points(mesh, mass, nodeOffset) : centres;
    }

    public boolean gauss() {
        return sampling == Sampling.GAUSS_NODES;
    }

    /** The length of an array with a value for every cell and ghost. */
    public int length() {
        return end + GHOSTS;
    }

    /** Whether any of a ghost cell lies behind the horizon. */
    public boolean hidden(int cell) {
        return faces.radius(cell) < 2 * mass;
    }
}
