package org.equipoise.verification.checks.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.equipoise.verification.formats.Column;
import org.equipoise.verification.formats.Coordinates;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.formats.Reading;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Numbers;
import org.jspecify.annotations.Nullable;

/** The profiles of a study from coarse to fine, each with its departure from what it is measured against. */
final class ProfileSeries {
    /** A profile, and the one that it is measured against, if any. */
    record ProfilePair(ProfileColumn field, @Nullable ProfileColumn reference) {}

    private static final String EQUAL = "equal";
    private static final Pattern VOLUME_NAME = Pattern.compile("(cell)?(vol|volume|area)|d[va]");

    /** However few digits were printed, places further apart than this share of a cell are different places. */
    private static final double LARGEST_SHIFT = 0.1;

    final MeshSizes sizes;
    final int[] chosen;
    final List<ProfilePair> levels;
    final List<ProfileError> departures = new ArrayList<>();
    final Optional<String> fault;
    final boolean sharesOneReference;

    /** Whether the cells' sizes are unknown, so that all were given one weight. */
    boolean unweighted;

    private final ProfileStudy study;
    private final Reading reading;

    ProfileSeries(
            ProfileStudy study,
            List<DataTable> profiles,
            List<DataTable> references,
            Reading reading,
            OrderVerdict verdict) {
        this.study = study;
        this.reading = reading;
        sharesOneReference = references.size() == 1;
        List<ProfilePair> given = pair(profiles, references);
        ProfileMeshes meshes =
                new ProfileMeshes(given.stream().map(level -> level.field.grid).toList(), study.averages());
        SizeFlags flags = study.flags();
        sizes = flags.giveTheSizes() ? MeshSizes.ofFlags(flags, given.size(), "profiles") : meshes.sizes(flags);
        chosen = sizes.coarseToFine(
                flags,
                references.isEmpty() && study.exact() == null ? 3 : 2,
                (one, other) -> equallyFine(profiles.get(one), profiles.get(other)));
        levels = Arrays.stream(chosen).mapToObj(given::get).toList();
        verdict.infer(place(meshes, given));
        verdict.infer(
                (flags.giveTheSizes() ? "the files, in their order, have " : "the sizes are ") + sizes.description);
        fault = levels.stream()
                .flatMap(level -> Stream.concat(Stream.of(level.field), Stream.ofNullable(level.reference)))
                .flatMap(field -> field.fault().stream())
                .findFirst()
                .or(() -> levels.stream()
                        .flatMap(level -> level.field.faultBeside().stream())
                        .findFirst());
        for (int i = 0; i < levels.size(); i++) {
            measure(i);
        }
        verdict.infer(weighting());
    }

    private static BadInputException equallyFine(DataTable one, DataTable other) {
        return new BadInputException(one.file() + " and " + other.file()
                + (one.rows() == other.rows() ? " both have " + one.rows() + " rows" : " are equally fine")
                + "; give one profile for each resolution, or say how fine each is with --resolutions or --ratio");
    }

    ProfileColumn finest() {
        return levels.get(levels.size() - 1).field;
    }

    ProfileError finestDeparture() {
        return departures.get(departures.size() - 1);
    }

    private List<ProfilePair> pair(List<DataTable> profiles, List<DataTable> references) {
        List<ProfilePair> all = new ArrayList<>();
        List<ProfileGrid> theirs = references.stream()
                .map(table -> new ProfileGrid(table, reading.referenceCoordinates(table), reading))
                .toList();
        for (DataTable table : profiles) {
            if (references.isEmpty()) {
                all.add(new ProfilePair(field(table, table.column(study.column())), null));
                continue;
            }
            int index = sharesOneReference ? 0 : all.size();
            List<String> renamed = Stream.ofNullable(study.referenceColumn()).toList();
            ColumnPair pair = ColumnPair.named(table, references.get(index), List.of(study.column()), renamed)
                    .get(0);
            ProfileGrid grid = theirs.get(index);
            if (grid.axes.stream()
                    .anyMatch(axis -> axis.number() == pair.reference().number())) {
                grid = new ProfileGrid(references.get(index), List.of(), reading);
            }
            all.add(new ProfilePair(field(table, pair.own()), new ProfileColumn(grid, pair.reference())));
        }
        return all;
    }

    /** A file that is set against itself shows no error, whatever it holds. */
    static void requireTwoFiles(DataTable one, DataTable other, Reading reading) {
        if (areOneTable(one, other, reading)) {
            throw new BadInputException(
                    one.file() + " would be set against itself, which shows nothing; name the other file");
        }
    }

    static boolean areOneTable(DataTable one, DataTable other, Reading reading) {
        String zone = reading.flags().reference().zone();
        return (zone == null || zone.equals(reading.flags().file().zone()))
                && one.time().equals(other.time())
                && one.title().equals(other.title())
                && one.file()
                        .toAbsolutePath()
                        .normalize()
                        .equals(other.file().toAbsolutePath().normalize());
    }

    private ProfileColumn field(DataTable table, Column measured) {
        List<Column> axes = reading.coordinates(table).stream()
                .filter(axis -> !axis.equals(measured))
                .toList();
        if (axes.isEmpty() && reading.flags().file().coordinate() == null) {
            Coordinates.askIfUnsure(table, measured);
        }
        return new ProfileColumn(new ProfileGrid(table, axes, reading), measured);
    }

    private String place(ProfileMeshes meshes, List<ProfilePair> given) {
        ProfileGrid grid = finest().grid;
        if (!meshes.areNumbered()) {
            if (!study.domain().isEmpty()) {
                throw new BadInputException("--domain is for files with no coordinate, and here " + grid.placement()
                        + "; to judge a part of the mesh, use --window");
            }
            return grid.placement();
        }
        if (study.exact() != null && study.domain().isEmpty()) {
            throw new BadInputException(
                    grid.table.file()
                            + ": there is no coordinate to put into the formula; give --coordinate, or the interval as --domain");
        }
        return meshes.spread(
                study.domain(),
                given.stream()
                        .flatMap(level -> Stream.ofNullable(level.reference))
                        .map(field -> field.grid)
                        .distinct()
                        .toList());
    }

    private void measure(int index) {
        ProfileColumn field = levels.get(index).field;
        ProfileColumn next = index + 1 < levels.size() ? levels.get(index + 1).field : null;
        ProfileColumn other = study.exact() != null
                ? null
                : Objects.requireNonNullElse(levels.get(index).reference, next == null ? field : next);
        if (field.equals(other)) {
            return;
        }
        if (next != null && fault.isEmpty()) {
            ProfileMeshes.requireSameInterval(field, next);
        }
        double[] correct =
                fault.isPresent() ? field.values() : other == null ? exactValues(field) : valuesOf(other, field);
        boolean free = reading.hasFreeConstant(field.grid.table, field.column);
        departures.add(new ProfileError(field, correct, weights(field.grid), free, fault.isPresent()));
    }

    private double[] exactValues(ProfileColumn field) {
        double[] values = Transfer.onto(Transfer.solution(String.valueOf(study.exact())), field.grid, study.averages());
        for (int row : field.rows()) {
            if (!Double.isFinite(values[row])) {
                throw new BadInputException("--exact gives " + Numbers.exact(values[row]) + " for "
                        + field.grid.describe(row) + "; it must be finite at every row");
            }
        }
        return values;
    }

    private double[] valuesOf(ProfileColumn other, ProfileColumn field) {
        if (levels.get(0).reference != null && field.column.number() == other.column.number()) {
            requireTwoFiles(field.grid.table, other.grid.table, reading);
        }
        boolean paired = !sharesOneReference && levels.get(0).reference != null;
        if (field.grid.firstRowApartFrom(other.grid, LARGEST_SHIFT).isEmpty()
                && (!sharesOneReference || study.flags().giveTheSizes())) {
            field.gapAgainst(other).ifPresent(gap -> {
                throw new BadInputException(
                        "a cell has data in one file and none in the other: " + gap + "; leave it out with --window");
            });
            return other.values();
        }
        if (sharesOneReference && other.grid.rows() <= field.grid.rows()) {
            throw new BadInputException("one reference for all must be finer than every profile, but "
                    + other.grid.extent() + ", and " + field.grid.extent());
        }
        if (paired && !reading.flags().interpolate()) {
            throw new BadInputException("the meshes differ: " + field.grid.extent() + ", and " + other.grid.extent()
                    + "; list the files after --against in the same order, or add --interpolate");
        }
        if (field.grid.axes.isEmpty() && study.flags().countsRowsInSpace()) {
            throw new BadInputException(
                    field.grid.table.file() + ": no columns are clearly the coordinates; name them with --coordinate");
        }
        return Transfer.onto(other, field, study.averages());
    }

    private double[] weights(ProfileGrid grid) {
        boolean scattered =
                grid.levels.size() == 1 && !grid.axes.isEmpty() && study.flags().countsRowsInSpace();
        Optional<double[]> shown = scattered ? grid.table.cellSizes() : grid.cellSizes();
        if (study.weight() == null && shown.isPresent()) {
            return shown.get();
        }
        Optional<Column> column = weightColumn(grid);
        unweighted |= study.weight() == null && column.isEmpty();
        double[] weights = column.map(grid.table::numbers).orElseGet(() -> ProfileError.equalWeights(grid));
        for (int row = 0; row < weights.length; row++) {
            if (!(weights[row] > 0 && Double.isFinite(weights[row]))) {
                throw grid.table.error(row, "the size of a cell must be above 0; name their column with --weight");
            }
        }
        return weights;
    }

    private Optional<Column> weightColumn(ProfileGrid grid) {
        String weight = study.weight();
        if (weight != null) {
            return weight.equalsIgnoreCase(EQUAL) ? Optional.empty() : Optional.of(grid.table.column(weight));
        }
        return grid.table.columns().stream()
                .filter(column ->
                        VOLUME_NAME.matcher(Column.simplified(column.name())).matches())
                .findFirst();
    }

    private String weighting() {
        ProfileGrid grid = finest().grid;
        if (study.weight() != null || grid.cellSizes().isEmpty()) {
            return weightColumn(grid)
                    .map(column -> "cells weigh as " + column.label() + " says")
                    .orElse("all cells weigh alike");
        }
        return unweighted ? "all cells weigh alike" : "cells weigh by their size";
    }
}
