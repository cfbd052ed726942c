package org.equipoise.verification.checks.balance;

import java.util.List;
import org.equipoise.solver.Profile;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.SchemeFamily;
import org.equipoise.verification.runs.Runner;
import org.equipoise.verification.theory.SchemeTraits;
import org.equipoise.verification.theory.SteadyShock;
import org.equipoise.verification.theory.Theory;

/**
 * What rounding can do to each cell of a steady state by a given time, in epsilons of the solution's size. It follows
 * from the initial data and the scheme's claims alone, and never from the drift. docs/round-off.md derives it.
 */
final class DriftBounds {
    /** Beyond this drift, 1e-5, the bound no longer tells rounding that has grown from a fault. */
    private static final double MEANINGFUL = 1e-5 / RoundOff.EPSILON;

    /** Which cells show a shock's displacement. */
    private enum Holder {
        /** The built-in schemes of some models keep it in the subsonic cell. */
        CELL_BEHIND,
        /** Other models have no such cell, and another program may use either. A wide stencil passes it on. */
        EITHER_CELL,
        /** The same, but a flux with a Mach limit also amplifies it. */
        CELLS_AROUND
    }

    /**
     * The bound is for a face that moves by at most the difference upstream. MP5, which limits even rounding errors,
     * lets it move by four times that.
     */
    private static final double FIVE_CELL_GAIN = 4;

    private final SchemeTraits.ExtraRounding extra;

    /** The bound where no shock matters. */
    private final double plain;

    private final double[] nearSonic;
    private final double perCrossing;
    private final List<SteadyShock> shocks;
    private final Holder holder;
    private final boolean wideStencil;

    DriftBounds(Case setup, Profile initial) {
        Theory theory = setup.theory();
        extra = theory.schemes().extraRounding(setup.scheme(), initial);
        double gain = SchemeFamily.hasAddedFiveCells(setup.scheme()) ? FIVE_CELL_GAIN : 1;
        plain = Math.min(RoundOff.CEILING, gain * RoundOff.epsilons(initial, extra.perCell()));
        nearSonic = RoundOff.nearSonic(initial);
        shocks = theory.conditioning().shocks(initial);
        wideStencil = setup.scheme().reconstruction().order() > 2;
        if (Double.isFinite(Claims.machLimit(setup))) {
            holder = Holder.CELLS_AROUND;
        } else {
            boolean ours = theory.schemes().holdsShockBehind()
                    && setup.extension(Runner.class).isEmpty();
            holder = ours ? Holder.CELL_BEHIND : Holder.EITHER_CELL;
        }
        perCrossing =
                holder == Holder.CELLS_AROUND ? plain : theory.conditioning().perCell(initial);
    }

    List<SteadyShock> shocks() {
        return shocks;
    }

    boolean isBesideShock(int cell) {
        return shocks.stream().anyMatch(shock -> shock.distance(cell) == 0);
    }

    double at(int cell, double time) {
        double growth = 1;
        double displacement = 0;
        for (SteadyShock shock : shocks) {
            if (shock.isBehind(cell) || (holder != Holder.CELL_BEHIND && shock.distance(cell) == 0)) {
                growth = Math.max(growth, StrictMath.exp(shock.growthRate() * time));
            }
            displacement += share(shock, cell) * displacement(shock, time);
        }
        return Math.floor((Math.max(plain, nearSonic[cell]) + extra.perTime() * time) * growth + displacement);
    }

    private double share(SteadyShock shock, int cell) {
        int distance = shock.distance(cell);
        return switch (holder) {
            case CELL_BEHIND -> distance == 0 && shock.isBehind(cell) ? 1 : 0;
            // The steady third-order upwind scheme passes on 0.37 of it from cell to cell, which a half covers.
            case EITHER_CELL, CELLS_AROUND -> distance == 0 || wideStencil ? Math.scalb(1.0, -distance) : 0;
        };
    }

    // Rounded states do not quite meet the jump conditions, so even the exact shock creeps, and a cell fills up.
    private double displacement(SteadyShock shock, double time) {
        double rate = shock.growthRate();
        double duration = rate > 0 ? StrictMath.expm1(rate * time) / rate : time;
        return perCrossing * shock.speed() * duration;
    }

    /** The time after which an unstable shock may have left its face, or infinity. */
    double judgedUntil() {
        double until = Double.POSITIVE_INFINITY;
        for (SteadyShock shock : shocks) {
            if (shock.growthRate() > 0) {
                double start = plain + displacement(shock, StrictMath.log(2) / shock.growthRate());
                until = Math.min(until, Math.max(1, StrictMath.log(MEANINGFUL / start)) / shock.growthRate());
            }
        }
        return until;
    }
}
