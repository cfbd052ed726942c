package org.equipoise.verification.checks.parts;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.equipoise.solver.NumericalFlux;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.theory.FlatLaw;

/** A call of a numerical flux, between two states given by their primitive variables. */
@SuppressWarnings("ArrayRecordComponent") // Faces are never compared by value.
record Face(NumericalFlux part, FlatLaw law, double[] left, double[] right) implements Call {
    /** That of a step at CFL number 1/2, for waves as fast as light. */
    private static final double GRID_SPEED = 2;

    @Override
    public double[] make() {
        return law.numericalFlux(part, left, right, GRID_SPEED);
    }

    @Override
    public String text() {
        return "F(" + state(left) + ", " + state(right) + ")" + law.constants();
    }

    @Override
    public String with(double... answer) {
        return text() + " is " + Call.numbers(answer);
    }

    private String state(double[] values) {
        List<String> names = law.model().variables();
        return values.length == 1
                ? Call.numbers(values)
                : IntStream.range(0, values.length)
                        .mapToObj(i -> names.get(i) + "=" + Call.numbers(values[i]))
                        .collect(joining(" "));
    }

    Face between(double[] newLeft, double[] newRight) {
        return new Face(part, law, newLeft, newRight);
    }

    Face mirrored() {
        return between(law.mirrored(right), law.mirrored(left));
    }

    Optional<Face> scaled(double factor) {
        return law.scaled(left, factor).flatMap(one -> law.scaled(right, factor).map(other -> between(one, other)));
    }

    /** How far two fluxes at this face are apart, as a share of their size. */
    double gap(double[] one, double[] other) {
        return Norms.ofDifference(one, other).max() / Math.max(law.fluxSize(left), law.fluxSize(right));
    }
}
