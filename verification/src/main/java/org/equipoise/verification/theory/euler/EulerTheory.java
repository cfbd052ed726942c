package org.equipoise.verification.theory.euler;

import com.google.auto.service.AutoService;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Model;
import org.equipoise.solver.euler.Euler;
import org.equipoise.verification.theory.Draws;
import org.equipoise.verification.theory.Equations;
import org.equipoise.verification.theory.ExactSolutions;
import org.equipoise.verification.theory.Fluid;
import org.equipoise.verification.theory.ModelKind;
import org.equipoise.verification.theory.Parameter;
import org.equipoise.verification.theory.SchemeTraits;
import org.equipoise.verification.theory.SteadyFamily;
import org.equipoise.verification.theory.SteadyState;
import org.equipoise.verification.theory.Theory;
import org.equipoise.verification.theory.TheoryFinder;
import org.equipoise.verification.theory.WrittenEquations;
import org.equipoise.verification.theory.schwarzschild.SchwarzschildTheory;

/** What the harness knows of {@link Euler}. */
public final class EulerTheory extends SchwarzschildTheory {
    private static final Parameter SOUND_SPEED = new Parameter(
            "sound_speed",
            "k",
            Double.NaN,
            k -> k > 0 && k < 1,
            "must lie strictly between 0 and 1, the speed of light");

    private final Euler model;

    EulerTheory(Euler model) {
        super(model.mass(), model.soundSpeed());
        this.model = model;
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public Model stretched(double factor) {
        return new Euler(factor * model.mass(), model.soundSpeed());
    }

    @Override
    public Equations equations() {
        return new EulerEquations(model.mass(), model.soundSpeed());
    }

    @Override
    public WrittenEquations written() {
        String energy = "(rho*(1 + k^2*v^2)/(1 - v^2))";
        String momentum = "(rho*(1 + k^2)*v/(1 - v^2))";
        String stress = "(rho*(v^2 + k^2)/(1 - v^2))";
        return WrittenEquations.read(
                this,
                List.of(energy, momentum),
                List.of("(1 - 2*M/r)*" + momentum, "(1 - 2*M/r)*" + stress),
                List.of(
                        "-2*(r - 2*M)*" + momentum + "/r^2",
                        "((5*M - 2*r)*" + stress + " - M*" + energy + " + 2*(r - 2*M)*k^2*rho)/r^2"));
    }

    @Override
    public Optional<SteadyFamily> family(Draws draws) {
        return Optional.of(new EulerFamily(draws));
    }

    @Override
    public ExactSolutions solutions() {
        return new EulerSolutions(model.mass(), model.soundSpeed());
    }

    @Override
    public Map<Parameter, Double> parameters() {
        Map<Parameter, Double> values = new LinkedHashMap<>();
        values.put(MASS, model.mass());
        values.put(SOUND_SPEED, model.soundSpeed());
        return values;
    }

    @Override
    public Objection objection(double[] state, double radius) {
        if (state[0] <= 0) {
            return new Objection(0, "the density must be positive");
        }
        return Math.abs(state[1]) < 1
                ? new Objection(0, "that is beyond double precision; rescale the density")
                : super.objection(state, radius);
    }

    @Override
    protected double shockGrowth(double radius, double[] steps, double[] behind) {
        return new ShockGrowth(model.mass(), model.soundSpeed()).rate(radius, steps, behind);
    }

    @Override
    public SteadyState steadyThrough(double radius, double[] state, Mesh mesh) {
        return EulerSteadyState.through(model.mass(), model.soundSpeed(), radius, state[0], state[1]);
    }

    @Override
    public SchemeTraits schemes() {
        return new EulerSchemes(model);
    }

    @Override
    public Optional<Fluid> fluid() {
        return Optional.of(new EulerFluid(model.mass(), model.soundSpeed()));
    }

    @AutoService(TheoryFinder.class)
    public static final class Kind implements ModelKind {
        @Override
        public Theory example() {
            return new EulerTheory(new Euler(1, 0.3));
        }

        @Override
        public Theory with(ToDoubleFunction<Parameter> values) {
            return new EulerTheory(new Euler(values.applyAsDouble(MASS), values.applyAsDouble(SOUND_SPEED)));
        }

        @Override
        public Optional<Theory> of(Model model) {
            return model instanceof Euler own ? Optional.of(new EulerTheory(own)) : Optional.empty();
        }
    }
}
