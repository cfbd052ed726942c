package org.equipoise.solver.method;

import org.equipoise.solver.SchemePart;

/**
 * A part answered sound arguments with NaN or infinity. That ends the run, since the fallback would otherwise replace
 * the part by a first-order scheme and give a plausible result.
 */
public final class PartFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** The cell's index in the grid. */
    final int cell;

    /** @param what the answer's name, such as "slope" */
    public PartFailure(SchemePart part, String what, double answer, int cell, String arguments) {
        super(part.name() + " gave the " + what + " " + answer + " for " + arguments);
        this.cell = cell;
    }
}
