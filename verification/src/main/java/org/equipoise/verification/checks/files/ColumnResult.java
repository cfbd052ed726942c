package org.equipoise.verification.checks.files;

import java.util.List;
import java.util.function.Supplier;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.plot.Plot;

/**
 * How one column, or the numbers in a file's text, agreed with the reference.
 *
 * @param size the largest magnitude in the reference
 * @param worstRow the row from 1 of the cell that uses most of its tolerance; 0 if there is none
 */
record ColumnResult(
        String name,
        String tolerance,
        int cells,
        int failures,
        Norms norms,
        double size,
        int worstRow,
        int worstLine,
        Supplier<List<Plot>> plots) {
    ColumnResult as(String shown, boolean plotted) {
        return new ColumnResult(
                shown, tolerance, cells, failures, norms, size, worstRow, worstLine, plotted ? plots : List::of);
    }
}
