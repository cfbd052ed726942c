package org.equipoise.verification.checks.parts;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.equipoise.solver.Reconstruction;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.plot.Plot;
import org.equipoise.verification.plot.Series;

/** Examines a reconstruction's slope and, at order 3, its curvature. */
final class ReconstructionExaminer implements Examiner {
    private static final double ROUND_OFF = 1e-12;
    /** A slip in the sixth digit is a thousand times this, and a guard against 0/0 far less. */
    private static final double EXACT = 1e-9;
    /** Powers of two scale without rounding, so that no tie is broken another way. These reach about 1e±12. */
    private static final int[] UNIT_EXPONENTS = {-10, 10, -20, 20, -30, 30, -40, 40};
    /** A guard of the size of machine epsilon changes a slope of 1e-12 by less than this share. */
    static final double SCALE_TOLERANCE = 1e-3;
    /** No stable shape is this many times steeper than its data. */
    private static final double POLE = 1e3;
    /** Curvature over slope. At about √ε, the next term and the rounding are both some 1e-8 of the curvature. */
    private static final double BEND = 0x1p-27;

    private static final double BEND_TOLERANCE = 5e-7;

    private final Reconstruction part;
    private final Caller caller;
    private final List<Stencil> plain = Stencil.plain();
    private final List<Stencil> varied = Stencil.varied();
    private final List<Shape> calls = new ArrayList<>();

    /** A call of {@code curvature}, or else of {@code slope}. */
    private record Shape(Reconstruction part, boolean curved, Stencil at) implements Call {
        @Override
        public double[] make() {
            return new double[] {
                curved
                        ? part.curvature(at.backward(), at.forward(), at.smooth())
                        : part.slope(at.backward(), at.forward(), at.smooth())
            };
        }

        @Override
        public String text() {
            return (curved ? "curvature" : "slope") + Call.numbers(at.backward(), at.forward(), at.smooth());
        }

        Shape on(Stencil other) {
            return new Shape(part, curved, other);
        }
    }

    ReconstructionExaminer(Reconstruction part, Caller caller) {
        this.part = part;
        this.caller = caller;
        calls.addAll(shapes(varied));
        for (double unit : new double[] {1e-8, 1e8, 1e-20, 1e20}) {
            calls.addAll(
                    shapes(plain.stream().map(stencil -> stencil.times(unit)).toList()));
        }
    }

    @Override
    public List<? extends Call> calls() {
        return calls;
    }

    @Override
    public Optional<String> excess(Call call, double[] answer) {
        Stencil at = ((Shape) call).at();
        return pole(call, answer[0], at.size(), at.smooth());
    }

    /** @param size that of the call's data */
    static Optional<String> pole(Call call, double answer, double size, double smooth) {
        return Examiner.unless(
                size < 1e-3 || Math.abs(answer) <= POLE * Math.max(size, smooth),
                () -> call.with(answer) + ", far beyond the data; look for a denominator that passes through zero");
    }

    @Override
    public List<Trait> traits() {
        List<Stencil> flat =
                plain.stream().filter(stencil -> stencil.size() == 0).toList();
        return List.of(
                Trait.essential(
                        Property.CONSISTENT,
                        "flat data stay flat, and the shape follows the data's sign",
                        first(flat, this::bentWhenFlat).or(() -> first(varied, this::changedBySign))),
                Trait.choice(
                        Property.SCALE_FREE,
                        "the shape does not depend on the data's units",
                        first(plain, this::changedByUnits)),
                Trait.essential(
                        Property.ORDER,
                        "exact for "
                                + List.of("constants", "lines", "lines, and for parabolas in the limit")
                                        .get(part.order() - 1),
                        part.order() == 1 ? Optional.empty() : missedPolynomial()),
                Trait.choice(Property.SYMMETRIC, "left and right are treated alike", first(varied, this::lopsided)),
                Trait.choice(
                        Property.BOUNDED,
                        "within Sweby's region, and flat at an extremum",
                        Examiner.first(varied, this::overshoot)));
    }

    private List<Shape> shapes(List<Stencil> stencils) {
        List<Shape> shapes = new ArrayList<>();
        for (Stencil stencil : stencils) {
            shapes.add(new Shape(part, false, stencil));
            if (part.order() >= 3) {
                shapes.add(new Shape(part, true, stencil));
            }
        }
        return shapes;
    }

    private Optional<String> first(List<Stencil> stencils, Function<Shape, Optional<String>> complaint) {
        return Examiner.first(shapes(stencils), complaint);
    }

    private double value(Shape shape) {
        return caller.answer(shape)[0];
    }

    private String shown(Shape shape) {
        return shape.with(value(shape));
    }

    private Optional<String> bentWhenFlat(Shape shape) {
        return Examiner.unless(value(shape) == 0, () -> shown(shape) + " on flat data, so no steady state is kept");
    }

    private Optional<String> changedByUnits(Shape shape) {
        return changedByUnits(
                unit -> value(shape.on(shape.at().times(unit))), shape.at().size(), () -> shown(shape));
    }

    /** @param inUnit a call's answer when all its arguments are multiplied by a factor */
    static Optional<String> changedByUnits(DoubleUnaryOperator inUnit, double size, Supplier<String> shown) {
        double value = inUnit.applyAsDouble(1);
        for (int exponent : UNIT_EXPONENTS) {
            double unit = Math.scalb(1.0, exponent);
            double scaled = inUnit.applyAsDouble(unit) / unit;
            if (size > 0 && !(Math.abs(scaled - value) <= SCALE_TOLERANCE * size)) {
                return Optional.of(
                        "an absolute epsilon or threshold makes it depend on the data's units. " + shown.get()
                                + ", but with every argument times " + Numbers.brief(unit) + " it is "
                                + Numbers.brief(scaled, 6) + " times that factor; measure smallness against 'smooth'");
            }
        }
        return Optional.empty();
    }

    private Optional<String> changedBySign(Shape shape) {
        Shape negated = shape.on(shape.at().times(-1));
        return Examiner.unless(
                Math.abs(value(shape) + value(negated))
                                <= SCALE_TOLERANCE * Math.max(shape.at().size(), Math.abs(value(shape)))
                        || shape.at().size() == 0,
                () -> "it depends on the data's sign. " + shown(shape) + ", but " + shown(negated)
                        + "; look for a lost sign or abs");
    }

    private Optional<String> missedPolynomial() {
        List<Stencil> lines = new ArrayList<>();
        List<Stencil> parabolas = new ArrayList<>();
        for (double smooth : new double[] {1, 10, 0.01}) {
            for (double slope : new double[] {1, -1, 0.3, -7}) {
                lines.add(new Stencil(slope, slope, smooth));
                parabolas.add(new Stencil(slope * (1 - BEND), slope * (1 + BEND), smooth));
                parabolas.add(new Stencil(slope * (1 + BEND), slope * (1 - BEND), smooth));
            }
        }
        return first(lines, this::missedLine).or(() -> first(parabolas, this::missedParabola));
    }

    private Optional<String> missedLine(Shape shape) {
        double exact = shape.curved() ? 0 : shape.at().forward();
        return Examiner.unless(
                Math.abs(value(shape) - exact) <= EXACT * shape.at().size(),
                () -> "it is not exact for a straight line. " + shown(shape) + ", and must be " + Call.numbers(exact));
    }

    /** A limiter may clip an extremum, so the parabola is one that rises or falls, seen on a very fine mesh. */
    private Optional<String> missedParabola(Shape shape) {
        Stencil at = shape.at();
        double curvature = 0.5 * (at.forward() - at.backward());
        double exact = shape.curved() ? curvature : 0.5 * (at.forward() + at.backward());
        double error = Math.abs((value(shape) - exact) / curvature);
        if (part.order() == 2) {
            return Examiner.unless(
                    error <= POLE,
                    () -> "it is far off for data that are almost a straight line. " + shown(shape)
                            + ", and must be near " + Call.numbers(exact));
        }
        return Examiner.unless(
                error <= BEND_TOLERANCE,
                () -> "it is not exact for a smooth parabola, so its order is 2. " + shown(shape)
                        + ", and must tend to "
                        + (shape.curved() ? "(forward - backward)/2" : "(forward + backward)/2")
                        + "; it is off by " + Numbers.brief(error) + " times the curvature");
    }

    private Optional<String> lopsided(Shape shape) {
        Shape mirrored = shape.on(shape.at().mirrored());
        double expected = shape.curved() ? value(shape) : -value(shape);
        return Examiner.unless(
                Math.abs(value(mirrored) - expected) <= EXACT * shape.at().size(),
                () -> shown(shape) + ", but in a mirror " + shown(mirrored));
    }

    /** For a line this is Sweby's region: each face moves towards its neighbour, by at most the smaller difference. */
    private Optional<String> overshoot(Stencil at) {
        boolean monotone = Math.signum(at.backward()) * Math.signum(at.forward()) > 0;
        double room = monotone ? Math.min(Math.abs(at.backward()), Math.abs(at.forward())) : 0;
        boolean inside = DoubleStream.of(-1, 1)
                .map(side -> Math.copySign(1, at.forward()) * rise(at, side))
                .allMatch(rise -> rise >= -ROUND_OFF * at.size() && rise <= room + ROUND_OFF * at.size());
        return Examiner.unless(
                inside,
                () -> shapes(List.of(at)).stream().map(this::shown).collect(joining(" and "))
                        + (monotone
                                ? ", but Sweby's region allows slopes from 0 to "
                                        + Call.numbers(Math.copySign(2 * room, at.forward()))
                                : ", but beside flat data or at an extremum it must be 0"));
    }

    /** How much the shape rises over the cell's inner half (side −1) or its outer half (side 1), from its mean. */
    private double rise(Stencil at, double side) {
        double bend = part.order() >= 3 ? value(new Shape(part, true, at)) / 6 : 0;
        return 0.5 * value(new Shape(part, false, at)) + side * bend;
    }

    @Override
    public List<Plot> diagrams() {
        double[] ratios =
                IntStream.rangeClosed(-50, 200).mapToDouble(i -> i / 50.0).toArray();
        double[] limiter = Arrays.stream(ratios)
                .map(r -> 2 * rise(new Stencil(r, 1, 0.01), 1))
                .toArray();
        return List.of(Plot.of("Sweby's diagram, on rough data", "r = backward / forward", "limiter")
                .with(Series.line("edge of the bounded region", new double[] {-1, 0, 1, 4}, new double[] {0, 0, 2, 2})
                        .asReference())
                .with(Series.line(part.name(), ratios, limiter)));
    }
}
