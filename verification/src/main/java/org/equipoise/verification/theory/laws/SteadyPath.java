package org.equipoise.verification.theory.laws;

import static org.equipoise.verification.theory.laws.LevelSet.largestShare;
import static org.equipoise.verification.theory.laws.LevelSet.moved;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.equipoise.verification.theory.Variable;

/**
 * Follows a steady state from one point, in steps that shorten towards a sonic point. With invariants it keeps their
 * values. Without them it integrates F_x = S, and ends at a sonic point.
 */
final class SteadyPath {
    /** Invariants within 1e-12 of the critical ones come this near a sonic point, and count as passing through it. */
    static final double SONIC = 1e-6;

    /** Nearer than this, Newton's method in doubles leaves a node too rough to interpolate from. */
    static final double NEARLY_SONIC = 1e-3;

    private static final double LONGEST_STEP = 1.0 / 64;
    private static final double SHORTEST_STEP = 1e-15;
    private static final double LARGEST_CHANGE = 0.1;
    private static final double INTEGRATION_ERROR = 1e-14;
    private static final double LARGEST_DEFECT = 1e-11;
    private static final int MOST_NODES = 20_000;

    /**
     * A point of the path.
     *
     * @param clearance how far the state is from being sonic
     */
    @SuppressWarnings("ArrayRecordComponent") // Nodes are never compared by value.
    record Node(double position, double[] state, double[] scales, double clearance) {}

    private final BalanceLaw law;
    private final boolean integrates;
    private final LevelSet level;
    private final double[] startScales;
    private final double from;
    private final double to;
    private final Node start;

    /** The ends of the mesh set the steps. */
    SteadyPath(BalanceLaw law, double position, double[] state, double from, double to) {
        this.law = law;
        this.from = from;
        this.to = to;
        integrates = law.invariants().size() == 0;
        level = new LevelSet(law, integrates ? law.flux() : law.invariants(), state, position);
        startScales = law.scales(state, position);
        start = node(position, state.clone());
    }

    private Node node(double position, double[] state) {
        double[] scales = law.scales(state, position);
        for (int j = 0; j < scales.length; j++) {
            // A variable that may pass through 0 must not take its scale with it.
            boolean signed = law.variables().get(j).range() != Variable.Range.NOT_NEGATIVE;
            scales[j] = signed ? Math.max(scales[j], startScales[j]) : scales[j];
        }
        return new Node(position, state, scales, level.clearance(state, position, scales));
    }

    /** The nodes from the start up to a position, or up to where the state ends. */
    List<Node> towards(double end) {
        List<Node> nodes = new ArrayList<>(List.of(start));
        double direction = Math.signum(end - start.position);
        double step = LONGEST_STEP * (to - from) / 64;
        Node last = start;
        while (direction * (end - last.position) > 0 && nodes.size() < MOST_NODES) {
            boolean sonic = !(last.clearance >= SONIC);
            double position = direction * (end - last.position) <= step ? end : last.position + direction * step;
            double shortest = SHORTEST_STEP * (to - from + Math.abs(position));
            boolean stuck = step / 2 < shortest;
            Optional<Node> next = sonic ? leap(nodes, direction) : advance(last, position);
            if (next.isEmpty() && stuck && !sonic) {
                next = overJump(last, position + direction * shortest);
            }
            if (next.isEmpty()) {
                step /= 2;
                if (sonic || stuck) {
                    break;
                }
                continue;
            }
            double taken = Math.abs(next.get().position - last.position);
            double fall = last.clearance - next.get().clearance;
            last = next.get();
            nodes.add(last);
            // Beyond the mesh only ghost cells ask for the state, so the steps may grow there.
            double longest =
                    LONGEST_STEP * (to - from) + Math.max(0, Math.max(from - last.position, last.position - to)) / 2;
            step = Math.min(longest, Math.min(2 * taken, fall > 0 ? 0.5 * taken * last.clearance / fall : longest));
        }
        return nodes;
    }

    private Optional<Node> advance(Node last, double position) {
        Optional<double[]> state =
                integrates ? integrate(last, position) : level.solve(last.state, position, last.scales);
        return state.filter(found -> largestShare(moved(found, -1, last.state), last.scales) <= LARGEST_CHANGE)
                .map(found -> node(
                        position,
                        integrates || last.clearance > NEARLY_SONIC
                                ? found
                                : level.polished(found, position, last.scales)))
                .filter(node -> node.clearance >= last.clearance / 4);
    }

    /** Where a field jumps, the state keeps its invariants and its side of the sonic point, as the scheme's does. */
    private Optional<Node> overJump(Node last, double position) {
        double[] sides = law.invariants().sides(last.state, last.position);
        return Arrays.equals(sides, law.invariants().sides(last.state, position))
                ? Optional.empty()
                : level.solve(last.state, position, last.scales).map(found -> node(position, found));
    }

    /**
     * Steps over a sonic point to the other branch, so that the state is smooth there. From a start that is itself
     * sonic, it takes the flow that speeds up through it, since the other would steepen into a shock.
     */
    private Optional<Node> leap(List<Node> nodes, double direction) {
        Node last = nodes.get(nodes.size() - 1);
        double[] speeds = law.speeds().at(last.state, last.position);
        int wave = IntStream.range(0, speeds.length)
                .boxed()
                .min(Comparator.comparingDouble(k -> Math.abs(speeds[k])))
                .orElseThrow();
        double sign = nodes.size() == 1 ? direction : -Math.signum(speeds[wave]);
        double length = to - from;
        for (double gap = 1e-8 * length; !integrates && gap < 1e-2 * length; gap *= 4) {
            double position = last.position + direction * gap;
            for (double[] guess : around(last)) {
                Optional<Node> found = Optional.of(guess)
                        .filter(state -> law.speeds().at(state, position)[wave] * sign > 0)
                        .flatMap(state -> level.solve(state, position, last.scales))
                        .map(state -> node(position, level.polished(state, position, last.scales)))
                        .filter(node -> node.clearance >= 2 * SONIC && isBridged(last, node));
                if (found.isPresent()) {
                    return found;
                }
            }
        }
        return Optional.empty();
    }

    private static List<double[]> around(Node node) {
        List<double[]> guesses = new ArrayList<>();
        for (int j = 0; j < node.state.length; j++) {
            for (double share : new double[] {1e-3, -1e-3}) {
                double[] guess = node.state.clone();
                guess[j] += share * node.scales[j];
                guesses.add(guess);
            }
        }
        return guesses;
    }

    private boolean isBridged(Node one, Node other) {
        double middle = (one.position + other.position) / 2;
        return level.defect(between(one, other, middle), middle, one.scales) <= LARGEST_DEFECT;
    }

    /** The state at a position between two neighbouring nodes. */
    double[] between(Node one, Node other, double position) {
        if (integrates) {
            return twoSteps(one, position);
        }
        double share = (position - one.position) / (other.position - one.position);
        double[] guess = moved(one.state, share, moved(other.state, -1, one.state));
        if (Math.min(one.clearance, other.clearance) < SONIC) {
            return level.projected(guess, position, one.scales);
        }
        return level.solve(guess, position, one.scales)
                .map(state -> level.polished(state, position, one.scales))
                .orElseGet(() -> Arrays.stream(guess).map(any -> Double.NaN).toArray());
    }

    private Optional<double[]> integrate(Node last, double position) {
        double[] state = twoSteps(last, position);
        double[] rougher = rungeKutta(last.state, last.position, position - last.position);
        // A kink in a field is passed with a step so short that its error is rounding.
        boolean accurate = largestShare(moved(state, -1, rougher), last.scales) <= 16 * INTEGRATION_ERROR;
        return Optional.of(state).filter(found -> accurate && law.isInterior(found, position));
    }

    private double[] twoSteps(Node last, double position) {
        double half = (position - last.position) / 2;
        return rungeKutta(rungeKutta(last.state, last.position, half), last.position + half, half);
    }

    private double[] rungeKutta(double[] state, double position, double step) {
        double[] first = slope(state, position);
        double[] second = slope(moved(state, step / 2, first), position + step / 2);
        double[] third = slope(moved(state, step / 2, second), position + step / 2);
        double[] fourth = slope(moved(state, step, third), position + step);
        return moved(state, step / 6, moved(moved(first, 1, fourth), 2, moved(second, 1, third)));
    }

    private double[] slope(double[] state, double position) {
        FormulaList.Local flux = law.flux().near(state, position);
        return flux.jacobian().solve(moved(law.source(state, position), -1, flux.byPosition()));
    }
}
