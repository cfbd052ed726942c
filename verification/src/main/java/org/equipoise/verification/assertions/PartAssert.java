package org.equipoise.verification.assertions;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Predicate;
import org.assertj.core.api.AbstractAssert;
import org.equipoise.solver.Balance;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.SchemePart;
import org.equipoise.verification.cases.CaseLibrary;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Evaluator;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.checks.Planner;
import org.equipoise.verification.checks.Tier;
import org.equipoise.verification.runs.Runner;

/** Runs those checks of the quick tier that use one part, on all cores. */
public final class PartAssert extends AbstractAssert<PartAssert, SchemePart> {
    PartAssert(SchemePart part) {
        super(part, PartAssert.class);
    }

    /** Keeps, to round-off, the steady states that its {@link SchemePart#balance()} claims. It must claim some. */
    public PartAssert preservesSteadyStates() {
        isNotNull();
        if (actual.balance() == Balance.NONE) {
            throw failure("%s declares Balance.NONE, so it claims to keep no steady state", actual.name());
        }
        return passes(Category.LOST_BALANCE::equals);
    }

    /** Shows the {@link SchemePart#order()} that it declares, in the balanced and in the standard scheme. */
    public PartAssert convergesAtItsOrder() {
        return passes(Category.LOST_ORDER::equals);
    }

    /** Passes those, and every other check that {@code equipoise verify --plugins} would give it. */
    public PartAssert passesEveryCheck() {
        return passes(category -> true);
    }

    private PartAssert passes(Predicate<Category> wanted) {
        isNotNull();
        Plan plan = new Planner(Parts.ofSolverAnd(actual), List.of())
                .plan(CaseLibrary.builtIn())
                .inTier(Tier.QUICK)
                .where(planned -> wanted.test(planned.info().category())
                        && planned.check().runs().stream()
                                .anyMatch(run -> isIn(run.setup().scheme())));
        if (plan.checks().isEmpty()) {
            throw failure("no such check applies to %s", actual.name());
        }
        List<Outcome> failed = Evaluator.using(Runner.DEFAULT).withoutIllustrations().evaluate(plan).stream()
                .filter(outcome -> outcome.status().failsTheBuild())
                .toList();
        if (!failed.isEmpty()) {
            throw failure(
                    "%s fails %s of %s checks:%n%s",
                    actual.name(),
                    failed.size(),
                    plan.checks().size(),
                    failed.stream()
                            .map(outcome -> "  " + outcome.id() + ": "
                                    + outcome.finding().message())
                            .collect(joining(System.lineSeparator())));
        }
        return this;
    }

    private boolean isIn(Scheme scheme) {
        return List.of(scheme.flux(), scheme.reconstruction(), scheme.integrator())
                .contains(actual);
    }
}
