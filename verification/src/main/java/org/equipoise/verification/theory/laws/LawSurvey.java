package org.equipoise.verification.theory.laws;

import static org.equipoise.verification.theory.laws.LawTerrain.number;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.Mesh;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.models.ModelFile;
import org.equipoise.verification.theory.Draws;
import org.equipoise.verification.theory.SteadyFamily;

/** Makes up problems that suit a model file, from nothing but its formulas. */
public final class LawSurvey {
    /** Manufactured and mirrored flows stay this share of their leeway from a sonic point, if they can. */
    private static final double CLEAR = 0.4;

    private static final int MOST_DRAWS = 100;

    /** Hard data bring a positive formula down to this share of its usual value. */
    private static final double THIN = 0.01;

    /** The {@linkplain Habitat#strain strain} of the usual bumps. */
    private static final double BUMPS = 0.25;

    /** Under this strain a steady state is less steep than a manufactured ramp. */
    private static final double GENTLE = 0.02;

    private final ModelFile file;
    private final Habitat habitat;
    private final LawTerrain terrain;
    private final double[] state;

    /**
     * A problem, as the tables of a case file give it.
     *
     * @param crossing the time that the fastest wave takes to cross the mesh
     * @param pieces the {@code [[initial]]} tables, in TOML
     * @param leeway the size of a large change in the variable that shows waves best
     */
    public record Scene(
            Map<String, String> fields, double from, double to, double crossing, String pieces, double leeway) {}

    private LawSurvey(ModelFile file, List<double[]> intervals, List<double[]> hints) {
        this(file, Habitat.of(LawTheory.equationsOf(file.law()), intervals, hints), BUMPS);
    }

    private LawSurvey(ModelFile file, Habitat habitat, double bumps) {
        this.file = file;
        this.habitat = habitat;
        terrain = new LawTerrain(file, habitat, bumps);
        Habitat bumped = bumped();
        Draws draws = new Draws(1);
        Stream<double[]> drawn = IntStream.range(0, MOST_DRAWS).mapToObj(attempt -> habitat.draw(draws, attempt / 4));
        Predicate<double[]> usable = each -> moves(each) && bumped.holds(each);
        // In a supersonic flow, limiting each conserved variable by itself can be unstable, and then shows no order.
        Stream<double[]> subsonic = DoubleStream.of(CLEAR, CLEAR / 2, CLEAR / 8)
                .limit(habitat.law().invariants().size() > 0 ? 2 : 3)
                .boxed()
                .flatMap(share -> habitat.neighbours()
                        .filter(each -> bumped.hasWavesBothWays(each) && bumped.isClearOfSonic(each, share))
                        .filter(usable)
                        .limit(1));
        state = subsonic.findFirst()
                .or(() -> Stream.concat(habitat.neighbours(), drawn)
                        .filter(usable)
                        .filter(each -> bumped.isClearOfSonic(each, CLEAR))
                        .findFirst())
                .orElse(habitat.typical());
    }

    /**
     * Surveys a model that no case gives an interval or data.
     *
     * @throws IllegalArgumentException if no interval and state are found on which the model is defined
     */
    public static LawSurvey of(ModelFile file) {
        return new LawSurvey(file, List.of(), List.of());
    }

    /** Prefers a case's own interval and states. */
    public static LawSurvey of(ModelFile file, Mesh mesh, InitialData data) {
        return new LawSurvey(
                file,
                List.of(new double[] {mesh.innerRadius(), mesh.outerRadius()}),
                DoubleStream.of(0.5, 0.25, 0.75)
                        .mapToObj(share -> data.at(mesh.innerRadius() + share * mesh.length()))
                        .toList());
    }

    /**
     * The same survey on a shorter interval and with lower bumps. There a manufactured ramp is steeper than the steady
     * states, so its distance from them has no extrema for a limiter to clip.
     */
    public LawSurvey gentle() {
        return new LawSurvey(file, habitat.relaxed(GENTLE), GENTLE);
    }

    private Habitat bumped() {
        return terrain.over(bumps(), habitat);
    }

    private Map<String, String> bumps() {
        return terrain.bumps(habitat, 0.45, 0.3, 1);
    }

    private boolean moves(double[] each) {
        return habitat.law().odd().stream().allMatch(j -> each[j] != 0);
    }

    /** Whether there are steady states other than constants, which any scheme keeps. */
    public boolean hasBalance() {
        return bumped().strain() > 0;
    }

    public SteadyFamily family(Draws draws) {
        return new LawFamily(habitat, terrain, draws);
    }

    /** A smooth steady state over bumps, with waves both ways if the law has such. */
    public Optional<Scene> steady() {
        BalanceLaw law = habitat.law();
        LawFamily family = new LawFamily(habitat, terrain, new Draws(1));
        // The lower the bumps, the less the state may vary.
        return Optional.of(state)
                .filter(each -> habitat.isClearOfSonic(each, CLEAR / 8))
                .flatMap(each -> family.resolved(each, terrain.strain() / BUMPS / 2))
                .or(() -> family.draw(law.speeds().size() / 2, CLEAR / 2))
                .map(drawn -> scene(
                        drawn.fields(),
                        drawn.place(),
                        drawn.state(),
                        SteadyFamily.smooth(LawFamily.point(law, drawn.place().middle(), drawn.state()))));
    }

    /** A constant state over bumps. */
    public Scene constant() {
        return scene(bumps(), bumped(), state, "[" + piece(j -> number(state[j])) + "]");
    }

    /** Smooth periodic waves, over the file's own fields. */
    public Scene waves() {
        return waves(Map.of());
    }

    public Scene wavesOverBumps() {
        return waves(bumps());
    }

    /** Waves over level fields, or over periodic ripples in them. Empty if the file holds for no such fields. */
    public Optional<Scene> periodicWaves(boolean rippled) {
        Map<String, String> fields = terrain.levelled(rippled ? 1 : 0);
        return terrain.sound(fields).map(any -> waves(fields));
    }

    private Scene waves(Map<String, String> fields) {
        double[] leeway = habitat.law().leeway(state, habitat.middle());
        String angle = "2*pi*(x - " + number(habitat.from()) + ")/" + number(habitat.length());
        String piece = piece(j -> number(state[j]) + " + " + number(Draws.rounded(CLEAR / 2 * leeway[j] / state.length))
                + "*sin(" + angle + " + " + (j + 1) + ")");
        return scene(fields, terrain.over(fields, habitat), state, "[" + piece + "]");
    }

    /** Jumps to states at the edge of what the model admits, and a flow that parts. Empty if there is no such edge. */
    public Optional<Scene> hardData() {
        Map<String, String> level = terrain.levelled(0);
        Map<String, String> fields = terrain.sound(level).isPresent() ? level : Map.of();
        Habitat place = terrain.over(fields, habitat);
        BalanceLaw law = place.law();
        List<double[]> states = new ArrayList<>(List.of(state));
        for (int probe = 0; probe < 2 * state.length; probe++) {
            edge(place, probe / 2, probe % 2 == 0 ? -1 : 1).ifPresent(edge -> states.addAll(List.of(edge, state)));
        }
        if (states.size() == 1) {
            return Optional.empty();
        }
        double[] parting = state.clone();
        double[] leeway = law.leeway(state, place.middle());
        law.odd().forEach(j -> parting[j] = Draws.rounded(Math.abs(state[j]) + leeway[j] / 2));
        if (!law.odd().isEmpty() && place.holds(parting) && place.holds(law.mirrored(parting))) {
            states.addAll(List.of(law.mirrored(parting), parting));
        }
        String pieces = IntStream.range(0, states.size())
                .mapToObj(i -> piece(j -> number(states.get(i)[j]))
                        .replaceFirst(
                                "\\{",
                                i == states.size() - 1
                                        ? "{"
                                        : "{ until = "
                                                + Numbers.exact(place.from() + place.length() * (i + 1) / states.size())
                                                + ","))
                .collect(Collectors.joining(", ", "[", "]"));
        return states.stream()
                .min(Comparator.comparingDouble(place::crossing))
                .map(fast -> scene(fields, place, fast, pieces));
    }

    /** The state, with one variable changed until a positive formula has all but vanished. */
    private Optional<double[]> edge(Habitat place, int variable, int direction) {
        BalanceLaw law = place.law();
        double[] step = new double[state.length];
        step[variable] = direction * law.leeway(state, place.middle())[variable];
        DoublePredicate inside = distance -> place.positions(4).allMatch(x -> {
            double[] usual = law.positive().at(state, x);
            double[] values = law.positive().at(LevelSet.moved(state, distance, step), x);
            return IntStream.range(0, usual.length).allMatch(i -> values[i] >= THIN * usual[i]);
        });
        double far = 64;
        if (inside.test(far)) {
            return Optional.empty();
        }
        double near = 0;
        while (far - near > 1e-6) {
            double middle = (near + far) / 2;
            near = inside.test(middle) ? middle : near;
            far = near == middle ? far : middle;
        }
        return Optional.of(LevelSet.moved(state, near, step))
                .filter(edge -> place.holds(edge) && !isDrained(place, edge));
    }

    /** Whether the source itself would take a state out of range, so that no scheme could be blamed. */
    private static boolean isDrained(Habitat place, double[] edge) {
        BalanceLaw law = place.law();
        return place.positions().anyMatch(x -> {
            double[] push = LevelSet.moved(
                    law.source(edge, x), -1, law.flux().near(edge, x).byPosition());
            double[] rate = law.conserved().near(edge, x).jacobian().solve(push);
            return !law.isInterior(LevelSet.moved(edge, place.crossing(edge) / 2, rate), x);
        });
    }

    private String piece(IntFunction<String> formula) {
        return IntStream.range(0, state.length)
                .mapToObj(j -> "\"" + habitat.law().variables().get(j).name() + "\" = \"" + formula.apply(j) + "\"")
                .collect(Collectors.joining(", ", "{ ", " }"));
    }

    private static Scene scene(Map<String, String> fields, Habitat place, double[] state, String pieces) {
        BalanceLaw law = place.law();
        return new Scene(
                fields,
                place.from(),
                place.to(),
                place.crossing(state),
                pieces,
                law.leeway(state, place.middle())[law.shown()]);
    }
}
