package org.equipoise.verification.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.equipoise.verification.io.Numbers;

/**
 * What a series shows as the mesh is refined. Lists run from coarse to fine, and NaN stands for what does not apply.
 *
 * @param given the errors, values or differences that were analysed
 * @param orders one for each pair of errors, or for each three values
 * @param order that of the finest meshes
 * @param extrapolated the value at zero spacing
 * @param gci the finest mesh's grid convergence index, as a fraction
 */
public record Convergence(
        Kind kind,
        Meshes meshes,
        List<Double> given,
        List<Double> orders,
        Verdict verdict,
        double order,
        double extrapolated,
        double gci) {

    /** Errors up to this many machine epsilons times the solution's size are rounding noise. */
    private static final double ROUND_OFF_EPSILONS = 256;

    /** Below this size an order counts as zero. The slowest real convergence, at a contact, is of order 1/2. */
    static final double STALLED_ORDER = 0.25;

    public enum Kind {
        /** One error for each mesh. */
        ERRORS,
        /** One value of some quantity for each mesh. */
        VALUES,
        /** The distance between the solutions on each two successive meshes. */
        DIFFERENCES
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
        require(meshes, 2, errors.length);
        // Rounding noise follows no trend. So an error just below the round-off level is real if it continues one.
        double[] trend = ordersOfErrors(meshes, errors, roundOff / 16);
        boolean steady = trend.length >= 2 && last(trend) > 1 && Math.abs(last(trend) - trend[trend.length - 2]) < 0.1;
        double[] orders = steady ? trend : ordersOfErrors(meshes, errors, roundOff);
        Verdict verdict = steady ? Verdict.CONVERGES : verdict(errors, roundOff, orders);
        verdict = Norms.of(errors).isFinite() ? verdict : Verdict.DIVERGES;
        boolean same = Arrays.stream(errors).allMatch(e -> Math.abs(e - errors[0]) <= roundOff(errors[0]));
        if (same && verdict == Verdict.STALLS) {
            verdict = Verdict.UNCHANGED;
        }
        // A fall that only undoes the rise before it is not convergence.
        int finest = errors.length - 1;
        if (verdict == Verdict.CONVERGES && finest >= 2 && Math.abs(errors[finest]) >= Math.abs(errors[finest - 2])) {
            verdict = Verdict.OSCILLATES;
        }
        return of(Kind.ERRORS, meshes, errors, orders, verdict);
    }

    /** From a quantity on three meshes or more, whose exact value is not known. */
    public static Convergence ofValues(Meshes meshes, double[] values) {
        require(meshes, 3, values.length);
        int finest = values.length - 1;
        double[] changes = IntStream.range(0, finest)
                .mapToDouble(i -> values[i + 1] - values[i])
                .toArray();
        double roundOff = roundOff(Norms.size(Arrays.copyOfRange(values, finest - 2, finest + 1)));
        double[] orders = ordersOfChanges(meshes, changes, roundOff);
        Verdict verdict = verdict(changes, roundOff, orders);
        if (Arrays.stream(changes).allMatch(change -> change == 0)) {
            verdict = Verdict.UNCHANGED;
        } else if (Double.isFinite(last(orders))
                && Norms.of(changes).isFinite()
                && (changes[finest - 1] > 0) != (changes[finest - 2] > 0)) {
            verdict = Verdict.OSCILLATES;
        }
        return of(Kind.VALUES, meshes, values, orders, verdict)
                .extrapolating(values[finest], values[finest], changes[finest - 1]);
    }

    /**
     * From the norms of the differences between solutions on successive meshes, three meshes or more. {@code size} is
     * the same norm of the finest solution.
     */
    public static Convergence ofDifferences(Meshes meshes, double[] differences, double size, double roundOff) {
        require(meshes, 3, differences.length + 1);
        double[] orders = ordersOfChanges(meshes, differences, roundOff);
        return of(Kind.DIFFERENCES, meshes, differences, orders, verdict(differences, roundOff, orders))
                .extrapolating(Double.NaN, size, last(differences));
    }

    private static Convergence of(Kind kind, Meshes meshes, double[] given, double[] orders, Verdict verdict) {
        boolean hasOrder = verdict != Verdict.UNCHANGED && Norms.of(given).isFinite();
        return new Convergence(
                kind,
                meshes,
                Arrays.stream(given).boxed().toList(),
                Arrays.stream(orders).boxed().toList(),
                verdict,
                hasOrder ? last(orders) : Double.NaN,
                Double.NaN,
                Double.NaN);
    }

    private Convergence extrapolating(double value, double size, double change) {
        if (!(order >= STALLED_ORDER)) {
            return this;
        }
        double ratio = meshes.ratio(meshes.count() - 1);
        double limit = value + Richardson.correction(change, ratio, order);
        return new Convergence(
                kind, meshes, given, orders, verdict, order, limit, Richardson.gci(change, size, ratio, order));
    }

    private static double[] ordersOfErrors(Meshes meshes, double[] errors, double roundOff) {
        return IntStream.range(1, errors.length)
                .mapToDouble(i -> isAbove(errors[i - 1], roundOff) && isAbove(errors[i], roundOff)
                        ? logRatio(errors[i - 1], errors[i]) / StrictMath.log(meshes.ratio(i))
                        : Double.NaN)
                .toArray();
    }

    private static double[] ordersOfChanges(Meshes meshes, double[] changes, double roundOff) {
        return IntStream.range(1, changes.length)
                .mapToDouble(i -> isAbove(changes[i - 1], roundOff) && isAbove(changes[i], roundOff)
                        ? Richardson.order(changes[i - 1], changes[i], meshes.ratio(i), meshes.ratio(i + 1))
                        : Double.NaN)
                .toArray();
    }

    private static Verdict verdict(double[] series, double roundOff, double[] orders) {
        if (!Norms.of(series).isFinite()) {
            return Verdict.DIVERGES;
        }
        if (!isAbove(last(series), roundOff)) {
            return Verdict.ROUND_OFF;
        }
        double order = last(orders);
        // With no order, the series has just risen out of round-off.
        return order >= STALLED_ORDER ? Verdict.CONVERGES : order > -STALLED_ORDER ? Verdict.STALLS : Verdict.DIVERGES;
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
        String subject = kind == Kind.ERRORS ? "the error" : "the change between meshes";
        String atOrder = "order " + Numbers.fixed(order, 3) + " on the finest meshes";
        return verdict
                + switch (verdict) {
                    case CONVERGES -> ": " + atOrder;
                    case STALLS -> ": " + atOrder + "; " + subject + " has a floor near " + Numbers.brief(floor());
                    case DIVERGES -> ": " + subject + " grows" + (Double.isNaN(order) ? "" : ", " + atOrder);
                    case OSCILLATES -> ": it goes up and down, with apparent " + atOrder;
                    case ROUND_OFF -> ": " + subject + " is down to rounding noise, which has no order";
                    case UNCHANGED -> ": " + finest + " on every mesh; was the resolution ignored?";
                };
    }

    /** The level at which the error, or the change between meshes, has stalled; NaN if it has not. */
    double floor() {
        int finest = given.size() - 1;
        return verdict != Verdict.STALLS
                ? Double.NaN
                : Math.abs(given.get(finest) - (kind == Kind.VALUES ? given.get(finest - 1) : 0));
    }

    private static void require(Meshes meshes, int least, int given) {
        if (meshes.count() < least || meshes.count() != given) {
            throw new IllegalArgumentException(
                    "an order needs " + least + " meshes or more with a number each, not " + meshes.sizes());
        }
    }

    private static boolean isAbove(double value, double roundOff) {
        return Math.abs(value) > roundOff && Double.isFinite(value);
    }

    private static double logRatio(double coarse, double fine) {
        return StrictMath.log(Math.abs(coarse)) - StrictMath.log(Math.abs(fine));
    }

    private static double last(double[] values) {
        return values[values.length - 1];
    }
}
