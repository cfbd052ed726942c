package org.equipoise.verification.checks.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.equipoise.solver.FiveCellReconstruction;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.plot.Plot;
import org.equipoise.verification.plot.Series;

/** Examines the two face values of a five-cell reconstruction. */
final class FiveCellExaminer implements Examiner {
    /** The lowest degree in the series on which an order is measured, at an ordinary point and at a critical one. */
    private static final int SLOPED = 1;

    private static final int CRITICAL = 2;
    /** Orders are whole numbers, which a measured one misses by less than this. */
    private static final double ORDER_TOLERANCE = 0.5;
    /** The share of a jump that counts as no overshoot. The linear fifth-order scheme has 33 to 183 times as much. */
    private static final double SLIGHT = 1e-3;
    /** The share of a jump by which only a slip, or a linear scheme, misses a face. */
    static final double GROSS = 0.01;

    private final FiveCellReconstruction part;
    private final List<FaceProbe> faces;
    private final List<FiveCells> plain = FiveCells.plain();
    private final List<FiveCells> varied = FiveCells.varied();
    private final List<Call> calls = new ArrayList<>();

    FiveCellExaminer(FiveCellReconstruction part, Caller caller) {
        this.part = part;
        faces = List.of(new FaceProbe(part, caller, false), new FaceProbe(part, caller, true));
        List<FiveCells> inputs = new ArrayList<>(varied);
        // TENO's usual sixth power overflows from about 1e5, which is shown as a dependence on the units.
        for (double unit : new double[] {1e-8, 1e3, 1e-20}) {
            plain.forEach(cells -> inputs.add(cells.times(unit)));
        }
        inputs.forEach(cells -> faces.forEach(face -> calls.add(face.call(cells))));
    }

    /** A jump at each of the four faces, up and down. */
    static List<FiveCells> steps() {
        return DoubleStream.of(10, -10)
                .boxed()
                .flatMap(jump -> IntStream.of(0, 2, -1, 1)
                        .mapToObj(first -> FiveCells.of(cell -> cell < first ? 0 : jump, 0.01)))
                .toList();
    }

    /** How far a value lies beyond the two cells that share the outer face. */
    static double overshoot(FiveCells cells, double value) {
        return Math.max(value - Math.max(cells.c(), cells.d()), Math.min(cells.c(), cells.d()) - value);
    }

    @Override
    public List<Call> calls() {
        return calls;
    }

    @Override
    public Optional<String> excess(Call call, double[] answer) {
        FiveCells at = ((FaceProbe.FaceCall) call).at();
        return ReconstructionExaminer.pole(call, answer[0], at.size(), at.smooth());
    }

    @Override
    public List<Trait> traits() {
        Trait consistent = Trait.essential(
                Property.CONSISTENT,
                "flat data stay flat, and the faces follow the data's sign",
                onFaces(FiveCellExaminer::movedFromZero)
                        .or(() -> onFaces(face -> new FaceAccuracy(face).missed(1)))
                        .or(() -> first(varied, FiveCellExaminer::changedBySign)));
        Optional<String> missed = onFaces(face -> new FaceAccuracy(face).missedPolynomial());
        List<Trait> traits = new ArrayList<>(List.of(
                consistent,
                Trait.choice(
                        Property.SCALE_FREE,
                        "the faces do not depend on the data's units",
                        first(plain, FiveCellExaminer::changedByUnits)),
                order(missed),
                Trait.choice(
                        Property.SYMMETRIC, "left and right are treated alike", Examiner.first(varied, this::lopsided)),
                bounded()));
        if (consistent.holds() && missed.isEmpty()) {
            traits.add(criticalOrder());
        }
        // Only against the right parabolas and linear weights can the indicators' effect be seen.
        if (part.order() == 5
                && consistent.holds()
                && faces.stream().allMatch(face -> new FaceAccuracy(face).hasLinearWeights())) {
            traits.add(Trait.choice(
                            Property.INDICATORS,
                            "any smoothness indicators act as Jiang and Shu's do",
                            onFaces(face -> new Indicators(face).slip()).map(this::withWayOut))
                    .withDemand(!part.hasOwnIndicators()));
        }
        return traits;
    }

    private String withWayOut(String slip) {
        return part.hasOwnIndicators() ? slip : slip + ". If that is meant, override hasOwnIndicators()";
    }

    private Optional<String> onFaces(Function<FaceProbe, Optional<String>> complaint) {
        return Examiner.first(faces, complaint);
    }

    private Optional<String> first(
            List<FiveCells> inputs, BiFunction<FaceProbe, FiveCells, Optional<String>> complaint) {
        return onFaces(face -> Examiner.first(inputs, cells -> complaint.apply(face, cells)));
    }

    private static Optional<String> movedFromZero(FaceProbe face) {
        FiveCells zero = FiveCells.of(cell -> 0, 1);
        return Examiner.unless(
                face.value(zero) == 0, () -> face.shown(zero) + " on flat data, so no steady state is kept");
    }

    private static Optional<String> changedBySign(FaceProbe face, FiveCells cells) {
        FiveCells negated = cells.times(-1);
        return Examiner.unless(
                Math.abs(face.value(cells) + face.value(negated))
                        <= ReconstructionExaminer.SCALE_TOLERANCE * cells.size(),
                () -> "it depends on the data's sign. " + face.shown(cells) + ", but " + face.shown(negated)
                        + "; look for a lost sign, square or abs, as in a smoothness indicator");
    }

    private static Optional<String> changedByUnits(FaceProbe face, FiveCells cells) {
        return ReconstructionExaminer.changedByUnits(
                unit -> face.value(cells.times(unit)), cells.size(), () -> face.shown(cells));
    }

    private Optional<String> lopsided(FiveCells cells) {
        FaceProbe outer = faces.get(0);
        FaceProbe inner = faces.get(1);
        return Examiner.unless(
                Math.abs(outer.value(cells) - inner.value(cells)) <= 1e-9 * cells.size(),
                () -> outer.shown(cells) + ", but in a mirror " + inner.shown(cells));
    }

    /** A linear scheme may ring. A fifth-order one that is not linear is meant not to, so its ringing is a slip. */
    private Trait bounded() {
        String meaning = "no face overshoots at a jump by more than 0.1% of it";
        Optional<String> slip = first(
                steps(),
                (face, step) -> ringing(face, step, GROSS)
                        .filter(found -> part.order() == 5 && !part.hasOwnIndicators() && !isLinear(face))
                        .map(found ->
                                withWayOut(found + "; look for a slip in its limiter or its smoothness indicators")));
        return slip.isPresent()
                ? Trait.essential(Property.BOUNDED, meaning, slip)
                : Trait.choice(Property.BOUNDED, meaning, first(steps(), (face, step) -> ringing(face, step, SLIGHT)));
    }

    /** Whether a jump adds the same to a face on a steep slope as on flat data. */
    private static boolean isLinear(FaceProbe face) {
        return steps().stream().allMatch(step -> {
            FiveCells slope = FiveCells.of(cell -> 100 * cell, step.smooth());
            double added = face.value(slope.plus(step::at)) - face.value(slope);
            return Math.abs(added - face.value(step)) <= 1e-9 * slope.size();
        });
    }

    private static Optional<String> ringing(FaceProbe face, FiveCells step, double allowed) {
        double share = overshoot(step, face.value(step)) / step.size();
        return Examiner.unless(
                share <= allowed,
                () -> face.shown(step) + ", which overshoots by " + Numbers.brief(100 * share, 3) + "% of the jump");
    }

    private double measuredOrder(int lowest) {
        return faces.stream()
                .mapToDouble(face -> new FaceAccuracy(face).order(lowest))
                .reduce(Double.POSITIVE_INFINITY, Math::min);
    }

    private Trait order(Optional<String> missedPolynomial) {
        double measured = measuredOrder(SLOPED);
        String found = "on smooth data its faces are of order " + Numbers.fixed(measured, 1);
        return Trait.essential(
                Property.ORDER,
                "exact for smooth polynomials of degree " + (part.order() - 1) + ", and " + found,
                missedPolynomial.or(() -> Examiner.unless(
                        measured >= part.order() - ORDER_TOLERANCE,
                        () -> "its weights stray too far from the linear ones, so check the smoothness indicators; "
                                + found)));
    }

    private Trait criticalOrder() {
        double measured = measuredOrder(CRITICAL);
        return new Trait(
                Property.CRITICAL_ORDER,
                measured >= part.order() - ORDER_TOLERANCE,
                false,
                "where the slope vanishes, its faces are of order " + Numbers.fixed(measured, 1));
    }

    @Override
    public List<Plot> diagrams() {
        double[] widths = IntStream.rangeClosed(2, 7)
                .mapToDouble(halvings -> Math.scalb(1.0, -halvings))
                .toArray();
        FaceAccuracy outer = new FaceAccuracy(faces.get(0));
        Function<Integer, double[]> errors = lowest ->
                Arrays.stream(widths).map(width -> outer.error(lowest, width)).toArray();
        return List.of(Plot.of("A face's error on smooth data", "cell width", "error")
                .logLog()
                .with(Series.lineWithMarkers("on a slope", widths, errors.apply(SLOPED)))
                .with(Series.lineWithMarkers("at a critical point", widths, errors.apply(CRITICAL))));
    }
}
