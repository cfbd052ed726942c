package org.equipoise.verification.theory.burgers;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Model;
import org.equipoise.solver.burgers.Burgers;
import org.equipoise.verification.theory.Draws;
import org.equipoise.verification.theory.Equations;
import org.equipoise.verification.theory.ExactSolutions;
import org.equipoise.verification.theory.ModelKind;
import org.equipoise.verification.theory.Parameter;
import org.equipoise.verification.theory.SchemeTraits;
import org.equipoise.verification.theory.SteadyFamily;
import org.equipoise.verification.theory.SteadyState;
import org.equipoise.verification.theory.Theory;
import org.equipoise.verification.theory.TheoryFinder;
import org.equipoise.verification.theory.WrittenEquations;
import org.equipoise.verification.theory.schwarzschild.SchwarzschildTheory;

/** What the harness knows of {@link Burgers}. */
public final class BurgersTheory extends SchwarzschildTheory {

    private final Burgers model;

    BurgersTheory(Burgers model) {
        super(model.mass(), 0);
        this.model = model;
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public Model stretched(double factor) {
        return new Burgers(factor * model.mass());
    }

    @Override
    public Equations equations() {
        return new BurgersEquations(model.mass());
    }

    @Override
    public WrittenEquations written() {
        return WrittenEquations.read(
                this, List.of("v"), List.of("(1 - 2*M/r)*(v^2 - 1)/2"), List.of("2*M*(v^2 - 1)/r^2"));
    }

    @Override
    public Optional<SteadyFamily> family(Draws draws) {
        return Optional.of(new BurgersFamily(draws));
    }

    @Override
    public ExactSolutions solutions() {
        return new BurgersSolutions(model.mass());
    }

    @Override
    public Map<Parameter, Double> parameters() {
        return Map.of(MASS, model.mass());
    }

    @Override
    public SteadyState steadyThrough(double radius, double[] state, Mesh mesh) {
        return BurgersSteadyState.through(model.mass(), radius, state[0]);
    }

    @Override
    public SchemeTraits schemes() {
        return new BurgersSchemes();
    }

    @AutoService(TheoryFinder.class)
    public static final class Kind implements ModelKind {
        @Override
        public Theory example() {
            return new BurgersTheory(new Burgers(1));
        }

        @Override
        public Theory with(ToDoubleFunction<Parameter> values) {
            return new BurgersTheory(new Burgers(values.applyAsDouble(MASS)));
        }

        @Override
        public Optional<Theory> of(Model model) {
            return model instanceof Burgers own ? Optional.of(new BurgersTheory(own)) : Optional.empty();
        }
    }
}
