package org.equipoise.verification.checks.parts;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.equipoise.solver.SchemePart;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.io.Numbers;

/**
 * Whether a part gives the same answer whatever came before, on any thread. A race shows only by chance, so the part's
 * fields are watched too: one that changes is a fault even if every answer was right.
 */
final class Statelessness {
    private static final int LOOKS_AT_FIELDS = 40;

    private final SchemePart part;
    private final Caller caller;
    private final List<? extends Call> calls;
    private final List<double[]> answers = new ArrayList<>();

    Statelessness(SchemePart part, Caller caller, List<? extends Call> calls) {
        this.part = part;
        this.caller = caller;
        this.calls = calls;
    }

    Trait trait() {
        return Trait.essential(
                Property.STATELESS,
                "no field changes, and answers are the same in any order and on two threads",
                changedFields()
                        .or(() -> changedAnswer(true, "after other calls"))
                        .or(this::race));
    }

    private Optional<String> changedFields() {
        // A constant that is worked out on the first call is no state.
        caller.answer(calls.get(0));
        Map<String, Integer> before = FieldValues.of(part);
        Set<String> changed = new LinkedHashSet<>();
        int stride = 1 + calls.size() / LOOKS_AT_FIELDS;
        for (Call call : calls) {
            answers.add(caller.answer(call));
            if (answers.size() % stride == 0) {
                FieldValues.of(part).forEach((field, value) -> {
                    if (!value.equals(before.get(field))) {
                        changed.add(field);
                    }
                });
            }
        }
        return Examiner.unless(
                changed.isEmpty(),
                () -> "its calls write the " + changed.stream().sorted().collect(joining(" and the "))
                        + ", and runs on several threads share that state; use local variables");
    }

    private Optional<String> changedAnswer(boolean backwards, String when) {
        for (int i = 0; i < calls.size(); i++) {
            int index = backwards ? calls.size() - 1 - i : i;
            Call call = calls.get(index);
            double[] again = caller.answer(call);
            if (!Arrays.equals(again, answers.get(index))) {
                return Optional.of(call.with(answers.get(index)) + " at first, but " + when + " it differs by "
                        + Numbers.brief(
                                Norms.ofDifference(again, answers.get(index)).max(), 2)
                        + "; look for shared state or random numbers");
            }
        }
        return Optional.empty();
    }

    private Optional<String> race() {
        String when = "while another thread calls it";
        CompletableFuture<Optional<String>> other = CompletableFuture.supplyAsync(() -> changedAnswer(true, when));
        Optional<String> own = changedAnswer(false, when);
        return other.join().or(() -> own);
    }
}
