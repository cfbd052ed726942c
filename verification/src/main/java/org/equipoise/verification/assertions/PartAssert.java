package org.equipoise.verification.assertions;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.assertj.core.api.AbstractAssert;
import org.equipoise.solver.Balance;
import org.equipoise.solver.SchemePart;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Evaluator;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.checks.parts.GuardedRunner;
import org.equipoise.verification.checks.parts.Property;
import org.equipoise.verification.checks.parts.Tryout;
import org.equipoise.verification.runs.Runner;

/** Examines one part, and then runs those checks of the quick tier that use it, on all cores. */
public final class PartAssert extends AbstractAssert<PartAssert, SchemePart> {
    /** Without these, no run of the part means anything. */
    private static final Set<Property> BASIC = Set.of(Property.FINITE, Property.STATELESS, Property.CONSISTENT);

    PartAssert(SchemePart part) {
        super(part, PartAssert.class);
    }

    /** Keeps, to round-off, the steady states that its {@link SchemePart#balance()} claims. It must claim some. */
    public PartAssert preservesSteadyStates() {
        isNotNull();
        if (actual.balance() == Balance.NONE) {
            throw failure("%s declares Balance.NONE, so it claims to keep no steady state", actual.name());
        }
        return passes(Property.BALANCE::equals, Category.LOST_BALANCE::equals);
    }

    /** Shows the {@link SchemePart#order()} that it declares, in the balanced and in the standard scheme. */
    public PartAssert convergesAtItsOrder() {
        return passes(Property.ORDER::equals, Category.LOST_ORDER::equals);
    }

    /** Passes those, and every other check that {@code equipoise verify --plugins} would give it. */
    public PartAssert passesEveryCheck() {
        return passes(property -> true, category -> true);
    }

    private PartAssert passes(Predicate<Property> counted, Predicate<Category> wanted) {
        isNotNull();
        Optional<String> cause = Tryout.examine(actual).cause(counted.or(BASIC::contains));
        if (cause.isPresent()) {
            throw failure("%s", cause.get());
        }
        Plan plan = Tryout.checksUsing(actual)
                .where(planned -> wanted.test(planned.info().category()));
        if (plan.checks().isEmpty()) {
            throw failure("no such check applies to %s", actual.name());
        }
        List<Outcome> failed =
                Evaluator.using(new GuardedRunner(Runner.DEFAULT)).withoutIllustrations().evaluate(plan).stream()
                        .filter(Outcome::blamesItsParts)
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
}
