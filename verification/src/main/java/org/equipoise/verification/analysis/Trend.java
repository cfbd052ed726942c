package org.equipoise.verification.analysis;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.equipoise.verification.io.Numbers;

/**
 * Says whether the last of a series of orders can be believed. In the asymptotic range the orders settle, so the ones
 * before it are the evidence. An order that is missing is NaN, and is evidence of nothing.
 */
record Trend(List<Double> orders) {
    /** A higher order from one pair of meshes is a cancellation, or a coarse run that blew up. */
    static final double HIGHEST_LONE_ORDER = 10;

    /** The order of a spectral method doubles with the cells. Nothing that converges speeds up much more. */
    static final double FASTEST_RISE = 2.5;

    /** Coarse meshes may resolve nothing, so a rise from any order up to this one is ordinary. */
    static final double ORDINARY_RISE = 4;

    private static final double HIGHEST_LONE_ORDER_OF_VALUES = 6.5;
    private static final double HIGHEST_STEADY_ORDER = 20;

    /** The last order, or the one so many steps before it. */
    double back(int steps) {
        return steps < orders.size() ? orders.get(orders.size() - 1 - steps) : Double.NaN;
    }

    /** Whether the last two orders agree. */
    boolean isSettled() {
        return agree(back(0), back(1));
    }

    private static boolean agree(double one, double other) {
        return Math.abs(one - other) <= 0.05 + 0.05 * Math.min(one, other);
    }

    /** Why the last order, which is positive, does not even show that the series converges. */
    Optional<String> objection() {
        double last = back(0);
        double before = back(1);
        if (before <= -Convergence.STALLED_ORDER) {
            return Optional.of("the orders change sign (" + this + ")");
        }
        boolean gradual = last <= FASTEST_RISE * before;
        boolean spectral = gradual && last > 1.1 * before && orders.get(0) <= HIGHEST_STEADY_ORDER;
        if (last > (gradual ? HIGHEST_STEADY_ORDER : HIGHEST_LONE_ORDER) && !spectral) {
            return Optional.of("order " + Numbers.fixed(last, 3) + " is too high to believe");
        }
        if (agree(before, back(2)) && before >= 1 && !gradual && last > before + ORDINARY_RISE) {
            return Optional.of("the last order leaps (" + this + ")");
        }
        return Optional.empty();
    }

    /**
     * The same for a single quantity. Its errors have signs and can cancel on one mesh, as those in a norm cannot, which
     * gives a high order and an error bar that is far too small.
     */
    Optional<String> objectionForValues() {
        double highest =
                Double.isNaN(back(1)) ? HIGHEST_LONE_ORDER_OF_VALUES : Math.max(ORDINARY_RISE, FASTEST_RISE * back(1));
        boolean believed = back(0) <= highest && !swings();
        return objection()
                .or(() -> believed ? Optional.empty() : Optional.of("the last order stands alone (" + this + ")"));
    }

    /** Whether the last order may be the limit: the orders do not swing, leave a settled value or keep falling. */
    boolean isAsymptotic() {
        return !swings() && !leaps() && !keepsFalling();
    }

    /** The lowest order that finer meshes may be expected to show. */
    double lowest() {
        if (keepsFalling()) {
            return 2 * back(0) - back(1);
        }
        return isAsymptotic() ? back(0) : Math.min(back(0), Math.min(back(1), back(2)));
    }

    private boolean swings() {
        boolean dip = back(1) < back(0) / 2 && back(1) < Math.min(back(0), back(2)) - 1;
        boolean peak = back(1) > back(0) * 2 && back(1) > Math.max(back(0), back(2)) + 1;
        return dip || peak;
    }

    private boolean leaps() {
        return agree(back(1), back(2))
                && back(1) >= Convergence.STALLED_ORDER
                && back(0) - back(1) > 0.75 * Math.max(1, back(1));
    }

    private boolean keepsFalling() {
        double fallBefore = back(2) - back(1);
        return fallBefore > 0.4 && back(1) - back(0) > 0.75 * fallBefore && back(0) < 0.7 * back(1);
    }

    /** The last orders, as "2.00, 1.98, 0.31". */
    @Override
    public String toString() {
        return orders.subList(Math.max(0, orders.size() - 3), orders.size()).stream()
                .filter(Double::isFinite)
                .map(order -> Numbers.fixed(order, 2))
                .collect(Collectors.joining(", "));
    }
}
