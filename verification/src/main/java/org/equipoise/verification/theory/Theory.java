package org.equipoise.verification.theory;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Model;

/** All that the harness needs of one model with given parameters. {@link Theories} finds it. States are primitive. */
public interface Theory {
    Model model();

    /** The values of the {@code [model]} table, in the order in which they are shown. */
    Map<Parameter, Double> parameters();

    Equations equations();

    WrittenEquations written();

    Domain domain();

    /** The name of the variable that shows waves best, and that falls outward across every admissible shock. */
    String velocity();

    /** The largest |eigenvalue|. */
    double fastestWave(double[] state, double radius);

    /** Why the model does not admit a state whose values are all finite. */
    Objection objection(double[] state, double radius);

    /** The steady state through a point, for a mesh. It throws an {@link IllegalArgumentException} if there is none. */
    SteadyState steadyThrough(double radius, double[] state, Mesh mesh);

    /** Random steady states. Those of a model file come from its case, which knows its fields and where it is defined. */
    default Optional<SteadyFamily> family(Draws draws) {
        return Optional.empty();
    }

    Conditioning conditioning();

    ExactSolutions solutions();

    SchemeTraits schemes();

    /** The name of the coordinate. */
    default String coordinate() {
        return "r";
    }

    /** The first rule that a state breaks, judged without the solver. */
    default Optional<Breach> breach(double[] state, double radius) {
        return IntStream.range(0, state.length)
                .filter(i -> !variables().get(i).admits(state[i]))
                .mapToObj(i -> new Breach(
                        variables().get(i).name(), state[i], variables().get(i).rule()))
                .findFirst();
    }

    /** A state as a mirror shows it. Around a black hole the equations allow this only far out. */
    double[] mirrored(double[] state);

    /** Present if the model has a density. */
    default Optional<Fluid> fluid() {
        return Optional.empty();
    }

    default Optional<Symmetries> symmetries() {
        return Optional.empty();
    }

    default List<Variable> variables() {
        return equations().variables();
    }

    default Variable variable(String name) {
        return variables().get(model().variables().indexOf(name));
    }

    /** The model's name as it is written in a sentence. */
    default String title() {
        String name = model().name();
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    /**
     * Where a mesh may lie.
     *
     * @param edge what lies at the start, for messages
     * @param speedLimit what no wave exceeds at a radius, whatever the state; infinite if there is no such limit
     */
    record Domain(double start, String edge, DoubleUnaryOperator speedLimit) {}

    /** The number of the variable to blame, and the rule that it breaks. */
    record Objection(int variable, String rule) {}

    /** A quantity, its value, and the rule that this breaks. */
    record Breach(String quantity, double value, String rule) {}
}
