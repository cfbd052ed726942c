package org.equipoise.verification.theory.laws;

import static org.equipoise.verification.theory.laws.LevelSet.largestShare;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.verification.theory.Draws;
import org.equipoise.verification.theory.Variable;

/**
 * An interval on which a law is defined, smooth and not stiff, and a typical state there. A model file names neither,
 * so they are found by trial.
 */
@SuppressWarnings("ArrayRecordComponent") // Habitats are never compared by value.
record Habitat(BalanceLaw law, double from, double to, double[] typical) {
    /** The share of the interval that lies beyond each end and must be as good, for the ghost cells. */
    static final double MARGIN = 0.125;

    private static final double[][] USUAL_INTERVALS = {
        {0, 1}, {1, 2}, {4, 6}, {16, 24}, {100, 150}, {-2, -1}, {0.01, 0.02}, {1e3, 2e3}, {1e5, 2e5}, {1e7, 2e7}
    };
    /** A law in physical units may be mild only far from those, as a star's wind is. */
    private static final double[] REMOTE_STARTS = {1e9, 1e11, 1e13, 1e15, 1e18, 1e21, 1e24, 1e-4, 1e-6, 1e-9, 1e-12};

    private static final double[] USUAL_VALUES = {1, 0.3, 3, 0.1, 10, 0.01, 100, 1e-4, 1e4};
    private static final int RANDOM_STATES = 200;
    private static final int PROBES = 16;
    private static final int FINE_PROBES = 128;

    /** Fourth differences of this share of a formula's size still leave a dozen probes to each of its features. */
    private static final double ROUGH = 1e-3;

    private static final double LARGEST_STRAIN = 0.5;

    /** Below this the source does so little that a scheme which mishandles it could pass. */
    private static final double LEAST_STRAIN = 0.05;

    /** On an interval that is a smaller share of its distance from 0, the rounding of positions shows. */
    private static final double NARROW = 0.01;

    /**
     * Tries the preferred intervals and states first, then parts of those intervals, and then some usual ones.
     *
     * @throws IllegalArgumentException if none will do
     */
    static Habitat of(BalanceLaw law, List<double[]> preferred, List<double[]> hints) {
        List<double[]> states = new ArrayList<>(hints);
        states.addAll(guesses(law));
        List<double[]> usual = List.of(USUAL_INTERVALS);
        Stream<double[]> remote = Arrays.stream(REMOTE_STARTS).mapToObj(start -> new double[] {start, 2 * start});
        return among(Stream.concat(preferred.stream(), parts(preferred).stream()), law, states)
                .findFirst()
                .or(() -> among(Stream.concat(usual.stream(), remote), law, states)
                        .filter(Habitat::isNatural)
                        .findFirst()
                        .map(Habitat::widened))
                .or(() -> among(Stream.concat(usual.stream(), parts(usual).stream()), law, states)
                        .findFirst())
                .orElseThrow(() -> new IllegalArgumentException("no interval and state were found on which the model"
                        + " is defined and smooth; name it in a case, whose mesh and data show some"));
    }

    private static Stream<Habitat> among(Stream<double[]> intervals, BalanceLaw law, List<double[]> states) {
        return intervals
                .flatMap(ends -> states.stream()
                        .map(state -> new Habitat(law, ends[0], ends[1], state))
                        .filter(habitat -> habitat.holds(habitat.typical))
                        .limit(1))
                .filter(Habitat::isSmooth)
                .map(habitat -> habitat.relaxed(LARGEST_STRAIN));
    }

    private static List<double[]> parts(List<double[]> intervals) {
        List<double[]> parts = new ArrayList<>();
        for (int count = 2; count <= 16; count *= 2) {
            for (double[] ends : intervals) {
                double length = (ends[1] - ends[0]) / count;
                IntStream.range(0, count)
                        .forEach(i -> parts.add(new double[] {ends[0] + i * length, ends[0] + (i + 1) * length}));
            }
        }
        return parts;
    }

    private static List<double[]> guesses(BalanceLaw law) {
        List<double[]> states = new ArrayList<>();
        for (double value : USUAL_VALUES) {
            states.add(IntStream.range(0, law.size())
                    .mapToDouble(j -> law.odd().contains(j) ? Draws.rounded(value / 4) : value)
                    .toArray());
        }
        Draws draws = new Draws(1);
        for (int i = 0; i < RANDOM_STATES; i++) {
            double range = StrictMath.pow(10, 1 + i / 40.0);
            states.add(law.variables().stream()
                    .mapToDouble(variable -> draws.logUniform(1 / range, range)
                            * (variable.range() == Variable.Range.REAL && draws.oneIn(4) ? -1 : 1))
                    .toArray());
        }
        return states;
    }

    double length() {
        return to - from;
    }

    double middle() {
        return (from + to) / 2;
    }

    /** Evenly spread over the interval and its margins. */
    DoubleStream positions(int intervals) {
        return IntStream.rangeClosed(0, intervals)
                .mapToDouble(i -> from + length() * ((1 + 2 * MARGIN) * i / intervals - MARGIN));
    }

    DoubleStream positions() {
        return positions(PROBES);
    }

    Habitat with(BalanceLaw other) {
        return new Habitat(other, from, to, typical);
    }

    Habitat halved() {
        return new Habitat(law, from + length() / 4, to - length() / 4, typical);
    }

    /** Whether a state is inside the model's range everywhere, and has a wave that moves. */
    boolean holds(double[] state) {
        return positions()
                .allMatch(x -> law.isInterior(state, x)
                        && law.fastest(state, x) > 0
                        && BalanceLaw.isFinite(law.source(state, x))
                        && Math.abs(law.conserved().near(state, x).jacobian().determinant()) > 0);
    }

    private boolean isSmooth() {
        double[] sizes = law.conservedSizes(typical, middle());
        double speed = law.fastest(typical, middle());
        // A field that only jumps has the derivative zero, so the invariants alone show its step.
        return isUnbroken(law.invariants())
                && isSmooth(law.conserved(), sizes, 1)
                && isSmooth(law.flux(), sizes, speed)
                && isSmooth(law.source(), sizes, speed / length());
    }

    private boolean isUnbroken(FormulaList formulas) {
        double[] sides = formulas.sides(typical, middle());
        return positions(FINE_PROBES).allMatch(x -> Arrays.equals(formulas.sides(typical, x), sides));
    }

    private boolean isSmooth(FormulaList formulas, double[] sizes, double factor) {
        if (!isUnbroken(formulas)) {
            return false;
        }
        double[][] values =
                positions(FINE_PROBES).mapToObj(x -> formulas.at(typical, x)).toArray(double[][]::new);
        return IntStream.range(0, sizes.length).allMatch(k -> {
            double[] f = Arrays.stream(values).mapToDouble(row -> row[k]).toArray();
            double size = Math.max(
                    factor * sizes[k], Arrays.stream(f).map(Math::abs).max().orElseThrow());
            return IntStream.range(4, f.length)
                    .allMatch(i ->
                            Math.abs(f[i] - 4 * f[i - 1] + 6 * f[i - 2] - 4 * f[i - 3] + f[i - 4]) <= ROUGH * size);
        });
    }

    /** Narrows the interval until a wave crosses it before the source has done much. */
    Habitat relaxed(double strain) {
        Habitat habitat = this;
        while (habitat.strain() > strain && habitat.length() > 1e-6 * Math.abs(middle())) {
            habitat = habitat.halved();
        }
        return habitat;
    }

    /** Where the speeds come in reverse order, as inside a horizon, the file was not meant to hold. */
    private boolean isNatural() {
        double[] speeds = law.speeds().at(typical, middle());
        return length() >= NARROW * Math.abs(middle()) && speeds[0] <= speeds[speeds.length - 1];
    }

    /** Lengthens the interval while the source does too little across it, and more across a longer one. */
    private Habitat widened() {
        double strain = strain();
        Habitat wider = new Habitat(law, from, to + length(), typical);
        if (strain >= LEAST_STRAIN || strain < 1e-12 || !wider.holds(typical) || !wider.isSmooth()) {
            return this;
        }
        double more = wider.strain();
        return more > 1.5 * strain && more <= LARGEST_STRAIN ? wider.widened() : this;
    }

    /**
     * How far the source and the fields change a typical state while a wave crosses a quarter of the interval, as a
     * share of its leeway. It is 0 if constant states are the only steady ones.
     */
    double strain() {
        double[] leeway = law.leeway(typical, middle());
        FormulaList.Local centre = law.conserved().near(typical, middle());
        double[] units = moved(centre, leeway);
        return positions()
                .map(x -> {
                    FormulaList.Local source = law.source().near(typical, x);
                    double[] change = moved(source, leeway);
                    double[] ofFlux = law.flux().near(typical, x).byPosition();
                    double[] conserved = law.conserved(typical, x);
                    double time = length() / 4 / law.fastest(typical, x);
                    Arrays.setAll(
                            change,
                            k -> time * (change[k] + Math.abs(source.values()[k]) + Math.abs(ofFlux[k]))
                                    + Math.abs(conserved[k] - centre.values()[k]));
                    return largestShare(change, units);
                })
                .max()
                .orElseThrow();
    }

    /** How far each formula moves if every variable moves by its leeway. */
    private static double[] moved(FormulaList.Local local, double[] leeway) {
        return Arrays.stream(local.slopes())
                .mapToDouble(row -> IntStream.range(0, leeway.length)
                        .mapToDouble(j -> Math.abs(row[j]) * leeway[j])
                        .reduce(0, Double::sum))
                .toArray();
    }

    /** The time that the fastest wave of a state takes to cross the interval. */
    double crossing(double[] state) {
        return length() / positions().map(x -> law.fastest(state, x)).max().orElseThrow();
    }

    /** A state at random, ever further from the typical one as the attempts go on. */
    double[] draw(Draws draws, int attempt) {
        double reach = 2 + attempt / 10.0;
        double[] state = law.leeway(typical, middle());
        Arrays.setAll(
                state,
                j -> Draws.rounded(
                        law.variables().get(j).range() == Variable.Range.NOT_NEGATIVE
                                ? typical[j] * draws.logUniform(1 / reach, reach)
                                : typical[j] + state[j] * draws.uniform(-reach, reach)));
        return state;
    }

    /** The typical state, and then those that differ from it ever more in one variable. */
    Stream<double[]> neighbours() {
        double[] leeway = law.leeway(typical, middle());
        int sides = 2 * typical.length;
        return Stream.concat(Stream.of(typical), IntStream.range(0, 16 * sides).mapToObj(i -> {
            double[] state = typical.clone();
            int j = i % sides / 2;
            int eighths = (i % 2 == 0 ? 1 : -1) * (1 + i / sides);
            state[j] = Draws.rounded(state[j] + eighths * leeway[j] / 8);
            return state;
        }));
    }

    boolean hasWavesBothWays(double[] state) {
        long backward = law.backward(state, middle());
        return backward > 0 && backward < law.speeds().size();
    }

    /** Whether no wave turns round if a variable changes by a share of its leeway. One may stand still throughout. */
    boolean isClearOfSonic(double[] state, double share) {
        double[] speeds = law.speeds().at(state, middle());
        double[] leeway = law.leeway(state, middle());
        return IntStream.range(0, 2 * state.length).allMatch(probe -> {
            double[] changed = state.clone();
            changed[probe / 2] += (probe % 2 == 0 ? share : -share) * leeway[probe / 2];
            return DoubleStream.of(from, middle(), to).allMatch(x -> {
                double[] after = law.speeds().at(changed, x);
                return IntStream.range(0, speeds.length).allMatch(k -> speeds[k] == 0 || speeds[k] * after[k] > 0);
            });
        });
    }
}
