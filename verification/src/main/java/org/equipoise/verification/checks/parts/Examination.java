package org.equipoise.verification.checks.parts;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.equipoise.solver.FiveCellReconstruction;
import org.equipoise.solver.NumericalFlux;
import org.equipoise.solver.Reconstruction;
import org.equipoise.solver.SchemePart;
import org.equipoise.solver.TimeIntegrator;
import org.equipoise.verification.cases.Watchdog;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Suggestions;
import org.equipoise.verification.io.TextTable;
import org.equipoise.verification.plot.Plot;

/**
 * What a part is like in itself, before any run.
 *
 * @param breakdown how it threw or hung, if it did; it then has no traits
 */
public record Examination(SchemePart part, Optional<String> breakdown, List<Trait> traits, List<Plot> diagrams) {
    /** A call takes nanoseconds, but the first may have classes to load. */
    private static final int SECONDS_PER_CALL = 2;

    /** The properties that the part promises are demanded of it. */
    public static Examination of(SchemePart part) {
        Caller caller = new Caller();
        try {
            return Watchdog.run(() -> examine(part, caller), caller::latest, SECONDS_PER_CALL);
        } catch (BadInputException | CancellationException e) {
            throw e;
        } catch (RuntimeException | AssertionError | StackOverflowError | LinkageError e) {
            String call = caller.latest().map(Call::text).orElse("it");
            return new Examination(part, Optional.of(call + " " + Breakdowns.describe(part, e)), List.of(), List.of());
        }
    }

    private static Examination examine(SchemePart part, Caller caller) {
        Examiner examiner = examinerOf(part, caller);
        Trait stateless = new Statelessness(part, caller, examiner.calls()).trait();
        Trait finite = Trait.essential(
                Property.FINITE,
                "every answer is a finite number",
                Examiner.first(examiner.calls(), call -> notFinite(examiner, call, caller.answer(call))));
        if (!finite.holds()) {
            return new Examination(part, Optional.empty(), List.of(finite, stateless), List.of());
        }
        List<Trait> traits = Stream.concat(Stream.of(finite, stateless), examiner.traits().stream())
                .sorted(Comparator.comparing(Trait::property))
                .toList();
        Examination found = new Examination(part, Optional.empty(), traits, examiner.diagrams());
        return found.status().failsTheBuild() ? found : found.demanding(promises(part, traits));
    }

    private static Examiner examinerOf(SchemePart part, Caller caller) {
        if (part instanceof FiveCellReconstruction wide) {
            return new FiveCellExaminer(wide, caller);
        }
        if (part instanceof Reconstruction reconstruction) {
            return new ReconstructionExaminer(reconstruction, caller);
        }
        return part instanceof TimeIntegrator integrator
                ? new IntegratorExaminer(integrator, caller)
                : new FluxExaminer((NumericalFlux) part, caller);
    }

    private static Optional<String> notFinite(Examiner examiner, Call call, double[] answer) {
        for (double value : answer) {
            if (!Double.isFinite(value)) {
                return Optional.of(call.with(answer) + "; look for "
                        + (Double.isNaN(value)
                                ? "0/0, the root of a negative number, or a branch that sets no answer"
                                : "a division by zero"));
            }
        }
        return examiner.excess(call, answer);
    }

    private static List<Property> promises(SchemePart part, List<Trait> traits) {
        List<String> known =
                traits.stream().map(trait -> trait.property().toString()).toList();
        return part.promisedProperties().stream()
                .sorted()
                .map(name -> Property.named(name)
                        .filter(property -> known.contains(name))
                        .orElseThrow(() -> new BadInputException(part.name() + ": promisedProperties() names '" + name
                                + "', which such a part cannot have; " + Suggestions.hint(name, known))))
                .toList();
    }

    /** The same findings, where it is a fault to lack any of these properties. */
    public Examination demanding(Collection<Property> properties) {
        return withTraits(trait -> properties.contains(trait.property()) ? trait.withDemand(true) : trait);
    }

    Examination excusing(Property property) {
        return withTraits(trait -> trait.property() == property ? trait.withDemand(false) : trait);
    }

    private Examination withTraits(UnaryOperator<Trait> change) {
        return new Examination(part, breakdown, traits.stream().map(change).toList(), diagrams);
    }

    public Status status() {
        if (breakdown.isPresent()) {
            return Status.BROKEN;
        }
        return traits.stream().anyMatch(Trait::isFault) ? Status.FAILED : Status.PASSED;
    }

    /** One line on the first thing that is wrong, which starts with the part's name. */
    public Optional<String> cause() {
        return cause(property -> true);
    }

    /** The same, where only some of the properties count. */
    public Optional<String> cause(Predicate<Property> counted) {
        return breakdown
                .map(how -> part.name() + " is broken: " + how)
                .or(() -> traits.stream()
                        .filter(trait -> trait.isFault() && counted.test(trait.property()))
                        .findFirst()
                        .map(trait -> part.name() + " " + lack(trait.property()) + ": " + trait.detail()));
    }

    private String lack(Property property) {
        return switch (property) {
            case ORDER -> "is not of order " + part.order();
            case BALANCE -> "lacks the balance that it claims";
            case ENTROPY -> "breaks the entropy condition";
            case SYMMETRIC -> "is not mirror symmetric";
            case SSP -> "is not SSP";
            case INDICATORS -> "has a smoothness indicator that is not Jiang and Shu's";
            default -> "is not " + property.adjective();
        };
    }

    /** Every property, with "NO" for a fault and "no" for a choice. */
    public TextTable table() {
        return new TextTable(
                List.of("property", "holds", "finding"),
                traits.stream()
                        .map(trait -> List.of(trait.property().toString(), answer(trait), trait.detail()))
                        .toList());
    }

    private static String answer(Trait trait) {
        if (trait.holds()) {
            return "yes";
        }
        return trait.demanded() ? "NO" : "no";
    }

    /** The choices that the part does not make, such as "is not bounded: ...". */
    public List<String> remarks() {
        return traits.stream()
                .filter(trait -> !trait.holds() && !trait.demanded())
                .map(trait -> lack(trait.property()) + ": " + trait.detail())
                .toList();
    }
}
