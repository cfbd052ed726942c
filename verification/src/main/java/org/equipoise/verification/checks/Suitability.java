package org.equipoise.verification.checks;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.equipoise.verification.analysis.PublishedNumber;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.runs.ExternalRunner;
import org.equipoise.verification.runs.Run;
import org.jspecify.annotations.Nullable;

/**
 * The checks that another program can take, of cases that were not written for it.
 *
 * @param leftOut how many checks were left out for want of each thing
 */
public record Suitability(Plan plan, Map<String, Integer> leftOut) {
    /** These ask how the steps were taken, or for the last bits, which an output file does not show. */
    private static final List<String> INSIDE_KINDS = List.of(
            "step-count", "admissible", "fallback", "quadrature", "scaling", "mirror", "totals", "shock-in-cell");

    /**
     * With a model file, these kinds need only the last profile on the case's own mesh, so any program can take them.
     */
    private static final List<String> OUTSIDE_ON_LAWS = List.of("admissible", "mirror", "totals");

    /** The case, with the program that {@code solverFile} describes as its solver. Null leaves the case as it is. */
    public static CaseFile handOver(CaseFile file, @Nullable Path solverFile) {
        return solverFile == null ? file : file.withSolver(solverFile);
    }

    public static Suitability of(Plan plan) {
        List<PlannedCheck> kept = new ArrayList<>();
        Map<String, Integer> leftOut = new TreeMap<>();
        for (PlannedCheck planned : plan.checks()) {
            lack(planned)
                    .ifPresentOrElse(
                            lack -> leftOut.merge(lack, 1, Integer::sum),
                            () -> kept.add(planned.withoutIllustrations().amended((found, results) -> excused(found))));
        }
        return new Suitability(new Plan(kept), leftOut);
    }

    private static Optional<String> lack(PlannedCheck planned) {
        boolean runsIt = false;
        for (Run run : planned.check().runs()) {
            Optional<ExternalRunner> solver = run.setup().extension(ExternalRunner.class);
            Optional<String> lack = solver.flatMap(its -> its.lackFor(run.setup()));
            if (lack.isPresent()) {
                return lack;
            }
            runsIt |= solver.isPresent();
        }
        boolean onLaw = planned.check().runs().stream()
                .anyMatch(run -> run.setup().law().isPresent());
        if (INSIDE_KINDS.contains(planned.info().kind())
                && !(onLaw && OUTSIDE_ON_LAWS.contains(planned.info().kind()))) {
            return Optional.of("a look inside the solver");
        }
        return runsIt ? Optional.empty() : Optional.of("no solver at all");
    }

    /** Empty if nothing was left out. */
    public String summary() {
        int count = leftOut.values().stream().mapToInt(each -> each).sum();
        return count == 0
                ? ""
                : count + " of " + (count + plan.checks().size()) + " checks are left out, as they need "
                        + leftOut.entrySet().stream()
                                .sorted(Map.Entry.<String, Integer>comparingByValue()
                                        .reversed())
                                .map(entry -> entry.getKey() + " (" + entry.getValue() + ")")
                                .collect(joining(", "));
    }

    /**
     * Where our own solver is known to differ from a published number, the check pins our value. Another program need
     * not give ours: it passes if it gives the published one, and otherwise counts as differing too.
     */
    private static Finding excused(Finding found) {
        Published cell = found.published();
        double measured = found.measured();
        if (cell == null || cell.reason().isEmpty() || found.status() != Status.FAILED || !Double.isFinite(measured)) {
            return found;
        }
        boolean reproduced = PublishedNumber.parse(cell.printed())
                .filter(number -> cell.isBound() ? number.bounds(measured) : number.matches(measured))
                .isPresent();
        String facts = "the solver gives " + Numbers.brief(measured, 6) + "; published: " + cell.printed();
        String excuse = ", which Equipoise's own solver does not give either. " + cell.reason();
        return reproduced
                ? found.withVerdict(Status.PASSED, null, facts)
                : found.withVerdict(Status.DIFFERS, null, facts + excuse);
    }
}
