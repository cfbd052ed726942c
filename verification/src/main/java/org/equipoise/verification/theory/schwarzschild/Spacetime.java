package org.equipoise.verification.theory.schwarzschild;

import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.numbers.core.DD;
import org.equipoise.verification.theory.Variable;
import org.equipoise.verification.theory.numerics.Require;

/** The outside of a black hole, for the exact solutions. */
public final class Spacetime {
    /** A velocity is a fraction of the speed of light. */
    public static final Variable VELOCITY = new Variable("v", Variable.Range.UNIT);

    private Spacetime() {}

    public static DD lapse(double mass, double radius) {
        return DD.ofDifference(radius, 2 * mass).divide(radius);
    }

    public static DerivativeStructure lapse(double mass, DerivativeStructure radius) {
        return radius.subtract(2 * mass).divide(radius);
    }

    public static void requireOutside(double mass, double radius) {
        Require.positive("the mass", mass);
        Require.that(
                radius > 2 * mass && Double.isFinite(radius),
                "r = " + radius + " must lie outside the horizon at r = " + 2 * mass);
    }
}
