package org.equipoise.solver.method;

import org.equipoise.solver.Boundary;
import org.equipoise.solver.Mesh;

/**
 * Says where the ghost cells lie. Behind a wall or a periodic end, a ghost lies where the cell that it copies does. A
 * steady state that is continued into it therefore meets the same bottom or gravity, and stays balanced.
 */
record Ends(Mesh mesh, Boundary inner, Boundary outer) {
    Ends {
        if ((inner == Boundary.PERIODIC) != (outer == Boundary.PERIODIC)) {
            throw new IllegalArgumentException("if one boundary is periodic, the other must be periodic too");
        }
    }

    boolean periodic() {
        return inner == Boundary.PERIODIC;
    }

    /** The radius at an offset from a cell's centre, in units of that cell's width. */
    double radius(int cell, double offset) {
        int image = image(cell);
        if (image == cell) {
            return mesh.radius(cell + 0.5 + offset);
        }
        return radius(image, periodic() ? offset : -offset);
    }

    double width(int cell) {
        int image = image(cell);
        return image == cell ? mesh.width(cell) : width(image);
    }

    /** The cell that a ghost copies, or else the cell itself. */
    int image(int cell) {
        if (periodic()) {
            return Math.floorMod(cell, mesh.cells());
        }
        if (cell < 0 && inner == Boundary.WALL) {
            return -1 - cell;
        }
        return cell >= mesh.cells() && outer == Boundary.WALL ? 2 * mesh.cells() - 1 - cell : cell;
    }
}
