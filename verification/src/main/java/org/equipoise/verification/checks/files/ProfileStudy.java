package org.equipoise.verification.checks.files;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.verification.analysis.Convergence;
import org.equipoise.verification.analysis.Expectation;
import org.equipoise.verification.analysis.Meshes;
import org.equipoise.verification.analysis.Norm;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.analysis.StudyResult;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.formula.Formula;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.plot.Plot;
import org.equipoise.verification.plot.Series;
import org.jspecify.annotations.Nullable;

/**
 * How to find an order from profiles at several resolutions: against references, an exact solution, or each other.
 *
 * @param domain the interval of files that have no coordinate; empty if not given
 * @param averages whether the values are cell averages, and not values at points
 */
public record ProfileStudy(
        String column,
        @Nullable String referenceColumn,
        @Nullable String coordinate,
        @Nullable String referenceCoordinate,
        @Nullable DoubleUnaryOperator exact,
        List<Double> domain,
        boolean averages,
        boolean interpolate,
        int dimensions) {
    /** A profile, and the one that it is measured against, if any. */
    private record Level(ProfileColumn curve, @Nullable ProfileColumn reference) {
        Stream<ProfileColumn> both() {
            return Stream.concat(Stream.of(curve), Stream.ofNullable(reference));
        }
    }

    public ProfileStudy {
        boolean interval =
                domain.size() == 2 && domain.get(0) < domain.get(1) && Double.isFinite(domain.get(1) - domain.get(0));
        if (!domain.isEmpty() && !interval) {
            throw new BadInputException(
                    "--domain takes the two ends of an interval, the lower first, as in --domain 0,1");
        }
    }

    /** An exact solution from a formula of x or r. */
    public static DoubleUnaryOperator solution(String text) {
        try {
            Formula formula = Formula.parse(text, List.of("x", "r"), Map.of());
            return x -> formula.at(x, x);
        } catch (BadInputException e) {
            throw new BadInputException("--exact: " + e.getMessage(), e);
        }
    }

    /** {@code references} is empty, or holds one table for each profile, or one for all. */
    public FileFinding of(
            List<DataTable> profiles, List<DataTable> references, Expectation expectation, Consumer<String> notes) {
        List<Level> levels = levels(profiles, references);
        boolean nodes = place(levels, notes);
        double[] cells = levels.stream()
                .mapToDouble(level -> level.curve.rows.count() - (nodes ? 1 : 0))
                .toArray();
        List<double[]> errors = errors(levels, references.size() == 1);
        ProfileColumn finest = levels.get(levels.size() - 1).curve;
        String name = finest.column.label();
        StudyResult.Variable variable = new StudyResult.Variable(
                name, errors.stream().map(Norms::of).toList(), Norms.of(finest.values), Norms.size(finest.values));
        StudyResult study = new StudyResult(Meshes.ofCells(cells, dimensions), List.of(variable));
        Convergence judged = study.convergence(name, expectation.norm());
        Map<String, Convergence> shown =
                new LinkedHashMap<>(Map.of(expectation.norm().toString(), judged));
        for (Norm norm : Norm.values()) {
            shown.putIfAbsent(norm.toString(), study.convergence(name, norm));
        }
        String remark = levels.stream()
                .flatMap(Level::both)
                .flatMap(curve -> curve.fault().stream())
                .map(fault -> "; " + fault)
                .findFirst()
                .orElse("");
        String against =
                exact != null ? "the exact solution" : references.isEmpty() ? "the next mesh" : "its reference";
        FileFinding result = FileFinding.ofOrder(
                name + " against " + against, shown, expectation, remark, () -> plots(levels, errors));
        if (remark.isEmpty()) {
            advise(levels, references.size(), judged, result.judgement().held(), notes);
        }
        return result;
    }

    private List<Level> levels(List<DataTable> profiles, List<DataTable> references) {
        int least = references.isEmpty() && exact == null ? 3 : 2;
        if (profiles.size() < least) {
            throw new BadInputException("an order needs three profiles, or two with --against or --exact; "
                    + "to set one file against another, use compare");
        }
        if (references.size() > 1 && references.size() != profiles.size()) {
            throw new BadInputException("there are " + profiles.size() + " profiles and " + references.size()
                    + " files after --against; give one for each, in the same order, or one fine reference for all");
        }
        List<Level> levels = new ArrayList<>();
        for (DataTable table : profiles) {
            if (references.isEmpty()) {
                levels.add(new Level(new ProfileColumn(table, table.column(column), coordinate), null));
                continue;
            }
            DataTable reference = references.get(references.size() == 1 ? 0 : levels.size());
            ColumnPair pair = ColumnPair.named(
                            table,
                            reference,
                            List.of(column),
                            Stream.ofNullable(referenceColumn).toList())
                    .get(0);
            levels.add(new Level(
                    new ProfileColumn(table, pair.own(), coordinate),
                    new ProfileColumn(
                            reference,
                            pair.reference(),
                            referenceCoordinate == null ? coordinate : referenceCoordinate)));
        }
        levels.sort(Comparator.comparingInt(level -> level.curve.rows.count()));
        for (int i = 1; i < levels.size(); i++) {
            Rows rows = levels.get(i).curve.rows;
            if (rows.count() == levels.get(i - 1).curve.rows.count()) {
                throw new BadInputException(levels.get(i - 1).curve.rows.table().file() + " and "
                        + rows.table().file() + " both have " + rows.count()
                        + " rows; give one profile for each resolution");
            }
        }
        return levels;
    }

    /** Spreads the rows of files that have no coordinate evenly. Returns whether the values lie on the cells' faces. */
    private boolean place(List<Level> levels, Consumer<String> notes) {
        ProfileColumn first = levels.get(0).curve;
        int coarsest = first.rows.count();
        boolean bare = first.rows.coordinate() == null;
        boolean nodes = dimensions == 1
                && coarsest > 2
                && !averages
                && levels.stream()
                        .map(Level::curve)
                        .allMatch(curve -> bare
                                ? (curve.rows.count() - 1) % (coarsest - 1) == 0
                                : curve.rows.ordered() && sameEnds(first.x, curve.x));
        if (bare && exact != null && domain.isEmpty()) {
            throw new BadInputException(
                    first.rows.table().file()
                            + ": there is no coordinate to put into the formula; give --coordinate, or the interval as --domain");
        }
        if (bare && dimensions > 1 && levels.get(0).reference == null) {
            first.rows.requireOrdered();
        }
        if (bare) {
            notes.accept("with no coordinate, the values are taken to lie evenly, "
                    + (nodes ? "from one end to the other" : "at cell centres"));
        }
        levels.stream()
                .flatMap(Level::both)
                .filter(curve -> curve.rows.coordinate() == null)
                .forEach(curve -> curve.spread(domain.isEmpty() ? List.of(0.0, 1.0) : domain, nodes));
        return nodes;
    }

    private static boolean sameEnds(double[] coarse, double[] fine) {
        double near = 0.01 * (coarse[1] - coarse[0]);
        return Math.abs(coarse[0] - fine[0]) <= near
                && Math.abs(coarse[coarse.length - 1] - fine[fine.length - 1]) <= near;
    }

    /** For each level from the coarsest, its values minus what they should be. */
    private List<double[]> errors(List<Level> levels, boolean shared) {
        List<double[]> errors = new ArrayList<>();
        for (int i = 0; i < levels.size(); i++) {
            ProfileColumn curve = levels.get(i).curve;
            ProfileColumn reference = levels.get(i).reference;
            double[] wanted;
            if (exact != null) {
                wanted = exactValues(curve, exact);
            } else if (reference != null) {
                wanted = referenceValues(curve, reference, shared);
            } else if (i + 1 < levels.size()) {
                wanted = levels.get(i + 1).curve.on(curve, averages);
            } else {
                break;
            }
            errors.add(IntStream.range(0, wanted.length)
                    .mapToDouble(row -> curve.values[row] - wanted[row])
                    .toArray());
        }
        return errors;
    }

    private double[] exactValues(ProfileColumn curve, DoubleUnaryOperator function) {
        if (curve.rows.coordinate() != null && !curve.rows.ordered()) {
            curve.x = curve.rows.table().numbers(curve.rows.coordinate());
        }
        double[] values = curve.sample(function, averages);
        Norms all = Norms.of(values);
        if (!all.isFinite()) {
            throw new BadInputException("--exact gives " + Numbers.exact(all.max()) + " for "
                    + curve.rows.describe(all.worstCell()) + "; it must be finite at every row");
        }
        return values;
    }

    private double[] referenceValues(ProfileColumn curve, ProfileColumn reference, boolean shared) {
        boolean sameMesh = Pairing.of(curve.rows, reference.rows).isComplete();
        if (shared && reference.rows.count() <= curve.rows.count()) {
            throw new BadInputException("one reference for all must be finer than every profile, but "
                    + reference.rows.extent() + ", and " + curve.rows.extent());
        }
        if (!sameMesh && !shared && !interpolate) {
            throw new BadInputException("the meshes differ: " + curve.rows.extent() + ", and " + reference.rows.extent()
                    + "; list the files after --against in the same order, or add --interpolate");
        }
        return sameMesh ? reference.values : reference.on(curve, averages);
    }

    /** Points out the usual reasons for an order that is not the scheme's own. */
    private void advise(List<Level> levels, int references, Convergence study, boolean held, Consumer<String> notes) {
        Level finest = levels.get(levels.size() - 1);
        double precision = finest.curve.printedPrecision();
        double error = study.given().get(study.given().size() - 1);
        if (error < 3 * precision && precision > Convergence.roundOff(Norms.size(finest.curve.values))) {
            notes.accept("the files' digits cannot show errors below about " + Numbers.brief(precision, 1)
                    + "; have the solver print more of them");
        }
        if (references == 1 && finest.reference != null && finest.reference.x.length < 4L * finest.curve.x.length) {
            notes.accept("the reference is less than 4 times finer than the finest profile; if it is not exact,"
                    + " its own error distorts the last order");
        }
        if (references <= 1 && !averages && !held && Math.abs(study.order() - 2) < 0.3) {
            notes.accept("cell averages that are read as point values show order 2 at most; for those, add --averages");
        }
    }

    private static List<Plot> plots(List<Level> levels, List<double[]> errors) {
        ProfileColumn finest = levels.get(levels.size() - 1).curve;
        String name = finest.column.label();
        String xLabel = finest.rows.coordinate() == null ? "position" : finest.rows.positionLabel();
        Plot profiles = Plot.of("Profiles", xLabel, name);
        Plot where = Plot.of("Where the error is", xLabel, "|error| in " + name).logY();
        for (int i = 0; i < levels.size(); i++) {
            ProfileColumn curve = levels.get(i).curve;
            String label = curve.rows.count() + " rows";
            profiles = profiles.with(Series.line(label, curve.x, curve.values));
            if (i < errors.size()) {
                double[] sizes = Arrays.stream(errors.get(i)).map(Math::abs).toArray();
                where = where.with(Series.line(label, curve.x, sizes));
            }
        }
        return List.of(where, profiles);
    }
}
