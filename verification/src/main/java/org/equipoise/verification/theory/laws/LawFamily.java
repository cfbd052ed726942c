package org.equipoise.verification.theory.laws;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equipoise.solver.Mesh;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.theory.Draws;
import org.equipoise.verification.theory.SteadyFamily;
import org.equipoise.verification.theory.SteadyState;

/** Steady states of a model file: at rest, and with each number of waves running backward in turn. */
record LawFamily(Habitat habitat, LawTerrain terrain, Draws draws) implements SteadyFamily {
    private static final int MOST_DRAWS = 300;

    /** After this many draws the wanted kind of flow is taken not to exist, and any kind will do. */
    private static final int CHOOSY_DRAWS = 150;

    private static final int MOST_HALVINGS = 8;

    /** A state stays at least this share of its leeway from a sonic point. */
    private static final double CLEAR = 0.1;

    /** A state through the middle of a place, which some fields shape. */
    @SuppressWarnings("ArrayRecordComponent") // Draws are never compared by value.
    record Drawn(Habitat place, Map<String, String> fields, double[] state, double crossing) {}

    @Override
    public Member member(int index, double crossings) {
        BalanceLaw law = habitat.law();
        int waves = law.speeds().size();
        int turn = index % (waves + (law.odd().isEmpty() || waves == 1 ? 1 : 2));
        Drawn drawn = draw(turn, CLEAR)
                .orElseThrow(() -> new IllegalArgumentException(
                        "no smooth steady state was found; are the invariants independent?"));
        Habitat place = drawn.place();
        boolean atRest = !law.odd().isEmpty() && law.odd().stream().allMatch(j -> drawn.state()[j] == 0);

        return new Member(
                atRest ? "at rest" : backward(drawn.state()) + " of " + waves + " waves backward",
                drawn.fields(),
                new Mesh(place.from(), place.to(), draws.cells()),
                draws.oneIn(2),
                crossings * drawn.crossing(),
                SteadyFamily.smooth(point(law, place.middle(), drawn.state())));
    }

    static String point(BalanceLaw law, double position, double[] state) {
        return IntStream.range(0, state.length)
                .mapToObj(j -> ", \"" + law.variables().get(j).name() + "\" = " + Numbers.exact(state[j]))
                .collect(Collectors.joining("", "x = " + Numbers.exact(position), ""));
    }

    /**
     * @param backward how many waves should run backward; more than there are asks for a state at rest
     * @param clear the share of its leeway by which the state stays away from sonic points
     */
    Optional<Drawn> draw(int backward, double clear) {
        boolean rest = backward > habitat.law().speeds().size();
        for (int attempt = 0; attempt < MOST_DRAWS; attempt++) {
            boolean choosy = attempt < CHOOSY_DRAWS;
            double[] state = habitat.draw(draws, attempt % CHOOSY_DRAWS);
            if (rest && attempt < MOST_HALVINGS) {
                habitat.law().odd().forEach(j -> state[j] = 0);
            }
            if ((rest || !choosy || backward(state) == backward)
                    && habitat.holds(state)
                    && habitat.isClearOfSonic(state, clear)) {
                Optional<Drawn> drawn = resolved(state, 1);
                if (drawn.isPresent()) {
                    return drawn;
                }
            }
        }
        return Optional.empty();
    }

    private long backward(double[] state) {
        return habitat.law().backward(state, habitat.middle());
    }

    /** Lowers the bumps, and then narrows the interval too, until the state is mild all the way across. */
    Optional<Drawn> resolved(double[] state, double share) {
        double centre = draws.uniform(0.3, 0.7);
        double width = draws.uniform(0.2, 0.4);
        Habitat place = habitat;
        for (int halving = 0; halving < MOST_HALVINGS; halving++) {
            Map<String, String> fields = terrain.bumps(place, centre, width, Math.scalb(1.0, -halving));
            Habitat shaped = terrain.over(fields, place);
            OptionalDouble fastest = shaped.holds(state) ? fastestIfMild(shaped, state, share) : OptionalDouble.empty();
            if (fastest.isPresent()) {
                return Optional.of(new Drawn(shaped, fields, state, place.length() / fastest.getAsDouble()));
            }
            place = fields.isEmpty() || halving > 1 ? place.halved() : place;
        }
        return Optional.empty();
    }

    /** Empty unless the steady state stays within a share of its leeway, and no speed halves or doubles. */
    private static OptionalDouble fastestIfMild(Habitat place, double[] state, double share) {
        BalanceLaw law = place.law();
        SteadyState steady = LawSteadyState.through(law, place.middle(), state, place.from(), place.to());
        double[] leeway = law.leeway(state, place.middle());
        double[] speeds = law.speeds().at(state, place.middle());
        boolean mild = place.positions().allMatch(x -> {
            double[] there = steady.at(x);
            double[] moving = law.speeds().at(there, x);
            return LevelSet.largestShare(LevelSet.moved(there, -1, state), leeway) <= share
                    && IntStream.range(0, speeds.length)
                            .allMatch(
                                    k -> speeds[k] == 0 || (moving[k] / speeds[k] > 0.5 && moving[k] / speeds[k] < 2));
        });
        return mild ? place.positions().map(x -> law.fastest(steady.at(x), x)).max() : OptionalDouble.empty();
    }
}
