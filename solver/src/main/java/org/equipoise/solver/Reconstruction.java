package org.equipoise.solver;

/**
 * Gives a cell a shape from its two neighbours: mean + slope·x + curvature·(x² − 1/12), with x from −1/2 to 1/2 across
 * the cell. It is applied to each conserved variable, or in a balanced scheme to its departure from the cell's steady
 * state.
 *
 * <p>In both methods {@code backward} is the cell's value minus the previous one's, {@code forward} is the next one's
 * minus the cell's, and {@code smooth} is the size of difference to expect from smooth data on this mesh.
 */
public interface Reconstruction extends SchemePart {
    double slope(double backward, double forward, double smooth);

    /** Used at order 3 only. */
    default double curvature(double backward, double forward, double smooth) {
        return 0;
    }
}
