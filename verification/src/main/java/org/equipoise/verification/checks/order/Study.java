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
import org.equipoise.verification.analysis.StudyResult;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.checks.balance.RoundOff;
import org.equipoise.verification.checks.order.MeasuredStudy.Level;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.theory.Theory;
import org.equipoise.verification.theory.Variable;

/** One case at several resolutions, from coarse to fine, and the reference to measure them against. */
public record Study(List<Case> levels, Meshes meshes, Reference reference) {
    public Case finest() {
        return levels.get(levels.size() - 1);
    }

    /** The finest level comes first. */
    public List<Run> runs() {
        Stream<Run> coarser = levels.subList(0, levels.size() - 1).stream().map(Run::of);
        return Stream.of(Stream.of(Run.of(finest())), coarser, reference.runs().stream())
                .flatMap(runs -> runs)
                .toList();
    }

    public MeasuredStudy measure(Results results) {
        List<Level> measured =
                levels.stream().map(level -> measure(level, results)).toList();
        RunResult run = results.of(Run.of(finest()));
        List<StudyResult.Variable> variables = new ArrayList<>();
        Map<String, Double> ownErrors = new LinkedHashMap<>();
        for (String name : judged(measured.get(measured.size() - 1).expected())) {
            List<Norms> errors = measured.stream()
                    .map(level -> Norms.ofDifference(
                            level.profile().values(name),
                            level.expected().values(name),
                            level.profile().mesh()::relativeWidth))
                    .toList();
            double[] values = run.last().values(name);
            Norms own = Norms.of(values.length, cell -> values[cell], run.last().mesh()::relativeWidth);
            variables.add(new StudyResult.Variable(name, errors, own, size(run.last(), name)));
            ownErrors.put(name, reference.ownError(finest(), run, results, name));
        }
        return new MeasuredStudy(
                finest(), new StudyResult(meshes, variables), reference.description(), ownErrors, measured);
    }

    private Level measure(Case level, Results results) {
        RunResult run = results.of(Run.of(level));
        long stages = level.scheme().integrator().tableau().length;
        return new Level(
                run.last(),
                reference.expected(level, run, results),
                level.mesh().cells() * run.steps() * stages,
                run.fallbacks().total());
    }

    /** The rounding errors of a velocity, however small it is, are proportional to the speed of light. */
    private double size(Profile profile, String variable) {
        Theory theory = finest().theory();
        if (!theory.variable(variable).hasOwnScale()) {
            return Arrays.stream(RoundOff.sizes(profile, variable)).min().orElseThrow();
        }
        return theory.variable(variable).isPositive() ? Norms.size(profile.values(variable)) : 1;
    }

    /** A velocity has no meaning where the bed is dry, so with such cells only the depth is judged. */
    private List<String> judged(Profile expected) {
        List<String> dry = finest().theory().variables().stream()
                .filter(variable -> variable.range() == Variable.Range.NOT_NEGATIVE)
                .map(Variable::name)
                .filter(name -> Arrays.stream(expected.values(name)).anyMatch(value -> value == 0))
                .toList();
        return dry.isEmpty() ? expected.model().variables() : dry;
    }
}
