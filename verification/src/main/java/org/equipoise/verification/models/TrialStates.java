package org.equipoise.verification.models;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.equipoise.solver.expression.Expression;
import org.equipoise.solver.expression.Tape;
import org.equipoise.solver.laws.Law;
import org.equipoise.verification.io.Numbers;

/**
 * The states at which a model file is checked, each the primitives and then the position. A file need not declare all
 * its bounds, so they stay where nearly any law holds: below 1 in size, or a little inside the case's own states.
 */
final class TrialStates {
    private static final int WANTED = 48;
    private static final int TRIES_PER_SIZE = 100;
    private static final double[] SIZES = {1, 10, 0.01, 1e3, 1e-5, 1e6};
    private static final List<String> NEEDED = List.of("positive", "conserved", "flux", "source", "speeds");

    private final ModelFile file;
    private final Law law;
    private final List<Tape> tapes;
    private final Random random = new Random(1);

    private TrialStates(ModelFile file) {
        this.file = file;
        law = file.law();
        tapes = List.of(law.positive(), law.conserved(), law.flux(), law.source(), law.speeds()).stream()
                .map(formulas -> new Tape(formulas, law.arguments()))
                .toList();
    }

    /** At least one admissible state, the same on every call. */
    static List<double[]> of(ModelFile file, double from, double to, List<double[]> known) {
        return new TrialStates(file).draw(from, to, known);
    }

    static String describe(Law law, double[] state) {
        return IntStream.range(0, state.length)
                .mapToObj(i -> law.arguments().get(i) + " = " + Numbers.brief(state[i], 10))
                .collect(joining(", "));
    }

    private List<double[]> draw(double from, double to, List<double[]> known) {
        List<double[]> tried = new ArrayList<>();
        List<double[]> states = new ArrayList<>();
        for (int trial = 0; trial < TRIES_PER_SIZE * SIZES.length && states.size() < WANTED; trial++) {
            double size = states.isEmpty() ? SIZES[trial / TRIES_PER_SIZE] : sizeOf(states.get(0));
            double[] state = new double[law.size() + 1];
            Arrays.setAll(state, i -> i < law.size() ? generic(i, size) : 0);
            state[law.size()] = Math.min(to, Math.max(from, short3(from + (to - from) * random.nextDouble())));
            if (!(from < state[law.size()] && state[law.size()] < to)) {
                state[law.size()] = from + (to - from) * random.nextDouble();
            }
            tried.add(state);
            if (firstFault(state) == NEEDED.size()) {
                states.add(state);
            }
        }
        for (double[] state : known) {
            double[] inside = state.clone();
            Arrays.setAll(inside, i -> i < law.size() ? state[i] * (1 - 0.3 * random.nextDouble()) : state[i]);
            List.of(state, inside).stream()
                    .filter(candidate -> firstFault(candidate) == NEEDED.size())
                    .forEach(states::add);
        }
        if (states.isEmpty()) {
            throw noState(tried);
        }
        return states;
    }

    /** The least of the sizes that covers a state. */
    private double sizeOf(double[] state) {
        double largest =
                Arrays.stream(state, 0, law.size()).map(Math::abs).max().orElseThrow();
        return Arrays.stream(SIZES).filter(size -> size > largest).min().orElseThrow();
    }

    private double generic(int variable, double size) {
        String name = law.variables().get(variable);
        boolean bounded = law.positive().contains(Expression.symbol(name));
        boolean signed = law.odd().contains(name)
                || (!bounded && (law.size() == 1 || !law.positive().isEmpty()));
        // Where the first size has failed, a velocity may still have to be small.
        double scale = size > 1 && !bounded && random.nextBoolean() ? 1 : size;
        return short3((signed && random.nextBoolean() ? -scale : scale) * (0.1 + 0.85 * random.nextDouble()));
    }

    /** Three digits make a state that a reader can try by hand. */
    private static double short3(double value) {
        return new BigDecimal(value).round(new MathContext(3)).doubleValue();
    }

    /** The place in {@link #NEEDED} of the first list that rules a state out, or else that list's size. */
    private int firstFault(double[] state) {
        int list = 0;
        while (list < NEEDED.size() && faultyItem(list, state) < 0) {
            list++;
        }
        return list;
    }

    private int faultyItem(int list, double[] state) {
        double[] values = tapes.get(list).at(state);
        return IntStream.range(0, values.length)
                .filter(i -> !Double.isFinite(values[i]) || (list == 0 && values[i] <= 0))
                .findFirst()
                .orElse(-1);
    }

    private RuntimeException noState(List<double[]> tried) {
        int list = tried.stream().mapToInt(this::firstFault).max().orElseThrow();
        double[] state = tried.stream()
                .filter(candidate -> firstFault(candidate) == list)
                .findFirst()
                .orElseThrow();
        int item = faultyItem(list, state);
        Written written = file.written(NEEDED.get(list)).get(item);
        return written.error("no admissible state was found on the mesh: \"" + written.text() + "\" is "
                + Numbers.brief(tapes.get(list).at(state)[item]) + " at " + describe(law, state));
    }
}
