package org.equipoise.verification.theory.laws;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.equipoise.verification.theory.SteadyState;
import org.equipoise.verification.theory.laws.SteadyPath.Node;
import org.equipoise.verification.theory.numerics.Require;

/**
 * The steady state of a model file through one point, over an interval and its whole length beyond each end. The ghost
 * cells of a coarse logarithmic mesh reach nearly that far.
 */
final class LawSteadyState implements SteadyState {
    private static final double[] FACTORS = {2, 0.5, 4, 0.25, 16, 0x1p-4, 256, 0x1p-8, 65536, 0x1p-16, -1};

    private static final int MOST_KNOWN = 256;
    private static final Map<Object, SteadyState> KNOWN = new ConcurrentHashMap<>();

    private final BalanceLaw law;
    private final double from;
    private final double to;
    private final SteadyPath path;
    private final List<Node> nodes = new ArrayList<>();
    private final double[] positions;

    /** A plan reads a case once for each scheme, so the states that were asked for last are kept. */
    static SteadyState through(BalanceLaw law, double position, double[] state, double from, double to) {
        if (KNOWN.size() > MOST_KNOWN) {
            KNOWN.clear();
        }
        return KNOWN.computeIfAbsent(
                List.of(law, position, Arrays.toString(state), from, to),
                key -> new LawSteadyState(law, position, state, from, to));
    }

    private LawSteadyState(BalanceLaw law, double position, double[] state, double from, double to) {
        Require.that(law.isInterior(state, position), "the model does not admit this point, or has no waves there");
        this.law = law;
        this.from = from;
        this.to = to;
        path = new SteadyPath(law, position, state, from, to);
        nodes.addAll(path.towards(Math.min(position, from - (to - from))));
        Collections.reverse(nodes);
        nodes.remove(nodes.size() - 1);
        nodes.addAll(path.towards(Math.max(position, to + (to - from))));
        positions = nodes.stream().mapToDouble(Node::position).toArray();
    }

    @Override
    public double[] at(double position) {
        int index = Arrays.binarySearch(positions, position);
        if (index >= 0 && (positions.length == 1 || nodes.get(index).clearance() < SteadyPath.NEARLY_SONIC)) {
            return nodes.get(index).state().clone();
        }
        int next = index >= 0 ? Math.max(1, index) : -index - 1;
        if (next == 0 || next == positions.length) {
            double[] undefined = new double[law.size()];
            Arrays.fill(undefined, Double.NaN);
            return undefined;
        }
        return path.between(nodes.get(next - 1), nodes.get(next), position);
    }

    @Override
    public double innerRadius() {
        return positions[0];
    }

    @Override
    public double outerRadius() {
        return positions[positions.length - 1];
    }

    @Override
    public String ending() {
        Node end = nodes.get(outerRadius() < to ? nodes.size() - 1 : 0);
        if (!(end.clearance() < SteadyPath.NEARLY_SONIC)) {
            return law.invariants().size() > 0
                    ? "it leaves the model's range, or cannot pass a jump in a field"
                    : "it leaves the model's range, or a field jumps";
        }
        return law.invariants().size() > 0
                ? "it turns sonic and cannot go on"
                : "a wave stands still, which only a model with invariants can pass";
    }

    @Override
    public SteadyState acrossShockAt(double position) {
        double[] state = at(position);
        Require.that(law.isInterior(state, position), "the steady state before this piece does not reach the shock");
        LevelSet sameFlux = new LevelSet(law, law.flux(), state, position);
        Predicate<double[]> across =
                other -> Math.abs(law.backward(other, position) - law.backward(state, position)) == 1;
        // Behind a strong shock several variables differ by much, and Newton's method needs a guess of that kind.
        return Stream.concat(rescaled(state), rescaled(state).flatMap(LawSteadyState::rescaled))
                .filter(across)
                .flatMap(guess -> sameFlux.solve(guess, position, law.scales(state, position)).stream())
                .filter(across)
                .findFirst()
                .map(other -> sameFlux.polished(other, position, law.scales(other, position)))
                .map(other -> through(law, position, other, from, to))
                .orElseThrow(() ->
                        new IllegalArgumentException("no other state has the same flux there, so no shock can stand"));
    }

    /** The state with each variable in turn multiplied by each factor. */
    private static Stream<double[]> rescaled(double[] state) {
        List<double[]> guesses = new ArrayList<>();
        for (double factor : FACTORS) {
            for (int j = 0; j < state.length; j++) {
                double[] guess = state.clone();
                guess[j] *= factor;
                guesses.add(guess);
            }
        }
        return guesses.stream();
    }
}
