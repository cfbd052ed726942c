package org.equipoise.verification.mutants;

import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.equipoise.solver.SchemePart;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.SchemeFamily;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Suggestions;
import org.equipoise.verification.runs.Runner;

/**
 * The solver with one fault.
 *
 * @param scope the runs that pass through the faulty code
 * @param suspects a pattern for the ids of the checks to try first; it saves time, and decides nothing
 */
public record Mutant(String name, String description, Predicate<Case> scope, Fault fault, String suspects) {
    /** The solver with a faulty part, in every run that uses the sound one. */
    static Mutant replacing(SchemePart sound, String name, String description, SchemePart faulty, String suspects) {
        return new Mutant(
                name,
                description,
                Scopes.using(sound),
                Fault.inScheme(scheme -> SchemeFamily.with(scheme, faulty)),
                suspects);
    }

    public static List<Mutant> all() {
        return Stream.of(
                        SourceFaults.all(),
                        GeometryFaults.all(),
                        ReconstructionFaults.all(),
                        FluxFaults.all(),
                        SteadyStateFaults.all(),
                        TimeFaults.all(),
                        FallbackFaults.all())
                .flatMap(List::stream)
                .toList();
    }

    /** No fault reaches a case that another program solves. */
    boolean reaches(Case setup) {
        return setup.extension(Runner.class).isEmpty() && scope.test(setup);
    }

    @Override
    public String toString() {
        return name;
    }

    public static Mutant named(String name) {
        List<String> known = all().stream().map(Mutant::name).toList();
        if (!known.contains(name)) {
            throw new BadInputException("there is no fault '" + name + "'; "
                    + Suggestions.nearest(name, known)
                            .map(nearest -> "did you mean '" + nearest + "'?")
                            .orElse("'equipoise mutate --list' shows them"));
        }
        return all().get(known.indexOf(name));
    }
}
