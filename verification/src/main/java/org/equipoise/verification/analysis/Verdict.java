package org.equipoise.verification.analysis;

import java.util.Locale;

/** How a series behaves as the mesh is refined, judged on the finest meshes. */
public enum Verdict {
    CONVERGES,
    /** The error has all but stopped falling. */
    STALLS,
    /** The error grows, or is not finite. */
    DIVERGES,
    /** The value, or the error, goes up and down. */
    OSCILLATES,
    /** Only rounding error is left, which has no order. */
    ROUND_OFF,
    /** The same on every mesh: the resolution was probably ignored. */
    UNCHANGED,
    /** The last order is positive, but is absurd or at odds with those before it. */
    ERRATIC,
    /** The numbers cannot show whether it converges: they have too few digits, or drop to nothing all at once. */
    UNDECIDED;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
