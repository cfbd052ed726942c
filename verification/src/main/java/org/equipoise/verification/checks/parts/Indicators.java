package org.equipoise.verification.checks.parts;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.verification.io.Numbers;

/**
 * Finds slips in the smoothness indicators of a fifth-order part, from its face values alone. Each test holds for any
 * weights that are made from Jiang and Shu's indicators, whatever their epsilon, power, mapping or cut-off, and for a
 * part that has no indicators.
 */
final class Indicators {
    /** An epsilon of 0.01 moves what is measured by a hundredth of this. */
    private static final double TOLERANCE = 1e-3;
    /** In these units an indicator far outweighs any usual epsilon. */
    private static final double LARGE = 64;

    private static final FiveCells LINE = parabola(0, 1, 0);
    private static final FiveCells STEEP = parabola(0, 4, 1);
    /** On each of these the three parabolas are the same one, so their indicators must be equal. */
    private static final List<FiveCells> PARABOLAS = List.of(
            LINE, STEEP, parabola(0, 0.5, 1), parabola(0.125, 1, 0), parabola(-0.125, 0, 1), parabola(0, -1, 1));

    private final FaceProbe face;
    private final OuterIndicator far;
    private final OuterIndicator near;

    Indicators(FaceProbe face) {
        this.face = face;
        far = new OuterIndicator(face, -2);
        near = new OuterIndicator(face, 2);
    }

    private static FiveCells parabola(double mean, double slope, double bend) {
        return FiveCells.of(cell -> mean + slope * cell + 0.5 * bend * cell * cell, FiveCells.ROUGH);
    }

    Optional<String> slip() {
        // A part that does not blend parabolas need not find them equally smooth.
        List<FiveCells> exact = PARABOLAS.stream().filter(this::isExactOn).toList();
        if (!exact.contains(STEEP)) {
            return crossedJump();
        }
        List<FiveCells> large = exact.stream().map(cells -> cells.times(LARGE)).toList();
        return blindToSlope()
                .or(this::wrongFactor)
                .or(() -> Examiner.first(List.of(far, near), outer -> wrongOuter(outer, large)))
                .or(() -> Examiner.first(List.of(far, near), outer -> wrongCentral(outer, large)))
                .or(() -> Examiner.first(exact, this::unequal))
                .or(this::crossedJump)
                .or(() -> Examiner.first(FiveCells.plain(), this::changedByLevel));
    }

    private boolean isExactOn(FiveCells cells) {
        return Math.abs(face.value(cells) - linear(cells)) <= 1e-9 * cells.size();
    }

    private static double linear(FiveCells at) {
        return (2 * at.a() - 13 * at.b() + 47 * at.c() + 27 * at.d() - 3 * at.e()) / 60;
    }

    private Optional<String> blindToSlope() {
        return Examiner.unless(
                !far.ignoresSlope(STEEP.times(LARGE)) || !near.ignoresSlope(STEEP.times(LARGE)),
                () -> "those in " + face.method()
                        + " do not see the slope; look for a missing term, or 1/4 as an integer division");
    }

    private Optional<String> wrongFactor() {
        double factor = far.curvatureFactor(LINE.times(LARGE));
        boolean shared = Math.abs(near.curvatureFactor(LINE.times(LARGE)) - factor) <= TOLERANCE;
        return Examiner.unless(
                !shared || Math.abs(factor - OuterIndicator.CURVATURE_FACTOR) <= TOLERANCE,
                () -> "those in " + face.method() + " weigh the curvature " + Numbers.fixed(Math.abs(factor), 3)
                        + " times as much as the slope, not 13/12; look for a wrong factor, or an integer division");
    }

    private Optional<String> wrongOuter(OuterIndicator outer, List<FiveCells> parabolas) {
        return Examiner.first(parabolas, cells -> {
            double expected = outer.expectedSmoothestChange(cells);
            double found = outer.smoothestChange(cells).orElse(expected);
            return Examiner.unless(
                    Math.abs(found / expected - 1) <= TOLERANCE,
                    () -> blame(outer.parabola()) + "It finds " + data(cells.raised(outer.end(), found))
                            + " smoother than " + data(cells.raised(outer.end(), expected)));
        });
    }

    /** An outer parabola must have lost half its weight when it is a fixed number of times as rough as the others. */
    private Optional<String> wrongCentral(OuterIndicator outer, List<FiveCells> parabolas) {
        DoubleSummaryStatistics ratios = parabolas.stream()
                .filter(cells -> far.smoothestChange(cells).isPresent()
                        && near.smoothestChange(cells).isPresent())
                .mapToDouble(cells ->
                        outer.expectedRoughness(cells.raised(outer.end(), outer.changeThatCosts(0.5, cells, 1)))
                                / outer.expectedRoughness(cells))
                .summaryStatistics();
        return Examiner.unless(
                ratios.getCount() == 0 || ratios.getMax() / ratios.getMin() - 1 <= TOLERANCE,
                () -> blame(face.parabola(1)) + "Its neighbour loses half its weight at "
                        + Numbers.brief(ratios.getMin()) + " times its roughness on some data, and at "
                        + Numbers.brief(ratios.getMax()) + " times on others");
    }

    private String blame(String parabola) {
        return "check that of " + parabola + " in " + face.method() + ". ";
    }

    /** Whether the part weighs its parabolas by indicators, as a limiter or a linear scheme does not. */
    private boolean blends() {
        return Stream.of(far, near)
                .anyMatch(outer -> outer.smoothestChange(LINE.times(LARGE)).isPresent());
    }

    /** A blend must take the flat parabola. */
    private Optional<String> crossedJump() {
        if (!blends()) {
            return Optional.empty();
        }
        return Examiner.first(
                FiveCellExaminer.steps(),
                step -> Examiner.unless(
                        Math.abs(face.value(step) - step.c()) <= FiveCellExaminer.GROSS * step.size(),
                        () -> "a parabola that crosses a jump keeps its weight. " + face.shown(step)
                                + "; look for an indicator of the wrong cells, beside the wrong weight, or in tau"));
    }

    private Optional<String> unequal(FiveCells cells) {
        return Examiner.unless(
                !far.isBiased(cells) || !near.isBiased(cells),
                () -> blame(face.parabola(oddOne(cells))) + "It differs from the others on " + data(cells)
                        + ", where the three parabolas are the same one");
    }

    /** Two sound indicators move their weights alike. WENO-Z moves none if the outer two are sound. */
    private int oddOne(FiveCells cells) {
        double[] kept = face.weights(cells, 0x1p-20);
        Arrays.setAll(kept, index -> kept[index] / FaceProbe.LINEAR_WEIGHTS.get(index));
        double farGap = Math.abs(kept[0] - kept[1]);
        double nearGap = Math.abs(kept[2] - kept[1]);
        if (Math.abs(kept[0] - kept[2]) <= Math.min(farGap, nearGap) + TOLERANCE) {
            return 1;
        }
        return farGap > nearGap ? 0 : 2;
    }

    private Optional<String> changedByLevel(FiveCells cells) {
        FiveCells higher = cells.plus(cell -> 8);
        return Examiner.unless(
                Math.abs(face.value(higher) - 8 - face.value(cells)) <= TOLERANCE,
                () -> "one of them changes when a constant is added to the data. " + face.shown(cells) + ", but "
                        + face.shown(higher) + "; the coefficients in each square must sum to 0");
    }

    private String data(FiveCells cells) {
        FiveCells at = face.call(cells).at();
        return IntStream.rangeClosed(-2, 2)
                .mapToObj(cell -> Numbers.brief(at.at(cell), 6))
                .collect(Collectors.joining(", ", "(", ")"));
    }
}
