package org.equipoise.verification.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.equipoise.verification.io.Numbers;

/**
 * What a series shows as the mesh is refined. Lists run from coarse to fine, and NaN stands for what does not apply.
 *
 * @param given the errors, values or differences that were analysed
 * @param orders one for each pair of errors, or for each three values
 * @param judged which of the orders is the study's: the last that is clear of round-off, or -1 for none
 * @param doubt why the verdict is erratic or undecided; otherwise empty
 * @param extrapolated the value at zero spacing
 * @param gci the finest mesh's grid convergence index, as a fraction
 */
public record Convergence(
        Kind kind,
        Meshes meshes,
        List<Double> given,
        List<Double> orders,
        int judged,
        Verdict verdict,
        String doubt,
        double extrapolated,
        double gci) {

    /** Errors up to this many machine epsilons times the solution's size are rounding noise. */
    private static final double ROUND_OFF_EPSILONS = 256;

    /** Below this size an order counts as zero. The slowest real convergence, at a contact, is of order 1/2. */
    static final double STALLED_ORDER = 0.25;

    /** An order that is not believed counts as no more than this in the grid convergence index. */
    private static final double CAUTIOUS_ORDER = 2;

    public enum Kind {
        /** One error for each mesh. */
        ERRORS,
        /** One value of some quantity for each mesh. */
        VALUES,
        /** The distance between the solutions on each two successive meshes. */
        DIFFERENCES;

        String subject() {
            return this == ERRORS ? "the error" : "the change between meshes";
        }
    }

    public Convergence {
        given = List.copyOf(given);
        orders = List.copyOf(orders);
    }

    /** The round-off level of a solution whose largest value is {@code size}. */
    public static double roundOff(double size) {
        return ROUND_OFF_EPSILONS * Math.ulp(1.0) * Math.abs(size);
    }

    /** From errors on two meshes or more. Those at or below {@code roundOff} have no order. */
    public static Convergence ofErrors(Meshes meshes, double[] errors, double roundOff) {
        return ofErrors(meshes, errors, Noise.upTo(roundOff));
    }

    public static Convergence ofErrors(Meshes meshes, double[] errors, Noise noise) {
        require(meshes, 2, errors.length);
        return new Decay(Kind.ERRORS, meshes, errors, errors).judge(noise);
    }

    /** From a quantity on three meshes or more, whose exact value is not known. */
    public static Convergence ofValues(Meshes meshes, double[] values) {
        return ofValues(meshes, values, Noise.of(sizeOfValues(values), false));
    }

    public static Convergence ofValues(Meshes meshes, double[] values, Noise noise) {
        require(meshes, 3, values.length);
        double[] changes = changes(values);
        return new Decay(Kind.VALUES, meshes, values, changes)
                .judge(noise)
                .extrapolating(last(values), last(values), last(changes));
    }

    /** The size of a quantity, from the finest meshes, since a coarse one may be wild. */
    public static double sizeOfValues(double[] values) {
        return Norms.size(Arrays.copyOfRange(values, Math.max(0, values.length - 3), values.length));
    }

    /** From a quantity on two meshes, which show no order. The estimates rest on the one that is given, as Roache's do. */
    public static Convergence ofTwoValues(Meshes meshes, double[] values, double order) {
        require(meshes, 2, values.length);
        double change = values[1] - values[0];
        Verdict verdict =
                !Double.isFinite(change) ? Verdict.DIVERGES : change == 0 ? Verdict.UNCHANGED : Verdict.UNDECIDED;
        String doubt = "two meshes show no order, so order " + Numbers.brief(order) + " is assumed";
        Convergence study = new Convergence(
                Kind.VALUES,
                meshes,
                List.of(values[0], values[1]),
                List.of(),
                -1,
                verdict,
                doubt,
                Double.NaN,
                Double.NaN);
        return verdict != Verdict.UNDECIDED
                ? study
                : study.estimating(
                        values[1] + Richardson.correction(change, meshes.ratio(1), order),
                        Richardson.cautiousGci(change, values[1], meshes.ratio(1), order));
    }

    /**
     * From the norms of the differences between solutions on successive meshes, three meshes or more. {@code size} is
     * the same norm of the finest solution.
     */
    public static Convergence ofDifferences(Meshes meshes, double[] differences, double size, double roundOff) {
        return ofDifferences(meshes, differences, size, Noise.upTo(roundOff));
    }

    public static Convergence ofDifferences(Meshes meshes, double[] differences, double size, Noise noise) {
        require(meshes, 3, differences.length + 1);
        return new Decay(Kind.DIFFERENCES, meshes, differences, differences)
                .judge(noise)
                .extrapolating(Double.NaN, size, last(differences));
    }

    private Convergence extrapolating(double value, double size, double change) {
        double order = order();
        if (!(order >= STALLED_ORDER) || verdict == Verdict.ROUND_OFF) {
            return this;
        }
        double ratio = meshes.ratio(meshes.count() - 1);
        return verdict == Verdict.ERRATIC
                ? estimating(Double.NaN, Richardson.cautiousGci(change, size, ratio, Math.min(order, CAUTIOUS_ORDER)))
                : estimating(
                        value + Richardson.correction(change, ratio, order),
                        Richardson.gci(change, size, ratio, order));
    }

    private Convergence estimating(double limit, double index) {
        return new Convergence(kind, meshes, given, orders, judged, verdict, doubt, limit, index);
    }

    /** The same numbers, which for the given reason decide nothing. */
    public Convergence undecided(String why) {
        return new Convergence(kind, meshes, given, orders, judged, Verdict.UNDECIDED, why, Double.NaN, Double.NaN);
    }

    /** That of the finest meshes that are clear of round-off. */
    public double order() {
        return judged < 0 ? Double.NaN : orders.get(judged);
    }

    /** Whether it converges at {@link #order}, to the finest mesh or until it meets round-off. */
    public boolean showsAnOrder() {
        return verdict == Verdict.CONVERGES || (verdict == Verdict.ROUND_OFF && judged >= 0);
    }

    /** Whether it shows an order, and the meshes before show the same. */
    public boolean isSettled() {
        return showsAnOrder() && trend().isSettled();
    }

    Trend trend() {
        return new Trend(orders.subList(0, judged + 1));
    }

    /** The error on the finest mesh, or the change to it. */
    public double finest() {
        return Math.abs(last(terms()));
    }

    /**
     * The lowest and the highest that {@link #order} could be, if each given number were off by its share of {@code
     * margins}. The study must show an order.
     */
    public double[] orderRange(double[] margins) {
        Decay decay = new Decay(kind, meshes, new double[0], terms());
        int fine = judged + 1;
        // The roundings of the two values in a change seldom add up, so it gets the margin of one.
        double fineMargin = margins[fine];
        double coarseMargin = margins[judged];
        double tiny = Double.MIN_NORMAL;
        return new double[] {
            decay.order(fine, Math.max(tiny, decay.size(judged) - coarseMargin), decay.size(fine) + fineMargin),
            decay.order(fine, decay.size(judged) + coarseMargin, Math.max(tiny, decay.size(fine) - fineMargin))
        };
    }

    /** Where a settled order gives way on finer meshes, says so, and gives the floor that would explain it. */
    public Optional<String> lostOrder() {
        for (int pair = orders.size() - 2; pair > 0 && kind == Kind.ERRORS; pair--) {
            double earlier = orders.get(pair);
            if (new Trend(orders.subList(0, pair + 1)).isSettled() && earlier > order() + 0.3 && earlier > 0.5) {
                double kept = StrictMath.pow(meshes.ratio(meshes.count() - 1), -earlier);
                double floor = (finest() - kept * Math.abs(given.get(given.size() - 2))) / (1 - kept);
                return Optional.of("the order is " + Numbers.fixed(earlier, 2) + " up to " + meshes.describe(pair + 1)
                        + ", and then the error meets a floor near " + Numbers.brief(floor, 1));
            }
        }
        return Optional.empty();
    }

    /** The verdict and its grounds, in one line. */
    public String summary() {
        int first = meshes.count() - given.size();
        for (int i = 0; i < given.size(); i++) {
            if (!Double.isFinite(given.get(i))) {
                return "diverges: " + Numbers.exact(given.get(i)) + " at " + meshes.describe(first + i);
            }
        }
        String finest = Numbers.brief(given.get(given.size() - 1), kind == Kind.VALUES ? 10 : 4);
        String subject = kind.subject();
        String order = "order " + Numbers.fixed(order(), 3);
        String atOrder = order + " on the finest meshes";
        return verdict + ": "
                + switch (verdict) {
                    case CONVERGES -> atOrder;
                    case STALLS -> atOrder + "; " + subject + " has a floor near " + Numbers.brief(floor());
                    case DIVERGES -> subject + " grows" + (Double.isNaN(order()) ? "" : ", " + atOrder);
                    case OSCILLATES -> "it goes up and down, with apparent " + atOrder;
                    case ROUND_OFF ->
                        judged < 0
                                ? subject + " is down to rounding noise, which has no order"
                                : order + " up to " + meshes.describe(meshes.count() - orders.size() + judged)
                                        + ", and then " + subject + " meets rounding noise";
                    case UNCHANGED -> finest + " on every mesh; was the resolution ignored?";
                    case ERRATIC -> doubt + ", so the meshes are not in the asymptotic range";
                    case UNDECIDED -> doubt;
                };
    }

    /** The level at which the error, or the change between meshes, has stalled; NaN if it has not. */
    double floor() {
        return verdict == Verdict.STALLS ? finest() : Double.NaN;
    }

    /** The numbers that should fall: the errors, or the changes between meshes. */
    double[] terms() {
        double[] numbers = given.stream().mapToDouble(number -> number).toArray();
        return kind == Kind.VALUES ? changes(numbers) : numbers;
    }

    private static double[] changes(double[] values) {
        return IntStream.range(1, values.length)
                .mapToDouble(i -> values[i] - values[i - 1])
                .toArray();
    }

    private static void require(Meshes meshes, int least, int given) {
        if (meshes.count() < least || meshes.count() != given) {
            throw new IllegalArgumentException(
                    "an order needs " + least + " meshes or more with a number each, not " + meshes.sizes());
        }
    }

    private static double last(double[] values) {
        return values[values.length - 1];
    }
}
