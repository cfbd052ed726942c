package org.equipoise.verification.checks.balance;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.equipoise.solver.Model;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.cases.Setting;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.theory.Draws;
import org.equipoise.verification.theory.SteadyFamily;
import org.equipoise.verification.theory.SteadyFamily.Member;
import org.equipoise.verification.theory.laws.LawSurvey;
import org.equipoise.verification.theory.numerics.Require;

/** Preservation of seeded random steady states of the case's model, in place of the case's own data and mesh. */
@AutoService(CheckKind.class)
public final class SteadyFamilyKind extends CheckKind {
    private static final int DEFAULT_COUNT = 12;
    /** Enough for every cell to hear of the others, and for an unstable scheme to lose a shock. */
    private static final double DEFAULT_CROSSINGS = 2;

    private record Draw(Model model, Object place, long seed, int count, double crossings) {}

    /** Drawing takes root finding, and every scheme asks for the same members. */
    private final Map<Draw, List<Member>> drawn = new ConcurrentHashMap<>();

    public SteadyFamilyKind() {
        super("random-preservation", Category.LOST_BALANCE, List.of("seed", "count", "crossings"));
    }

    @Override
    public List<Check> read(CheckRequest request) {
        Section keys = request.keys();
        double crossings = keys.number("crossings", DEFAULT_CROSSINGS);
        if (!(crossings > 0)) {
            throw keys.error("crossings", "must be above 0, or nothing could move");
        }
        Draw draw = new Draw(
                request.setup().model(),
                List.of(
                        request.setup().mesh(),
                        request.setup().initialData(),
                        request.setup().law()),
                request.seed().orElse(keys.integer("seed", 0, Integer.MAX_VALUE, 1)),
                keys.integer("count", 1, 10_000, DEFAULT_COUNT),
                crossings);
        List<Member> members = drawn.computeIfAbsent(draw, key -> keys.blaming(() -> members(draw, request.setup())));
        List<SteadyFamilyCheck.State> states = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            Case setup = request.setupWith(settings(members.get(i)));
            boolean asked = !request.fromFamily() || !setup.scheme().balanced() || Claims.coverData(setup);
            if (asked && !Claims.exceedsMachLimit(setup)) {
                states.add(new SteadyFamilyCheck.State(i + 1, members.get(i).summary(), Run.of(setup)));
            }
        }
        return states.isEmpty()
                ? List.of()
                : List.of(new SteadyFamilyCheck(draw.seed(), request.seed().isPresent(), states));
    }

    private static List<Setting> settings(Member member) {
        String boundary = member.fixed() ? "fixed" : "steady";
        List<Setting> settings = new ArrayList<>();
        member.model().forEach((key, value) -> settings.add(Setting.of("model." + key, value)));
        settings.addAll(List.of(
                Setting.of("mesh.inner_radius", member.mesh().innerRadius()),
                Setting.of("mesh.outer_radius", member.mesh().outerRadius()),
                Setting.of("mesh.cells", member.mesh().cells()),
                Setting.of("mesh.spacing", member.mesh().spacing().toString()),
                Setting.of("scheme.inner_boundary", boundary),
                Setting.of("scheme.outer_boundary", boundary),
                Setting.of("time.end", Draws.rounded(member.end())),
                Setting.parse("initial=" + member.pieces())));
        return settings;
    }

    private static List<Member> members(Draw draw, Case setup) {
        Draws draws = new Draws(draw.seed());

        SteadyFamily family = setup.theory().family(draws).orElseGet(() -> {
            LawSurvey survey = setup.law().orElseThrow().survey(setup);
            Require.that(
                    survey.hasBalance(), "every steady state of this model is constant, so this check could not fail");
            return survey.family(draws);
        });
        return IntStream.range(0, draw.count())
                .mapToObj(index -> family.member(index, draw.crossings()))
                .toList();
    }
}
