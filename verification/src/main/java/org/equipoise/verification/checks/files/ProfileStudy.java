package org.equipoise.verification.checks.files;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.verification.analysis.Convergence;
import org.equipoise.verification.analysis.Expectation;
import org.equipoise.verification.analysis.Meshes;
import org.equipoise.verification.analysis.Norm;
import org.equipoise.verification.analysis.Verdict;
import org.equipoise.verification.checks.files.ReferenceRun.Nature;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.formats.Reading;
import org.equipoise.verification.formats.TimeStamp;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.plot.Plot;
import org.equipoise.verification.plot.Series;
import org.jspecify.annotations.Nullable;

/**
 * How to find an order from profiles at several resolutions: against references, an exact solution, or each other.
 *
 * @param nature what the one fine reference is, if the user said
 * @param domain two ends for each direction of files that have no coordinate; empty if not given
 * @param averages whether the values are cell averages, and not values at points
 * @param weight the column of the cells' sizes, or "equal"; null to take them from the coordinates
 */
public record ProfileStudy(
        String column,
        @Nullable String referenceColumn,
        @Nullable String exact,
        @Nullable Nature nature,
        List<Double> domain,
        boolean averages,
        @Nullable String weight,
        SizeFlags flags,
        OrderRules rules) {

    /**
     * An error that grows with time shifts the order if the runs end at different times. Times count as the same if
     * that shift is below this.
     */
    private static final double HARMLESS_SHIFT = 0.05;

    public ProfileStudy {
        for (int end = 0; end < domain.size(); end += 2) {
            if (end + 1 == domain.size()
                    || !(domain.get(end) < domain.get(end + 1))
                    || !Double.isFinite(domain.get(end + 1) - domain.get(end))) {
                throw new BadInputException(
                        "--domain takes the two ends of an interval, the lower first, as in --domain 0,1");
            }
        }
        if (flags.meaning() != null && !flags.giveTheSizes()) {
            throw new BadInputException("--size-is goes with a TABLE or --resolutions");
        }
    }

    /** {@code references} is empty, or holds one table for each profile, or one for all. */
    public FileFinding of(List<DataTable> profiles, List<DataTable> references, Reading reading) {
        requireEnough(profiles.size(), references.size());
        OrderVerdict verdict = new OrderVerdict(rules);
        ProfileSeries series = new ProfileSeries(this, profiles, references, reading, verdict);
        series.fault.ifPresent(verdict::hint);
        Norm judged = rules.expectation().norm();
        ProfileColumn finest = series.finest();
        ProfileError last = series.finestDeparture();
        Scale scale = Scale.of(last.correctData(), last.field.grid, last.field.column);
        Convergence asGiven = verdict.study(
                analysis(series.departures, judged, Double.NaN),
                series.sizes,
                series.chosen,
                scale,
                finest.isSinglePrecision());
        Meshes meshes = asGiven.meshes();
        double finer = series.sharesOneReference ? referenceRatio(series, asGiven, verdict) : Double.NaN;
        Map<String, Convergence> shown = new LinkedHashMap<>();
        Stream.concat(Stream.of(judged), Stream.of(Norm.values()))
                .distinct()
                .forEach(norm -> shown.put(
                        norm.toString(),
                        analysis(series.departures, norm, finer).of(meshes, verdict.noise())));
        if (series.fault.isEmpty()) {
            Convergence study = Objects.requireNonNull(shown.get(judged.toString()));
            requireOneTime(series, study, reading, verdict);
            suspectFill(series, study, verdict);
            requireWeights(series, study, Objects.requireNonNull(shown.get(Norm.MAX.toString())));
            shown.put(judged.toString(), asFarAsPrinted(series, explained(series, study, verdict), verdict));
        }
        String name = finest.column.label();
        String against =
                exact != null ? "the exact solution" : references.isEmpty() ? "the next mesh" : "its reference";
        return verdict.finding(name + " against " + against, name, shown, () -> plots(series));
    }

    private void requireEnough(int profiles, int references) {
        if (profiles < (references == 0 && exact == null ? 3 : 2)) {
            throw new BadInputException("an order needs three profiles, or two with --against or --exact; "
                    + "to set one file against another, use compare");
        }
        if (references > 1 && references != profiles) {
            throw new BadInputException("there are " + profiles + " profiles and " + references
                    + " files after --against; give one for each, in the same order, or one fine reference for all");
        }
        if (nature != null && references != 1) {
            throw new BadInputException("--reference-is goes with one file after --against");
        }
    }

    /** {@code finer} is how many times finer a reference run is than the finest mesh, or NaN if there is none. */
    private OrderVerdict.Analysis analysis(List<ProfileError> departures, Norm norm, double finer) {
        double[] errors =
                departures.stream().mapToDouble(each -> each.norms().get(norm)).toArray();
        ProfileError last = departures.get(departures.size() - 1);
        double size = last.normsOf(last.correct).get(norm);
        return (meshes, noise) -> errors.length < meshes.count()
                ? Convergence.ofDifferences(meshes, errors, size, noise)
                : Convergence.ofErrors(
                        meshes, Double.isNaN(finer) ? errors : ReferenceRun.corrected(meshes, errors, finer), noise);
    }

    /** How many times finer the reference is, if it is a run whose own error must be allowed for; otherwise NaN. */
    private double referenceRatio(ProfileSeries series, Convergence asExact, OrderVerdict verdict) {
        ProfileGrid reference = Objects.requireNonNull(series.levels.get(0).reference()).grid;
        double growth = (double) reference.rows() / series.finest().grid.rows();
        int dimensions = asExact.meshes().countsCells() ? asExact.meshes().dimensions() : reference.levels.size();
        double finer = flags.giveTheSizes() ? Double.NaN : StrictMath.pow(growth, 1.0 / dimensions);
        if (nature == Nature.RUN && Double.isNaN(finer)) {
            throw new BadInputException(
                    "--reference-is run needs the reference's resolution; list it among the profiles instead");
        }
        Optional<Nature> found =
                Optional.ofNullable(nature).or(() -> ReferenceRun.decide(asExact, finer, verdict.noise(), rules));
        boolean run = found.equals(Optional.of(Nature.RUN));
        verdict.infer((run ? "the reference is a run, and its own error is added" : "the reference is exact")
                + (nature != null ? "" : found.isPresent() ? ", going by the errors" : ", or as good as exact"));
        return run ? finer : Double.NaN;
    }

    /** Profiles of different times give no order, unless each is set against the solution at its own. */
    private void requireOneTime(ProfileSeries series, Convergence study, Reading reading, OrderVerdict verdict) {
        ProfileColumn shared = series.sharesOneReference ? series.levels.get(0).reference() : null;
        List<ProfileGrid> timed = Stream.concat(
                        series.levels.stream().map(ProfileSeries.ProfilePair::field), Stream.ofNullable(shared))
                .map(field -> field.grid)
                .filter(grid -> grid.time().isPresent())
                .toList();
        List<TimeStamp> times =
                timed.stream().map(grid -> grid.time().orElseThrow()).toList();
        if (times.isEmpty()) {
            return;
        }
        if (times.stream().allMatch(times.get(0)::matches)) {
            verdict.infer("the time is " + times.get(0));
            return;
        }
        String listed = IntStream.range(0, times.size())
                .mapToObj(i -> times.get(i) + " in " + timed.get(i).table.file())
                .collect(Collectors.joining(", "));
        verdict.infer("the times are " + listed);
        DoubleSummaryStatistics range =
                times.stream().mapToDouble(TimeStamp::value).summaryStatistics();
        double shift = StrictMath.log(range.getMax() / range.getMin())
                / StrictMath.log(study.meshes().ratio(study.meshes().count() - 1));
        boolean ownTimes = exact != null
                ? Transfer.uses(Transfer.solution(exact), "t")
                : series.levels.stream().allMatch(ProfileStudy::isOfOneTime);
        boolean harmless = Math.abs(shift) < HARMLESS_SHIFT
                && rules.holds(study)
                && rules.expectation().bound() != Expectation.Bound.NONE;
        boolean covered = ownTimes && Math.abs(shift) < 4 * HARMLESS_SHIFT;
        if (!harmless && !covered && !reading.ignoresTime()) {
            throw new BadInputException("the files are of different times: " + listed + "; end every run at one time"
                    + (exact != null && !ownTimes ? ", or write t in --exact for each file's own" : "")
                    + ", or if they are steady, say --ignore time");
        }
    }

    private static boolean isOfOneTime(ProfileSeries.ProfilePair level) {
        Optional<TimeStamp> theirs = Optional.ofNullable(level.reference()).flatMap(field -> field.grid.time());
        return level.field()
                .grid
                .time()
                .filter(own -> theirs.filter(own::matches).isPresent())
                .isPresent();
    }

    /** Interpolating across a fill value such as 1e20 gives errors that fall as at a shock, and so could pass. */
    private void suspectFill(ProfileSeries series, Convergence study, OrderVerdict verdict) {
        ProfileColumn finest = series.finest();
        finest.likelyFill().ifPresent(fill -> {
            String number = Numbers.exact(fill);
            String doubt = finest.column.label() + " holds " + number
                    + "; if that marks cells with no data, say --fill " + number;
            boolean counted = study.finest() > Convergence.roundOff(fill)
                    && series.finestDeparture().norms().max() > 1e-3 * Math.abs(fill);
            if (counted && rules.holds(study) && rules.scale() == null) {
                throw new BadInputException(
                        doubt + ", and if it is the solution's size, say --scale " + Numbers.exact(Math.abs(fill)));
            }
            verdict.hint(doubt);
        });
    }

    /** The largest error needs no weights. Where it agrees with the mean, none could change the verdict. */
    private void requireWeights(ProfileSeries series, Convergence study, Convergence largest) {
        if (series.unweighted && rules.holds(study) && !rules.holds(largest)) {
            throw new BadInputException(
                    "the rows form no regular mesh, and the verdict depends on the sizes of their cells;"
                            + " name the column of those with --weight COLUMN, or say --weight equal");
        }
    }

    /** Points out the usual reasons for an order that is not the scheme's own. */
    private Convergence explained(ProfileSeries series, Convergence study, OrderVerdict verdict) {
        if (study.kind() == Convergence.Kind.DIFFERENCES
                && flags.giveTheSizes()
                && study.given().stream().allMatch(change -> change == 0)) {
            return study.undecided("every file holds the same values; was the resolution ignored?");
        }
        if (rules.holds(study)) {
            return study;
        }
        boolean resampled = series.sharesOneReference || series.levels.get(0).reference() == null;
        if (resampled && !averages && Math.abs(study.order() - 2) < 0.3) {
            series.finest()
                    .grid
                    .reading
                    .note(
                            "cell averages that are read as point values show order 2 at most; for those, add --averages");
        }
        if (exact != null && isTransposed(exact, series.finestDeparture())) {
            verdict.hint("the arrays fit the formula with x and y exchanged, as numpy.meshgrid lays them out;"
                    + " save them transposed, or with the arrays of positions");
        }
        List<ProfileError> centred =
                series.departures.stream().map(ProfileError::lessItsMean).toList();
        Convergence without =
                analysis(centred, rules.expectation().norm(), Double.NaN).of(study.meshes(), verdict.noise());
        if (study.showsAnOrder() || !without.showsAnOrder()) {
            return study;
        }
        String offset = "the error is a constant offset of " + Numbers.brief(centred.get(centred.size() - 1).offset, 3)
                + ", without which the order is " + Numbers.fixed(without.order(), 3)
                + "; if the constant is free, say --free-constant " + column;
        if (study.verdict() == Verdict.UNCHANGED) {
            return study.undecided(offset);
        }
        verdict.hint(offset);
        return study;
    }

    /** Nothing in a square array shows which index is x. */
    private boolean isTransposed(String formula, ProfileError departure) {
        ProfileGrid grid = departure.field.grid;
        double[] shape = grid.shape();
        if (shape.length != 2 || shape[0] != shape[1] || !grid.isRegular() || grid.table.line(0) > 0) {
            return false;
        }
        int side = (int) shape[0];
        double[] correct = Transfer.onto(Transfer.solution(formula), grid, averages);
        double[] values = departure.field.values();
        double near = 0.1 * departure.norms().max();
        return Arrays.stream(departure.rows)
                .allMatch(row -> Math.abs(values[row % side * side + row / side] - correct[row]) < near);
    }

    /** An error that the files' digits cannot show is no evidence. */
    private Convergence asFarAsPrinted(ProfileSeries series, Convergence study, OrderVerdict verdict) {
        ProfileError last = series.finestDeparture();
        ProfileColumn twin = Objects.requireNonNullElse(
                series.levels.get(series.levels.size() - 1).reference(), last.field);
        double hidden =
                last.normsOf(last.field.margins(twin)).get(rules.expectation().norm());
        if (hidden <= verdict.noise().level() || study.finest() >= 3 * hidden) {
            return study;
        }
        String limit = "the files' digits cannot show errors below about " + Numbers.brief(hidden, 1)
                + "; have the solver print more of them, or accept that with --abs "
                + OrderVerdict.roundedUp(2 * hidden);
        if (!rules.holds(study)) {
            verdict.hint(limit);
            return study;
        }
        boolean seen = study.verdict() != Verdict.ROUND_OFF && (study.finest() >= hidden || study.isSettled());
        return seen ? study : study.undecided(limit);
    }

    private static List<Plot> plots(ProfileSeries series) {
        String name = series.finest().column.label();
        String xLabel = series.finestDeparture().axisLabel();
        Plot where = Plot.of("Where the error is", xLabel, "|error| in " + name).logY();
        Plot profiles = Plot.of("Profiles", xLabel, name);
        for (ProfileError departure : series.departures) {
            where = where.with(departure.series(labelOf(departure.field)));
        }
        for (ProfileSeries.ProfilePair level : series.levels) {
            ProfileColumn field = level.field();
            double[] x = Arrays.stream(field.rows())
                    .mapToDouble(row -> field.grid.place(0, row))
                    .toArray();
            double[] values = Arrays.stream(field.rows())
                    .mapToDouble(row -> field.column.values()[row])
                    .toArray();
            profiles = profiles.with(Series.line(labelOf(field), x, values));
        }
        return series.finest().grid.levels.size() == 1 ? List.of(where, profiles) : List.of(where);
    }

    private static String labelOf(ProfileColumn field) {
        return String.valueOf(field.grid.table.file().getFileName());
    }
}
