package org.equipoise.verification.analysis;

import java.util.Locale;

/** A way to sum up the errors of all cells. */
public enum Norm {
    /** The mean of |error|: the L1 norm divided by the domain's length. */
    MEAN,
    /** The root of the mean square. */
    L2,
    MAX;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
