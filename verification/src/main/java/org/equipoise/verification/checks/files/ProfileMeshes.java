package org.equipoise.verification.checks.files;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.verification.checks.files.SizeFlags.Meaning;
import org.equipoise.verification.io.BadInputException;

/** Works out from the places of their rows how fine some profiles are. */
final class ProfileMeshes {
    /** Up to this many ghost cells may lie beyond each end. */
    private static final int GHOSTS = 4;

    private final List<ProfileGrid> grids;
    private final ProfileGrid coarsest;
    private final boolean averages;
    private final boolean numbered;

    ProfileMeshes(List<ProfileGrid> grids, boolean averages) {
        this.grids = grids;
        this.averages = averages;
        coarsest = Collections.min(grids, Comparator.comparingInt(ProfileGrid::rows));
        numbered = grids.stream().allMatch(ProfileGrid::isNumbered)
                && (coarsest.axes.isEmpty() || grids.stream().anyMatch(grid -> grid.rows() != coarsest.rows()));
        for (ProfileGrid grid : grids) {
            if (grid.axes.size() != coarsest.axes.size()) {
                throw new BadInputException("in " + grid.table.file() + " " + grid.placement() + ", but in "
                        + coarsest.table.file() + " " + coarsest.placement() + "; name them with --coordinate");
            }
        }
    }

    /** Whether the files only number their rows. */
    boolean areNumbered() {
        return numbered;
    }

    /** Spreads numbered rows evenly over the domain, and says how. The references go with the profiles. */
    String spread(List<Double> domain, List<ProfileGrid> references) {
        if (!domain.isEmpty() && domain.size() != 2 * coarsest.levels.size()) {
            throw new BadInputException(
                    "--domain takes two ends for each of the " + coarsest.levels.size() + " directions");
        }
        boolean nodes = areNodes(0);
        List<ProfileGrid> all = Stream.concat(
                        grids.stream(), references.stream().filter(ProfileGrid::isNumbered))
                .toList();
        for (ProfileGrid grid : all) {
            for (int axis = 0; axis < Math.min(grid.levels.size(), coarsest.levels.size()); axis++) {
                boolean given = !domain.isEmpty();
                grid.spread(
                        axis, given ? domain.get(2 * axis) : 0, given ? domain.get(2 * axis + 1) : 1, areNodes(axis));
            }
        }
        return "with no places in the files, the values lie evenly, "
                + (nodes ? "from one end to the other" : "at cell centres");
    }

    /** Whether the values lie on the cells' faces, both ends included. */
    private boolean areNodes(int axis) {
        double[] coarse = coarsest.levels.get(axis);
        return !averages
                && coarse.length > 2
                && grids.stream().map(grid -> grid.levels.get(axis)).anyMatch(x -> x.length != coarse.length)
                && grids.stream()
                        .map(grid -> grid.levels.get(axis))
                        .allMatch(x -> numbered ? (x.length - 1) % (coarse.length - 1) == 0 : sameEnds(coarse, x));
    }

    private static boolean sameEnds(double[] coarse, double[] fine) {
        double near = 0.01 * (coarse[1] - coarse[0]);
        return Math.abs(coarse[0] - fine[0]) <= near
                && Math.abs(coarse[coarse.length - 1] - fine[fine.length - 1]) <= near;
    }

    MeshSizes sizes(SizeFlags flags) {
        Integer given = flags.dimensions();
        double[] rows = grids.stream().mapToDouble(ProfileGrid::rows).toArray();
        if (coarsest.axes.isEmpty()
                && grids.stream().allMatch(grid -> grid.table.shape().size() > 1)) {
            List<double[]> shapes = grids.stream()
                    .map(grid -> grid.table.shape().stream()
                            .mapToDouble(side -> side)
                            .toArray())
                    .toList();
            return MeshSizes.of(rows, Meaning.CELLS, MeshSizes.refinedDirections(shapes, given), flags);
        }
        boolean line = coarsest.levels.size() == 1;
        boolean plainLine = line && !numbered && ProfileGrid.isEven(coarsest.levels.get(0));
        if (!grids.stream().allMatch(ProfileGrid::isRegular) || (line && !plainLine && given != null && given > 1)) {
            int spanned = (int) Math.max(
                    1, coarsest.levels.stream().filter(x -> x.length > 1).count());
            MeshSizes sizes = MeshSizes.of(rows, Meaning.CELLS, given == null ? spanned : given, flags);
            return given == null && line ? sizes.orInMoreDimensions() : sizes;
        }
        List<double[]> shapes = grids.stream()
                .map(grid -> IntStream.range(0, grid.levels.size())
                        .mapToDouble(axis -> grid.levels.get(axis).length - (areNodes(axis) ? 1 : 0))
                        .toArray())
                .toList();
        double[] cells = shapes.stream().mapToDouble(MeshSizes::cells).toArray();
        int dimensions = MeshSizes.refinedDirections(shapes, given);
        MeshSizes sizes = bySpacing(cells, dimensions).orElse(MeshSizes.of(cells, Meaning.CELLS, dimensions, flags));
        return given == null && line && !plainLine ? sizes.orInMoreDimensions() : sizes;
    }

    /** Ghost cells add to the rows of an even mesh, and leave its spacing as it is. */
    private Optional<MeshSizes> bySpacing(double[] cells, int dimensions) {
        if (numbered
                || dimensions < coarsest.levels.size()
                || !grids.stream()
                        .map(grid -> grid.levels.get(0))
                        .allMatch(x -> x.length > 1 && ProfileGrid.isEven(x))) {
            return Optional.empty();
        }
        double[] spacings = grids.stream()
                .mapToDouble(grid -> ProfileGrid.meanGap(grid.levels.get(0)))
                .toArray();
        boolean follow = IntStream.range(1, cells.length)
                .allMatch(i ->
                        Math.abs(spacings[i] / spacings[0] * StrictMath.pow(cells[i] / cells[0], 1.0 / dimensions) - 1)
                                < 0.01);
        return follow ? Optional.empty() : Optional.of(MeshSizes.ofSpacings(cells, spacings));
    }

    /** Errors over different parts of the domain give no order. */
    static void requireSameInterval(ProfileColumn coarse, ProfileColumn fine) {
        for (int axis = 0;
                axis < coarse.grid.levels.size() && coarse.grid.isRegular() && fine.grid.isRegular();
                axis++) {
            double[] x = coarse.grid.levels.get(axis);
            double cell = IntStream.range(1, x.length)
                    .mapToDouble(i -> x[i] - x[i - 1])
                    .max()
                    .orElse(Double.POSITIVE_INFINITY);
            double ghosts = Math.max(cell / 2, GHOSTS * (cell - ProfileGrid.meanGap(fine.grid.levels.get(axis))));
            DoubleSummaryStatistics own = Transfer.span(coarse, axis);
            DoubleSummaryStatistics theirs = Transfer.span(fine, axis);
            double low = theirs.getMin() - own.getMin();
            double high = own.getMax() - theirs.getMax();
            // Ghost cells, and cells that are left out, come at both ends alike.
            if (Math.max(Math.abs(low), Math.abs(high)) > Math.max(cell, ghosts) || Math.abs(low - high) > 1.5 * cell) {
                throw Transfer.differentIntervals(coarse.grid, fine.grid);
            }
        }
    }
}
