package org.equipoise.verification.checks.files;

import static org.equipoise.verification.io.BadInputException.require;

import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user says about the meshes of a study. What is null or empty is not said.
 *
 * @param resolutions one size for each row or profile, in place of what the files show
 * @param ratio how many times finer each row, profile or level is than the one before
 * @param range the two ends of the sizes that are judged
 */
public record SizeFlags(
        @Nullable Meaning meaning,
        @Nullable Integer dimensions,
        List<Double> resolutions,
        @Nullable Double ratio,
        List<Double> range) {
    public static final SizeFlags NONE = new SizeFlags(null, null, List.of(), null, List.of());

    /** What the sizes measure. */
    public enum Meaning {
        CELLS,
        /** Points that include both ends, of which there is one more than cells. */
        NODES,
        SPACING,
        /** The number of times that the mesh was refined. */
        LEVEL
    }

    public SizeFlags {
        require(dimensions == null || (dimensions >= 1 && dimensions <= 9), "--dimensions must be from 1 to 9");
        require(ratio == null || (ratio > 1 && Double.isFinite(ratio)), "--ratio must be above 1");
        require(ratio == null || resolutions.isEmpty(), "give either --ratio or --resolutions");
        require(
                ratio == null || meaning == null || meaning == Meaning.LEVEL,
                "--ratio goes with levels, not with sizes");
        require(range.isEmpty() || range.size() == 2, "--meshes takes the sizes of two meshes, as in --meshes 32,256");
    }

    boolean giveTheSizes() {
        return ratio != null || !resolutions.isEmpty();
    }

    /** Whether the numbers of rows are the sizes, and are said to be totals over two dimensions or more. */
    boolean countsRowsInSpace() {
        return !giveTheSizes() && dimensions != null && dimensions > 1;
    }

    boolean keeps(double size) {
        // A spacing such as 1/3 is typed with fewer digits than the file has.
        return range.isEmpty()
                || (size >= Collections.min(range) * (1 - 1e-4) && size <= Collections.max(range) * (1 + 1e-4));
    }
}
