package org.equipoise.verification.checks.parts;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.equipoise.solver.NumericalFlux;
import org.equipoise.solver.SchemePart;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.CaseLibrary;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Evaluator;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.checks.PlannedCheck;
import org.equipoise.verification.checks.Planner;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.checks.Tier;

/**
 * One part's examination, and then the checks of the quick tier that use it.
 *
 * @param outcomes none if the examination found a fault, which the runs would only tell again
 */
public record Tryout(Examination examination, List<Outcome> outcomes) {
    /** The lack of one of these often explains why a run fails. */
    private static final Set<Property> STABILISING = Set.of(Property.BOUNDED, Property.MONOTONE, Property.SSP);

    /** Examines a part as the quick tier does. Its name must be free. */
    public static Examination examine(SchemePart part) {
        return PartCheck.examinationBy(checkOf(part));
    }

    private static PlannedCheck checkOf(SchemePart part) {
        return PartCheck.find(part, PartKind.plan(Parts.ofSolverAnd(part), List.of()))
                .orElseThrow();
    }

    /** The examination, as a check. */
    public Outcome examined() {
        return PartCheck.outcomeOf(checkOf(part()), examination);
    }

    /** The checks of the quick tier whose runs use the part. */
    public static Plan checksUsing(SchemePart part) {
        return new Planner(Parts.ofSolverAnd(part), List.of())
                .plan(CaseLibrary.builtIn().stream()
                        .filter(Tryout::takesPlugins)
                        .toList())
                .inTier(Tier.QUICK)
                .where(planned -> Screening.uses(planned, part));
    }

    /** The other cases need not be planned, which spares compiling their model files. */
    private static boolean takesPlugins(CaseFile file) {
        return file.checks().stream()
                .anyMatch(table -> table.holdsText("schemes")
                        || table.has("plugins")
                        || table.text("kind", "").equals("time-order"));
    }

    /** Runs those checks, unless the examination found a fault. */
    public static Tryout after(Examination examination, Evaluator evaluator) {
        return new Tryout(
                examination,
                examination.status().failsTheBuild()
                        ? List.of()
                        : evaluator.withoutIllustrations().evaluate(checksUsing(examination.part())));
    }

    public SchemePart part() {
        return examination.part();
    }

    /** Runs that broke come first, since they explain the others. */
    public List<Outcome> failures() {
        return outcomes.stream()
                .filter(Outcome::blamesItsParts)
                .sorted(Comparator.comparing(outcome -> outcome.status() != Status.BROKEN))
                .toList();
    }

    public Status status() {
        return failures().stream().findFirst().map(Outcome::status).orElseGet(examination::status);
    }

    /** The verdict in one line, which names the cause of a failure. */
    public String headline() {
        return examination
                .cause()
                .or(() -> failures().stream().findFirst().map(this::blame))
                .orElseGet(() -> part().name() + " passes its examination and " + passes() + choices());
    }

    private String passes() {
        long shared = outcomes.stream()
                .filter(outcome -> outcome.status().failsTheBuild())
                .count();
        return (outcomes.size() - shared) + " checks"
                + (shared == 0 ? "" : " (" + shared + " more fail with the built-in part too)");
    }

    /** The choices that the part does not make. */
    private String choices() {
        String lacking = examination.traits().stream()
                .filter(trait -> !trait.holds())
                .map(trait -> trait.property().adjective())
                .collect(joining(", not "));
        return lacking.isEmpty() ? "" : ", and is not " + lacking;
    }

    private String blame(Outcome first) {
        String name = part().name();
        if (first.finding().message().startsWith(name + " is broken")) {
            return first.finding().message();
        }
        String what = switch (first.category()) {
            case LOST_BALANCE -> " lacks the balance that it claims (Balance." + part().balance() + ")";
            case LOST_ORDER -> " does not show the expected order in a run";
            case BROKE_DOWN -> " makes a run break down";
            default -> " gives a wrong solution";
        };
        String evidence = ": in " + first.id() + ", "
                + first.finding().message().lines().findFirst().orElse("");
        Optional<Trait> unstable = examination.traits().stream()
                .filter(trait -> !trait.holds() && STABILISING.contains(trait.property()))
                .findFirst();
        if (unstable.isPresent()) {
            return name + " is not " + unstable.get().property() + " ("
                    + unstable.get().detail() + "), and" + what + evidence;
        }
        // A flux that passed its examination is consistent, so only its dissipation is left to be wrong.
        String hint = part() instanceof NumericalFlux ? ", so check its dissipation's factor, speed and jump" : "";
        return name + what + hint + evidence;
    }

    /** What the examination found, where the runs have the last word on order and balance. */
    public Map<Property, Boolean> properties() {
        Map<Property, Boolean> properties = new TreeMap<>();
        examination.traits().forEach(trait -> properties.put(trait.property(), trait.holds()));
        Map<Category, Property> shown =
                Map.of(Category.LOST_ORDER, Property.ORDER, Category.LOST_BALANCE, Property.BALANCE);
        for (Outcome outcome : outcomes) {
            Property property = shown.get(outcome.check().category());
            if (property != null) {
                properties.merge(property, !outcome.blamesItsParts(), Boolean::logicalAnd);
            }
        }
        return properties;
    }
}
