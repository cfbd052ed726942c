package org.equipoise.solver;

/**
 * Finds a cell's face values from the means of five equal cells in a row, as WENO5 does. The cell is {@code c}, after
 * {@code a} and {@code b} and before {@code d} and {@code e}. The solver passes departures from the cell's steady state,
 * or in a standard scheme from its mean, and finds the values at the Gauss nodes from the two faces.
 *
 * <p>In every method {@code smooth} is the size of difference to expect from smooth data on this mesh.
 */
public interface FiveCellReconstruction extends Reconstruction {
    /** The value at the face between {@code c} and {@code d}, seen from {@code c}. */
    double outerFace(double a, double b, double c, double d, double e, double smooth);

    /** The value at the face between {@code b} and {@code c}, seen from {@code c}. By default it is the mirror image. */
    default double innerFace(double a, double b, double c, double d, double e, double smooth) {
        return outerFace(e, d, c, b, a, smooth);
    }

    /**
     * Whether the smoothness indicators are meant to differ from Jiang and Shu's. If not, {@code equipoise try} takes
     * such a difference for a slip.
     */
    default boolean hasOwnIndicators() {
        return false;
    }

    /** The rise from face to face if each difference goes on for a second cell. The solver has no use for it. */
    @Override
    default double slope(double backward, double forward, double smooth) {
        return outerFace(-2 * backward, -backward, 0, forward, 2 * forward, smooth)
                - innerFace(-2 * backward, -backward, 0, forward, 2 * forward, smooth);
    }
}
