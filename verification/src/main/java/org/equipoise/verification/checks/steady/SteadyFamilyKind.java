package org.equipoise.verification.checks.steady;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.equipoise.solver.euler.Euler;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.steady.SteadyFamily.Member;
import org.equipoise.verification.runs.Run;

/** Preservation of seeded random steady states of the case's model, in place of the case's own data and mesh. */
@AutoService(CheckKind.class)
public final class SteadyFamilyKind implements CheckKind {
    private static final int DEFAULT_COUNT = 12;

    private record Draw(boolean euler, int seed, int count) {}

    /** Drawing takes root finding, and every scheme asks for the same members. */
    private final Map<Draw, List<Member>> drawn = new ConcurrentHashMap<>();

    @Override
    public String name() {
        return "random-preservation";
    }

    @Override
    public Category category() {
        return Category.LOST_BALANCE;
    }

    @Override
    public List<String> keys() {
        return List.of("seed", "count");
    }

    @Override
    public List<Check> read(CheckRequest request) {
        Draw draw = new Draw(
                request.setup().model() instanceof Euler,
                request.keys().integer("seed", 0, Integer.MAX_VALUE, 1),
                request.keys().integer("count", 1, 10_000, DEFAULT_COUNT));
        List<Member> members = drawn.computeIfAbsent(draw, SteadyFamilyKind::members);
        List<SteadyFamilyCheck.State> states = new ArrayList<>();
        for (int i = 0; i < members.size(); i++) {
            Case setup = request.setupWith(members.get(i).settings());
            if (!request.fromFamily() || !setup.scheme().balanced() || Preservation.isClaimed(setup)) {
                states.add(new SteadyFamilyCheck.State(i + 1, members.get(i).summary(), Run.of(setup)));
            }
        }
        return states.isEmpty() ? List.of() : List.of(new SteadyFamilyCheck(draw.seed(), states));
    }

    private static List<Member> members(Draw draw) {
        SteadyFamily family = new SteadyFamily(draw.seed());
        return IntStream.range(0, draw.count())
                .mapToObj(index -> draw.euler() ? family.euler(index) : family.burgers(index))
                .toList();
    }
}
