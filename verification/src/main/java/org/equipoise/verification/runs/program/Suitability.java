package org.equipoise.verification.runs.program;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.equipoise.verification.analysis.PublishedNumber;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.Setting;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.checks.PlannedCheck;
import org.equipoise.verification.checks.Published;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.runs.Run;

/**
 * The checks that another program can take, of cases that were not written for it.
 *
 * @param leftOut how many checks were left out for want of each thing
 */
public record Suitability(Plan plan, Map<String, Integer> leftOut) {
    /** These ask how the steps were taken, which an output file does not show. */
    private static final List<String> INSIDE_KINDS = List.of("step-count", "admissible");

    /** The case, with the program that {@code solverFile} describes as its solver. */
    public static CaseFile handOver(CaseFile file, Path solverFile) {
        return file.with(List.of(Setting.of(
                SolverTable.NAME + ".file", solverFile.toAbsolutePath().toString())));
    }

    public static Suitability of(Plan plan) {
        List<PlannedCheck> kept = new ArrayList<>();
        Map<String, Integer> leftOut = new TreeMap<>();
        for (PlannedCheck planned : plan.checks()) {
            lack(planned)
                    .ifPresentOrElse(
                            lack -> leftOut.merge(lack, 1, Integer::sum),
                            () -> kept.add(new PlannedCheck(planned.info(), new Foreign(planned.check()))));
        }
        return new Suitability(new Plan(kept), leftOut);
    }

    private static Optional<String> lack(PlannedCheck planned) {
        boolean runsIt = false;
        for (Run run : planned.check().runs()) {
            Optional<ExternalSolver> solver = run.setup().extension(ExternalSolver.class);
            Optional<String> lack = solver.flatMap(its -> its.support().lackOrUntold(run.setup()));
            if (lack.isPresent()) {
                return lack;
            }
            runsIt |= solver.isPresent();
        }
        if (INSIDE_KINDS.contains(planned.info().kind())) {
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

    /** Where this project's value differs from a published one, another program owes neither of the two. */
    private record Foreign(Check check) implements Check {
        @Override
        public String title() {
            return check.title();
        }

        @Override
        public List<Run> runs() {
            return check.runs();
        }

        @Override
        public Finding evaluate(Results results) {
            Finding found = check.evaluate(results);
            Published cell = found.published();
            if (cell == null
                    || cell.reason().isEmpty()
                    || found.status() != Status.FAILED
                    || !Double.isFinite(found.measured())) {
                return found;
            }
            boolean reproduced = PublishedNumber.parse(cell.printed())
                    .filter(number ->
                            cell.isBound() ? number.bounds(found.measured()) : number.matches(found.measured()))
                    .isPresent();
            String facts = "the solver gives " + Numbers.brief(found.measured(), 6) + "; published: " + cell.printed();
            return new Finding(
                    reproduced ? Status.PASSED : Status.DIFFERS,
                    null,
                    reproduced
                            ? facts
                            : facts + ", which Equipoise's own solver does not give either. " + cell.reason(),
                    found.measured(),
                    found.expected(),
                    found.tolerance(),
                    found.measurements(),
                    found.profile(),
                    cell,
                    found.attachments());
        }
    }
}
