package org.equipoise.verification.checks.order;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.equipoise.solver.Profile;
import org.equipoise.verification.analysis.Meshes;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.checks.order.StudyResult.Level;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;

/** One case at several resolutions, from coarse to fine, and the reference to measure them against. */
public final class Study {
    private final List<Case> levels;
    private final Meshes meshes;
    private final Reference reference;

    Study(List<Case> levels, Meshes meshes, Reference reference) {
        this.levels = levels;
        this.meshes = meshes;
        this.reference = reference;
    }

    /** What the errors are measured against. Throws {@code BadInputException} if no such solution is known. */
    public String reference() {
        return reference.description();
    }

    public Case finest() {
        return levels.get(levels.size() - 1);
    }

    boolean refinesMesh() {
        return meshes.countsCells();
    }

    /** The finest level comes first. */
    public List<Run> runs() {
        Stream<Run> coarser = levels.subList(0, levels.size() - 1).stream().map(Run::of);
        return Stream.of(Stream.of(Run.of(finest())), coarser, reference.runs().stream())
                .flatMap(runs -> runs)
                .toList();
    }

    public StudyResult measure(Results results) {
        List<Level> measured = new ArrayList<>();
        for (Case level : levels) {
            RunResult run = results.of(Run.of(level));
            measured.add(measure(level, run, reference.expected(level, run, results)));
        }
        RunResult run = results.of(Run.of(finest()));
        Map<String, Double> ownErrors = new LinkedHashMap<>();
        for (String variable : finest().model().variables()) {
            ownErrors.put(variable, reference.ownError(finest(), run, results, variable));
        }
        return new StudyResult(finest(), meshes, reference(), ownErrors, measured);
    }

    private static Level measure(Case level, RunResult run, Profile expected) {
        Map<String, Norms> errors = new LinkedHashMap<>();
        for (String variable : level.model().variables()) {
            errors.put(variable, Norms.ofDifference(run.last().values(variable), expected.values(variable)));
        }
        long stages = level.scheme().integrator().tableau().length;
        return new Level(
                run.last(),
                expected,
                errors,
                level.mesh().cells() * run.steps() * stages,
                run.fallbacks().total());
    }

    /** The mean over the mesh of the first conserved variable. */
    static double meanOf(Profile profile) {
        // The streams' own sum is compensated in a way that has changed between JDKs.
        return Arrays.stream(profile.conserved(0)).reduce(0, Double::sum)
                / profile.mesh().cells();
    }
}
