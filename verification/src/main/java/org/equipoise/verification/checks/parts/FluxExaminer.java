package org.equipoise.verification.checks.parts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.equipoise.solver.Balance;
import org.equipoise.solver.Model;
import org.equipoise.solver.NumericalFlux;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.theory.FlatLaw;
import org.equipoise.verification.theory.Theories;

/** Examines a numerical flux against its model's law in flat space. */
final class FluxExaminer implements Examiner {
    private static final long SEED = 1959;
    private static final int DRAWS = 100;
    /** Room for some dozens of operations, and for the way from primitive variables to conserved ones and back. */
    private static final double ROUND_OFF = 512 * Math.ulp(1.0);
    /** Between unequal states a flux may iterate, or lose digits in a wave speed. */
    private static final double ALIKE = 1e-10;
    /** A guard of the size of machine epsilon changes a flux of 1e-12 by less than this share. */
    private static final double SCALE_TOLERANCE = 1e-3;
    /** A weak wave, over which the flux is linear to about this share. */
    private static final double NUDGE = 1e-7;
    /** Speeds below this are lost in the differences from which the viscosity is found. */
    private static final double LEAST_VISCOSITY = 1e-3;

    private final NumericalFlux part;
    private final Caller caller;
    private final List<Face> uniform = new ArrayList<>();
    private final List<Face> jumps = new ArrayList<>();
    private final List<Face> shocks = new ArrayList<>();
    private final List<Face> calls = new ArrayList<>();

    FluxExaminer(NumericalFlux part, Caller caller) {
        this.part = part;
        this.caller = caller;
        Theories.servedBy(part).forEach(theory -> theory.schemes().flatLaws().forEach(this::addFaces));
        calls.addAll(uniform);
        calls.addAll(jumps);
        calls.addAll(shocks);
        for (Face face : uniform) {
            calls.add(nudged(face, 0, NUDGE));
            calls.add(nudged(face, face.left().length - 1, Math.ulp(1.0)));
            face.scaled(1e-20).ifPresent(calls::add);
            face.scaled(1e20).ifPresent(calls::add);
        }
    }

    private void addFaces(FlatLaw law) {
        List<double[]> landmarks = law.landmarks();
        for (int last = 0; last < landmarks.size(); last++) {
            double[] state = landmarks.get(last);
            uniform.add(new Face(part, law, state, state));
            for (double[] other : landmarks.subList(0, last)) {
                jumps.add(new Face(part, law, other, state));
                jumps.add(new Face(part, law, state, other));
            }
        }
        Random random = new Random(SEED);
        for (int draw = 0; draw < DRAWS; draw++) {
            double[] state = law.draw(random);
            jumps.add(new Face(part, law, state, law.draw(random)));
            if (draw % 4 == 0) {
                uniform.add(new Face(part, law, state, state));
            }
        }
        law.steadyShocks(part).forEach(sides -> shocks.add(new Face(part, law, sides.get(0), sides.get(1))));
    }

    @Override
    public List<? extends Call> calls() {
        return calls;
    }

    @Override
    public List<Trait> traits() {
        boolean claimsShocks = part.balance() == Balance.SMOOTH_AND_SHOCKS;
        List<Trait> traits = new ArrayList<>(List.of(
                Trait.essential(
                        Property.CONSISTENT,
                        "F(v, v) is F(v) to round-off",
                        Examiner.first(uniform, this::inconsistent)
                                .or(() -> Examiner.first(uniform, this::discontinuous))),
                Trait.essential(
                        Property.SYMMETRIC, "left and right are treated alike", Examiner.first(jumps, this::lopsided)),
                Trait.essential(
                        Property.DISSIPATIVE, "no weak wave is amplified", Examiner.first(uniform, this::amplifying)),
                Trait.essential(
                        Property.BALANCE,
                        claimsShocks ? "keeps steady shocks" : "claims no steady shocks",
                        claimsShocks ? Examiner.first(shocks, this::smeared) : Optional.empty()),
                Trait.essential(
                        Property.ENTROPY, "an expansion shock opens", Examiner.first(shocks, this::keptBackwards)),
                Trait.choice(Property.UPWIND, "takes the upwind flux where all waves go one way", notUpwind())));
        Face sample = uniform.get(0);
        if (sample.scaled(1).isPresent()) {
            traits.add(Trait.choice(
                    Property.SCALE_FREE,
                    "the flux does not depend on the data's units",
                    Examiner.first(jumps, this::changedByUnits)));
        }
        if (sample.left().length == 1) {
            traits.add(Trait.choice(
                    Property.MONOTONE,
                    "rises with the left state and falls with the right",
                    Examiner.first(jumps, this::notMonotone)));
        }
        if (!traits.get(0).holds()) {
            // These are judged against the law's own flux, and would only tell the same fault again.
            traits.removeIf(trait -> List.of(Property.DISSIPATIVE, Property.BALANCE, Property.ENTROPY, Property.UPWIND)
                    .contains(trait.property()));
        }
        return traits;
    }

    private String shown(Face face) {
        return face.with(caller.answer(face));
    }

    /** How far the flux is from the law's own flux of a state. */
    private double gapTo(Face face, double[] state) {
        return face.gap(caller.answer(face), face.law().flux(state));
    }

    private String besideExact(Face face, double[] state) {
        return shown(face) + ", not " + Call.numbers(face.law().flux(state)) + " (off by "
                + Numbers.brief(
                        Norms.ofDifference(caller.answer(face), face.law().flux(state))
                                .max(),
                        2) + ")";
    }

    /** The face with one conserved variable of its right state raised by a share of the flux's size. */
    private static Face nudged(Face face, int variable, double share) {
        Model model = face.law().model();
        double[] conserved = model.toConserved(face.right());
        conserved[variable] += share * face.law().fluxSize(face.right());
        return face.between(face.left(), model.toPrimitive(conserved));
    }

    private Optional<String> inconsistent(Face face) {
        return Examiner.unless(
                gapTo(face, face.left()) <= ROUND_OFF, () -> "F(v, v) is not F(v). " + besideExact(face, face.left()));
    }

    private Optional<String> discontinuous(Face face) {
        Face near = nudged(face, 0, NUDGE);
        return Examiner.unless(
                gapTo(near, face.left()) <= 1e3 * NUDGE,
                () -> "F(v, w) does not tend to F(v) as w tends to v. " + besideExact(near, face.left()));
    }

    private Optional<String> lopsided(Face face) {
        double[] image = face.law().mirroredFlux(caller.answer(face));
        return Examiner.unless(
                face.gap(caller.answer(face.mirrored()), image) <= ALIKE,
                () -> shown(face) + ", but in a mirror " + shown(face.mirrored()) + ", not " + Call.numbers(image)
                        + "; look for a swapped side or a lost sign");
    }

    private Optional<String> changedByUnits(Face face) {
        return Examiner.first(
                List.of(0x1p-40, 0x1p40),
                unit -> face.scaled(unit).flatMap(scaled -> {
                    double[] back = caller.answer(scaled);
                    Arrays.setAll(back, i -> back[i] / unit);
                    return Examiner.unless(
                            face.gap(back, caller.answer(face)) <= SCALE_TOLERANCE,
                            () ->
                                    "an absolute epsilon, or a term of the wrong dimension, makes it depend on the data's units. "
                                            + shown(face)
                                            + ", but with both states times " + Numbers.brief(unit) + " it is "
                                            + Call.numbers(back)
                                            + " times that factor");
                }));
    }

    /** For a weak wave, F is the mean of the two fluxes less Q times half the jump. Q may have no negative eigenvalue. */
    private Optional<String> amplifying(Face face) {
        FlatLaw law = face.law();
        int size = face.left().length;
        double[][] viscosity = new double[size][size];
        for (int column = 0; column < size; column++) {
            Face wave = nudged(face, column, NUDGE);
            double[] answer = caller.answer(wave);
            for (int row = 0; row < size; row++) {
                double central = law.flux(wave.left())[row] + law.flux(wave.right())[row];
                viscosity[row][column] = (central - 2 * answer[row]) / (NUDGE * law.fluxSize(face.left()));
            }
        }
        double least = leastEigenvalue(viscosity);
        return Examiner.unless(
                least >= -LEAST_VISCOSITY,
                () -> "its numerical viscosity is " + Numbers.brief(least, 3) + " near " + face.text()
                        + ", so weak waves grow; look for a wrong sign, or left and right swapped");
    }

    /** The least real part. The laws here have one equation or two. */
    private static double leastEigenvalue(double[][] matrix) {
        if (matrix.length == 1) {
            return matrix[0][0];
        }
        double mean = 0.5 * (matrix[0][0] + matrix[1][1]);
        double half = 0.5 * (matrix[0][0] - matrix[1][1]);
        return mean - Math.sqrt(Math.max(0, half * half + matrix[0][1] * matrix[1][0]));
    }

    private Optional<String> smeared(Face shock) {
        return Examiner.unless(
                gapTo(shock, shock.left()) <= ROUND_OFF,
                () -> "it moves a steady shock. " + besideExact(shock, shock.left())
                        + "; if that is meant, declare Balance.SMOOTH");
    }

    private Optional<String> keptBackwards(Face shock) {
        Face expansion = shock.between(shock.right(), shock.left());
        return Examiner.unless(
                gapTo(expansion, expansion.left()) > ROUND_OFF,
                () -> "an expansion shock never opens. " + shown(expansion)
                        + ", which is the flux of both sides; it needs an entropy fix, or dissipation, at the sonic point");
    }

    /** In a system, a strong jump can send a wave against those of both its sides, so only weak ones are tried. */
    private Optional<String> notUpwind() {
        List<Face> faces = uniform.get(0).left().length == 1
                ? jumps
                : uniform.stream().map(face -> nudged(face, 0, 1e-3)).toList();
        return Examiner.first(faces, face -> {
            double[] speeds = Stream.of(face.left(), face.right())
                    .flatMapToDouble(state -> Arrays.stream(face.law().speeds(state)))
                    .sorted()
                    .toArray();
            // An entropy fix may reach a little beyond the sonic point.
            boolean outwards = speeds[0] >= 0.25;
            boolean inwards = speeds[speeds.length - 1] <= -0.25;
            double[] upwind = outwards ? face.left() : face.right();
            return Examiner.unless(
                    !(outwards || inwards) || gapTo(face, upwind) <= ALIKE,
                    () -> "all waves go one way, yet " + besideExact(face, upwind));
        });
    }

    private Optional<String> notMonotone(Face face) {
        double step = 1e-3;
        double flux = caller.answer(face)[0];
        Face higherLeft = face.between(new double[] {face.left()[0] + step}, face.right());
        Face higherRight = face.between(face.left(), new double[] {face.right()[0] + step});
        return Examiner.unless(
                        caller.answer(higherLeft)[0] >= flux - ROUND_OFF,
                        () -> "it falls as the left state rises. " + shown(face) + ", but " + shown(higherLeft))
                .or(() -> Examiner.unless(
                        caller.answer(higherRight)[0] <= flux + ROUND_OFF,
                        () -> "it rises with the right state. " + shown(face) + ", but " + shown(higherRight)));
    }
}
