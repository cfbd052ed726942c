package org.equipoise.verification.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.equipoise.verification.analysis.Convergence.Kind;
import org.equipoise.verification.io.Numbers;

/** Judges numbers that should fall to zero as the mesh is refined: errors, or the changes from mesh to mesh. */
final class Decay {
    /** A number this many times the noise gives an order that the noise moves by less than 0.1. */
    private static final double CLEAR_OF_NOISE = 16;

    private final Kind kind;
    private final Meshes meshes;
    private final double[] given;
    private final double[] terms;
    private final int finest;

    /** {@code terms} are the numbers that should fall. They are the given ones, unless those are values. */
    Decay(Kind kind, Meshes meshes, double[] given, double[] terms) {
        this.kind = kind;
        this.meshes = meshes;
        this.given = given;
        this.terms = terms;
        finest = terms.length - 1;
    }

    Convergence judge(Noise noise) {
        List<Double> orders = orders(noise.level());
        if (!Norms.of(terms).isFinite()) {
            return result(orders, -1, Verdict.DIVERGES, "");
        }
        if (kind == Kind.VALUES && Arrays.stream(terms).allMatch(change -> change == 0)) {
            return result(orders, -1, Verdict.UNCHANGED, "");
        }
        // Rounding noise follows no trend. So an error just below the round-off level is real if it continues one.
        Trend deeper = new Trend(orders(noise.level() / 16));
        if (kind == Kind.ERRORS && deeper.back(0) > 1 && Math.abs(deeper.back(0) - deeper.back(1)) < 0.1) {
            return aboveNoise(deeper.orders());
        }
        if (size(finest) <= noise.level()) {
            return endingInNoise(noise.level());
        }
        if (size(finest) <= noise.ceiling()) {
            Convergence plateau = endingInNoise(noise.ceiling());
            if (plateau.showsAnOrder() && plateau.trend().isSettled() && !(last(orders) > 0.8 * plateau.order())) {
                return plateau;
            }
        }
        return aboveNoise(orders);
    }

    private Convergence aboveNoise(List<Double> orders) {
        double order = last(orders);
        int judged = orders.size() - 1;
        if (kind == Kind.VALUES && Double.isFinite(order) && (terms[finest] > 0) != (terms[finest - 1] > 0)) {
            return result(orders, judged, Verdict.OSCILLATES, "");
        }
        // With no order, the series has just risen out of round-off.
        if (!(order > -Convergence.STALLED_ORDER)) {
            return result(orders, judged, Verdict.DIVERGES, "");
        }
        if (order < Convergence.STALLED_ORDER) {
            boolean same = kind == Kind.ERRORS
                    && Arrays.stream(terms).allMatch(e -> Math.abs(e - terms[0]) <= Convergence.roundOff(terms[0]));
            return same ? result(orders, -1, Verdict.UNCHANGED, "") : result(orders, judged, Verdict.STALLS, "");
        }
        // A fall that only undoes the rise before it is not convergence.
        if (kind == Kind.ERRORS && finest >= 2 && size(finest) >= size(finest - 2)) {
            return result(orders, judged, Verdict.OSCILLATES, "");
        }
        Trend trend = new Trend(orders);
        return (kind == Kind.VALUES ? trend.objectionForValues() : trend.objection())
                .map(doubt -> result(orders, judged, Verdict.ERRATIC, doubt))
                .orElseGet(() -> result(orders, judged, Verdict.CONVERGES, ""));
    }

    /** The order is that of the last meshes that are clear of the noise, if it leads down to the noise. */
    private Convergence endingInNoise(double level) {
        List<Double> orders = orders(level);
        int real = lastAbove(level);
        if (real < 0) {
            return result(orders, -1, Verdict.ROUND_OFF, "");
        }
        double before = real == 0 ? Double.NaN : orders.get(real - 1);
        boolean vanishes = kind != Kind.VALUES && terms[finest] == 0;
        double steepest = Math.max(Trend.ORDINARY_RISE, (vanishes ? 1 : Trend.FASTEST_RISE) * before);
        double needed = StrictMath.log(size(real) / level) / StrictMath.log(meshes.ratio(meshOf(real + 1)));
        if (!(needed <= (Double.isNaN(before) ? Trend.HIGHEST_LONE_ORDER : steepest))) {
            // A scheme may be exact once it resolves the data, but one number cannot tell that from a run that failed.
            String doubt = kind.subject() + " drops from " + Numbers.brief(size(real)) + " to "
                    + Numbers.brief(size(real + 1)) + " at " + meshes.describe(meshOf(real + 1))
                    + ", which no order explains";
            return vanishes || real + 1 == finest
                    ? result(orders, -1, Verdict.UNDECIDED, doubt)
                    : result(orders, -1, Verdict.ROUND_OFF, "");
        }
        double noise = Norms.size(Arrays.copyOfRange(terms, real + 1, terms.length));
        int clear = lastAbove(Math.max(level, CLEAR_OF_NOISE * noise));
        Trend trend = new Trend(orders.subList(0, clear > 0 ? clear : real));
        boolean clean = trend.back(0) >= Convergence.STALLED_ORDER
                && trend.objection().isEmpty()
                && needed <= Trend.FASTEST_RISE * trend.back(0);
        return result(orders, clean ? trend.orders().size() - 1 : -1, Verdict.ROUND_OFF, "");
    }

    private int lastAbove(double level) {
        return IntStream.rangeClosed(0, finest)
                .filter(term -> size(term) > level)
                .max()
                .orElse(-1);
    }

    private List<Double> orders(double level) {
        return IntStream.rangeClosed(1, finest)
                .mapToObj(
                        i -> isAbove(i - 1, level) && isAbove(i, level) ? order(i, terms[i - 1], terms[i]) : Double.NaN)
                .toList();
    }

    /** The order that term {@code index} and the one before it would give, if they had these values. */
    double order(int index, double coarse, double fine) {
        return kind == Kind.ERRORS
                ? (StrictMath.log(Math.abs(coarse)) - StrictMath.log(Math.abs(fine)))
                        / StrictMath.log(meshes.ratio(index))
                : Richardson.order(coarse, fine, meshes.ratio(index), meshes.ratio(index + 1));
    }

    double size(int term) {
        return Math.abs(terms[term]);
    }

    private boolean isAbove(int term, double level) {
        return size(term) > level && Double.isFinite(terms[term]);
    }

    /** A change belongs to the finer of its two meshes. */
    private int meshOf(int term) {
        return term + meshes.count() - terms.length;
    }

    private Convergence result(List<Double> orders, int judged, Verdict verdict, String doubt) {
        List<Double> numbers = Arrays.stream(given).boxed().toList();
        return new Convergence(kind, meshes, numbers, orders, judged, verdict, doubt, Double.NaN, Double.NaN);
    }

    private static double last(List<Double> orders) {
        return orders.get(orders.size() - 1);
    }
}
