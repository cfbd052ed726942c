package org.equipoise.verification.models;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.expression.Expression;
import org.equipoise.solver.expression.Tape;
import org.equipoise.solver.laws.Law;
import org.equipoise.verification.formula.Formula;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Numbers;

/** Holds the formulas of a model file against each other, by their exact derivatives at many states. */
public final class LawAudit {
    /** The relative mismatch that is let pass. Constants may be rounded to about as many digits. */
    private static final double TOLERANCE = 1e-9;

    private static final double NUDGE = 1e-12;
    private static final int NUDGES = 6;
    private static final int FIELD_PROBES = 16;
    private static final int MOST_KEPT = 1024;
    private static final Set<List<Object>> SOUND = ConcurrentHashMap.newKeySet();

    private final ModelFile file;
    private final Law law;
    private final Linearisation linear;
    private final List<double[]> states;
    private final String setting;

    private LawAudit(ModelFile file, List<double[]> states, String setting) {
        this.file = file;
        this.states = states;
        this.setting = setting;
        law = file.law();
        linear = new Linearisation(law);
    }

    /**
     * Checks the speeds, the invariants and the inverse between two positions.
     *
     * @param known states of the case, each the primitives and then the position; may be empty
     * @throws BadInputException with the line at fault and a state that shows it
     */
    public static void requireSound(ModelFile file, double from, double to, List<double[]> known) {
        Map<String, Written> slopes = slopesForFlatFields(file, from, to);
        ModelFile varied = slopes.isEmpty() ? file : file.with(slopes);
        List<Object> key = List.of(file.law(), varied.law(), from, to, Arrays.deepToString(known.toArray()));
        if (SOUND.contains(key)) {
            return;
        }
        requireMirrorable(file);
        List<double[]> states = TrialStates.of(file, from, to, known);
        new LawAudit(file, states, "").run();
        if (!slopes.isEmpty()) {
            String setting = slopes.entrySet().stream()
                    .map(field -> field.getKey() + " = " + field.getValue().text())
                    .collect(joining(" and ", ", with ", " (the file must hold for any field)"));
            new LawAudit(varied, states, setting).run();
        }
        if (SOUND.size() > MOST_KEPT) {
            SOUND.clear();
        }
        SOUND.add(key);
    }

    /**
     * Checks that some data are a steady state between two positions.
     *
     * @throws BadInputException with a state that shows otherwise; the caller adds where the data came from
     */
    public static void requireSteady(ModelFile file, InitialData data, double from, double to) {
        new SteadinessAudit(file.law(), data).require(from, to);
    }

    private static void requireMirrorable(ModelFile file) {
        for (Written odd : file.written("odd")) {
            if (file.law().positive().contains(Expression.symbol(odd.text()))) {
                throw odd.error(
                        "'" + odd.text() + "' cannot change sign in a mirror, since it is listed under positive");
            }
        }
    }

    /** Where a field is flat, a wrong source vanishes along with the right one. So each such field gets a ripple. */
    private static Map<String, Written> slopesForFlatFields(ModelFile file, double from, double to) {
        Map<String, Written> slopes = new LinkedHashMap<>();
        file.fields().forEach((name, field) -> {
            Written written = file.writtenFields().getOrDefault(name, new Written("", "", ""));
            Tape tape = new Tape(List.<Expression>of(field, field.derivative(Law.POSITION)), List.of(Law.POSITION));
            boolean derived = Formula.namesIn(written.text()).stream().anyMatch(file.fields()::containsKey);
            for (int probe = 0; probe < FIELD_PROBES && !derived && !slopes.containsKey(name); probe++) {
                double[] values = tape.at(from + (to - from) * (probe + 0.5) / FIELD_PROBES);
                if (values[1] == 0 && Double.isFinite(values[0])) {
                    String ripple = Numbers.brief(0.1 * (values[0] == 0 ? 1 : values[0])) + "*sin("
                            + Numbers.brief((slopes.size() + 3) / (to - from)) + "*x)";
                    String text = field.isZero() ? ripple : written.text() + " + " + ripple;
                    slopes.put(name, new Written(text, written.place(), written.key()));
                }
            }
        });
        return slopes;
    }

    private void run() {
        List<double[]> regular = states.stream().filter(linear::isRegular).toList();
        if (regular.isEmpty() && setting.isEmpty()) {
            throw error("conserved", 0, "these do not determine the variables", states.get(0));
        }
        regular.forEach(this::checkSpeeds);
        checkOrder(regular);
        for (int index = 0; index < law.invariants().size(); index++) {
            checkInvariant(index, regular);
        }
        if (!law.invariants().isEmpty() && setting.isEmpty()) {
            checkInvariantsSuffice(regular);
        }
        for (int index = 0; index < law.inverse().size(); index++) {
            checkInverse(index, regular);
        }
    }

    private void checkSpeeds(double[] state) {
        if (isWrong(linear::speedMismatch, state)) {
            int index = linear.leastLikelySpeed(state);
            throw error(
                    "speeds",
                    index,
                    "these are not the eigenvalues of the flux's Jacobian; one of the two is wrong, or conserved is. "
                            + "The speeds are " + brief(linear.speeds(state)) + " but the eigenvalues are "
                            + linear.eigenvalues(state),
                    state);
        }
    }

    // Waves may overtake each other, and the order of constant speeds may depend on a constant's sign. So a list is
    // refused only if it is reversed at every state.
    private void checkOrder(List<double[]> regular) {
        int last = law.speeds().size() - 1;
        if (!regular.isEmpty()
                && !law.speeds().get(0).isNumber()
                && !law.speeds().get(last).isNumber()
                && regular.stream().map(linear::speeds).allMatch(speeds -> speeds[0] > speeds[last])) {
            double[] state = regular.get(0);
            throw error("speeds", 0, "put the slowest first; they are " + brief(linear.speeds(state)), state);
        }
    }

    private void checkInvariant(int index, List<double[]> regular) {
        for (double[] state : regular) {
            if (isWrong(near -> linear.invariantSlope(near, index).relative(), state)) {
                throw error(
                        "invariants",
                        index,
                        quoted("invariants", index)
                                + " is not constant along a steady state; it is wrong, or the source ("
                                + file.written("source").stream()
                                        .findFirst()
                                        .map(Written::place)
                                        .orElse("none")
                                + ") is. Its derivative by x is "
                                + Numbers.brief(
                                        linear.invariantSlope(state, index).value()),
                        state);
            }
        }
    }

    private void checkInvariantsSuffice(List<double[]> regular) {
        if (regular.stream().noneMatch(linear::invariantsDetermineState)) {
            throw error(
                    "invariants", 0, "these are not independent, so they do not fix a steady state", regular.get(0));
        }
        if (regular.stream().noneMatch(linear::hasSteadySlope)
                && !law.source().stream().allMatch(Expression::isZero)) {
            throw error(
                    "invariants",
                    0,
                    "one speed is always zero, so a steady state is not fixed by its value at a point. Leave them out,"
                            + " and use equilibrium = \"given\"",
                    regular.get(0));
        }
    }

    private void checkInverse(int index, List<double[]> regular) {
        for (double[] state : regular) {
            if (state[index] != 0 && isWrong(near -> inverseMismatch(near, index), state)) {
                throw error(
                        "inverse",
                        index,
                        quoted("inverse", index) + " does not undo conserved: it gives "
                                + law.variables().get(index) + " = "
                                + Numbers.brief(linear.inverse(state)[index], 10),
                        state);
            }
        }
    }

    private double inverseMismatch(double[] state, int index) {
        double found = linear.inverse(state)[index];
        return Double.isFinite(found) ? found / state[index] - 1 : 1;
    }

    /** A misprint stays as it is when the state moves by a trifle. Rounding, however badly it is amplified, does not. */
    private static boolean isWrong(ToDoubleFunction<double[]> mismatch, double[] state) {
        double found = mismatch.applyAsDouble(state);
        boolean wrong = Math.abs(found) > TOLERANCE;
        for (int nudge = 1; wrong && nudge <= NUDGES; nudge++) {
            double[] near = state.clone();
            for (int i = 0; i < near.length; i++) {
                near[i] *= 1 + NUDGE * StrictMath.sin(nudge * (i + 1.7));
            }
            wrong = Math.abs(mismatch.applyAsDouble(near) - found) < 0.01 * Math.abs(found);
        }
        return wrong;
    }

    private String quoted(String key, int index) {
        return "\"" + file.written(key).get(index).text() + "\"";
    }

    private BadInputException error(String key, int index, String problem, double[] state) {
        return file.written(key).get(index).error(problem + ", at " + TrialStates.describe(law, state) + setting);
    }

    private static String brief(double[] values) {
        return Arrays.stream(values).mapToObj(value -> Numbers.brief(value, 10)).collect(joining(", "));
    }
}
