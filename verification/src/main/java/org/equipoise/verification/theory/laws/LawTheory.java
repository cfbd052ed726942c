package org.equipoise.verification.theory.laws;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Model;
import org.equipoise.solver.expression.Expression;
import org.equipoise.solver.laws.Law;
import org.equipoise.solver.laws.LawFlux;
import org.equipoise.solver.laws.LawModel;
import org.equipoise.verification.theory.Conditioning;
import org.equipoise.verification.theory.Equations;
import org.equipoise.verification.theory.ExactSolutions;
import org.equipoise.verification.theory.FlatLaw;
import org.equipoise.verification.theory.Parameter;
import org.equipoise.verification.theory.SchemeTraits;
import org.equipoise.verification.theory.SteadyState;
import org.equipoise.verification.theory.Theory;
import org.equipoise.verification.theory.TheoryFinder;
import org.equipoise.verification.theory.Variable;
import org.equipoise.verification.theory.WrittenEquations;

/** What the harness knows of a model file. It takes the parsed formulas, and nothing that the solver makes of them. */
public final class LawTheory implements Theory {
    private static final Map<Law, BalanceLaw> KNOWN = Collections.synchronizedMap(new WeakHashMap<>());

    private final LawModel model;
    private final BalanceLaw law;

    LawTheory(LawModel model) {
        this.model = model;
        this.law = equationsOf(model.law());
    }

    static BalanceLaw equationsOf(Law law) {
        return KNOWN.computeIfAbsent(law, LawTheory::convert);
    }

    private static BalanceLaw convert(Law law) {
        List<Variable> variables = law.variables().stream()
                .map(name -> new Variable(
                        name,
                        law.positive().contains(Expression.symbol(name))
                                ? Variable.Range.NOT_NEGATIVE
                                : Variable.Range.REAL))
                .toList();
        return new BalanceLaw(
                variables,
                listOf(law.conserved(), law),
                listOf(law.flux(), law),
                listOf(law.source(), law),
                listOf(law.speeds(), law),
                listOf(law.invariants(), law),
                listOf(law.positive(), law),
                law.odd().stream().map(law.variables()::indexOf).sorted().toList());
    }

    static FormulaList listOf(List<Expression> formulas, Law law) {
        List<FormulaStep> steps = new ArrayList<>();
        Map<Expression, Integer> numbers = new HashMap<>();
        ToIntFunction<Expression> numberOf = part -> Objects.requireNonNull(numbers.get(part));
        for (Expression part : Expression.partsOf(formulas)) {
            int[] operands =
                    Arrays.copyOf(part.operands().stream().mapToInt(numberOf).toArray(), 3);
            int first = part.name().isEmpty() ? operands[0] : law.arguments().indexOf(part.name());
            numbers.put(part, steps.size());
            steps.add(new FormulaStep(part.operation().name(), first, operands[1], operands[2], part.value()));
        }
        return new FormulaList(steps, formulas.stream().mapToInt(numberOf).toArray());
    }

    @Override
    public Model model() {
        return model;
    }

    @Override
    public String title() {
        return model.name();
    }

    @Override
    public String coordinate() {
        return Law.POSITION;
    }

    @Override
    public Map<Parameter, Double> parameters() {
        return Map.of();
    }

    @Override
    public Equations equations() {
        return law;
    }

    @Override
    public WrittenEquations written() {
        return new WrittenEquations(
                model.law().conserved(), model.law().flux(), model.law().source());
    }

    @Override
    public Domain domain() {
        return new Domain(Double.NEGATIVE_INFINITY, "", position -> Double.POSITIVE_INFINITY);
    }

    @Override
    public String velocity() {
        return model.variables().get(law.shown());
    }

    @Override
    public double fastestWave(double[] state, double position) {
        return law.fastest(state, position);
    }

    @Override
    public Objection objection(double[] state, double position) {
        int broken = firstNegative(state, position);
        if (broken < 0) {
            return new Objection(0, "the model's formulas are not all finite for this state");
        }
        int blamed = model.law().positive().get(broken).symbols().stream()
                .mapToInt(model.variables()::indexOf)
                .max()
                .orElse(-1);
        return new Objection(
                Math.max(0, blamed),
                nameOf(broken) + " must not be negative" + (blamed < 0 ? ", so the mesh cannot reach there" : ""));
    }

    @Override
    public Optional<Breach> breach(double[] state, double position) {
        return Optional.of(firstNegative(state, position))
                .filter(index -> index >= 0)
                .map(index -> new Breach(nameOf(index), law.positive().at(state, position)[index], "0 or more"));
    }

    private int firstNegative(double[] state, double position) {
        double[] values = law.positive().at(state, position);
        return IntStream.range(0, values.length)
                .filter(i -> !(values[i] >= 0))
                .findFirst()
                .orElse(-1);
    }

    private String nameOf(int positive) {
        String name = model.law().positive().get(positive).name();
        return name.isEmpty() ? "formula " + (positive + 1) + " of 'positive'" : name;
    }

    @Override
    public SteadyState steadyThrough(double position, double[] state, Mesh mesh) {
        return LawSteadyState.through(law, position, state, mesh.innerRadius(), mesh.outerRadius());
    }

    @Override
    public double[] mirrored(double[] state) {
        return law.mirrored(state);
    }

    @Override
    public Conditioning conditioning() {
        return new LawConditioning(law);
    }

    @Override
    public ExactSolutions solutions() {
        return new LawSolutions(law);
    }

    @Override
    public SchemeTraits schemes() {
        return new Traits(law.size());
    }

    private record Traits(int variables) implements SchemeTraits {
        @Override
        public Class<LawFlux> fluxType() {
            return LawFlux.class;
        }

        @Override
        public List<FlatLaw> flatLaws() {
            return List.of();
        }

        @Override
        public List<Double> rates() {
            return Stream.of(20e6, 6e6, 2e6)
                    .map(rate -> rate / variables / variables)
                    .toList();
        }
    }

    @AutoService(TheoryFinder.class)
    public static final class Finder implements TheoryFinder {
        @Override
        public Optional<Theory> of(Model model) {
            return model instanceof LawModel own ? Optional.of(new LawTheory(own)) : Optional.empty();
        }
    }
}
