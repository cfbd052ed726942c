package org.equipoise.verification.baselines;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.plot.Plot;
import org.equipoise.verification.plot.Series;

/** One variable's recorded profile and today's, as pairs of a radius and a value. Either may be empty. */
record CurveChange(String variable, List<List<Double>> before, List<List<Double>> after) {
    boolean isRoundOff() {
        return onOneMesh()
                && Norms.size(difference())
                        <= BaselineComparison.ROUND_OFF * RunDigest.size(variable, Norms.size(values(before)));
    }

    String sentence() {
        if (!onOneMesh()) {
            return "the profile of " + variable + " is "
                    + (before.isEmpty() ? "new" : after.isEmpty() ? "gone" : "on another mesh");
        }
        int worst = Norms.of(difference()).worstCell();
        return variable + " changed most near r = " + Numbers.brief(radii(after)[worst]) + ", by "
                + Numbers.brief(difference()[worst], 3);
    }

    Stream<Plot> plots() {
        Plot both = Plot.of(variable + ", means over blocks of cells", "r", variable)
                .with(Series.lineWithMarkers("now", radii(after), values(after)))
                .with(Series.line("baseline", radii(before), values(before)).asReference());
        return onOneMesh()
                ? Stream.of(
                        both,
                        Plot.of(variable + ", now minus baseline", "r", "difference")
                                .with(Series.lineWithMarkers("", radii(after), difference())))
                : Stream.of(both);
    }

    private boolean onOneMesh() {
        return Arrays.equals(radii(before), radii(after));
    }

    private double[] difference() {
        return IntStream.range(0, after.size())
                .mapToDouble(
                        point -> after.get(point).get(1) - before.get(point).get(1))
                .toArray();
    }

    private static double[] radii(List<List<Double>> pairs) {
        return pairs.stream().mapToDouble(pair -> pair.get(0)).toArray();
    }

    private static double[] values(List<List<Double>> pairs) {
        return pairs.stream().mapToDouble(pair -> pair.get(1)).toArray();
    }
}
