package org.equipoise.verification.checks;

import java.util.List;
import java.util.stream.IntStream;
import org.equipoise.solver.Profile;

/** One variable of a profile in a few cells, small enough to store with every check. */
public record Curve(String variable, List<Double> radii, List<Double> values) {
    private static final int POINTS = 17;

    /** Each variable, in the first cell, the last, and evenly in between. */
    public static List<Curve> of(Profile profile) {
        int cells = profile.mesh().cells();
        int[] chosen = IntStream.range(0, POINTS)
                .map(point -> (cells - 1) * point / (POINTS - 1))
                .distinct()
                .toArray();
        List<Double> radii = pick(profile.radii(), chosen);
        return profile.model().variables().stream()
                .map(variable -> new Curve(variable, radii, pick(profile.values(variable), chosen)))
                .toList();
    }

    private static List<Double> pick(double[] values, int[] cells) {
        return IntStream.of(cells).mapToObj(cell -> values[cell]).toList();
    }
}
