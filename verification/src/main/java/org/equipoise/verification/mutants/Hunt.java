package org.equipoise.verification.mutants;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleConsumer;
import java.util.stream.Collectors;
import org.equipoise.verification.checks.Evaluator;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.checks.PlannedCheck;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.runs.Runner;
import org.equipoise.verification.runs.WorkLimit;

/** Sets the checks of a plan on mutants. No baseline is read, since a new scheme has none. */
public final class Hunt {
    private static final int FIRST_BATCH = 3;

    /** A mutant's run is stopped once it is seen to have taken this many times the steps of the sound one. */
    private static final int PATIENCE = 10;

    private final Map<Object, Long> soundSteps = new ConcurrentHashMap<>();
    private final List<Outcome> control;
    private final Plan witnesses;
    private final WorkLimit limit;

    /** Runs the plan without any fault. */
    public Hunt(Plan plan, WorkLimit limit, DoubleConsumer progress) {
        this.limit = limit;
        control = Evaluator.using(this::runSound)
                .withLimit(limit)
                .withoutIllustrations()
                .withProgress(progress)
                .evaluate(plan);
        // A check that "differs" compares with a value that we stored, as a baseline does, so it is left out.
        Set<String> passed = control.stream()
                .filter(outcome -> outcome.status() == Status.PASSED)
                .map(Outcome::id)
                .collect(Collectors.toSet());
        witnesses = plan.where(check -> passed.contains(check.id()));
    }

    private RunResult runSound(Run run, DoubleConsumer progress) {
        RunResult result = Runner.DEFAULT.run(run, progress);
        soundSteps.put(run.key(), result.steps());
        return result;
    }

    /** The checks that fail with no fault at all. */
    public List<Outcome> failuresWithoutFaults() {
        return control.stream()
                .filter(outcome -> outcome.status().failsTheBuild())
                .toList();
    }

    public int checks() {
        return witnesses.checks().size();
    }

    /**
     * Tries the likely checks and then the others, the cheapest first, in batches that double in size.
     *
     * @param exhaustive whether to go on after a batch has caught the fault
     */
    public Trial pursue(Mutant mutant, boolean exhaustive) {
        List<PlannedCheck> queue = inOrder(mutant);
        Evaluator evaluator = Evaluator.using(new MutantRunner(mutant, this::mostSteps))
                .withLimit(limit)
                .withoutIllustrations();
        List<Outcome> catches = new ArrayList<>();
        int tried = 0;
        while (tried < queue.size() && catches.isEmpty()) {
            int next = exhaustive ? queue.size() : Math.min(queue.size(), 2 * tried + FIRST_BATCH);
            evaluator.evaluate(new Plan(queue.subList(tried, next))).stream()
                    .filter(outcome -> outcome.status().failsTheBuild())
                    .filter(outcome -> !outcome.finding().message().contains(MutantRunner.GAVE_UP))
                    .forEach(catches::add);
            tried = next;
        }
        return new Trial(mutant, List.copyOf(catches), queue.size());
    }

    private long mostSteps(Run run) {
        Long steps = soundSteps.get(run.key());
        return steps == null ? Long.MAX_VALUE : PATIENCE * (steps + 1);
    }

    private List<PlannedCheck> inOrder(Mutant mutant) {
        Plan reached = witnesses.where(
                planned -> planned.check().runs().stream().anyMatch(run -> mutant.reaches(run.setup())));
        Set<String> likely = Set.copyOf(reached.matching(mutant.suspects()).ids());
        return reached.checks().stream()
                .sorted(Comparator.comparing((PlannedCheck check) -> !likely.contains(check.id()))
                        .thenComparingDouble(check -> check.info().cost()))
                .toList();
    }
}
