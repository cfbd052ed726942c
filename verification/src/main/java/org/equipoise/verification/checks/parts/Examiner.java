package org.equipoise.verification.checks.parts;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.equipoise.verification.plot.Plot;

/** Examines one kind of part, with no run. Inputs come simplest first, so the first counterexample is the plainest. */
interface Examiner {
    /** The calls on which the part must be finite and stateless. */
    List<? extends Call> calls();

    /** What is wrong with the size of an answer, if anything. */
    default Optional<String> excess(Call call, double[] answer) {
        return Optional.empty();
    }

    /** The properties of this kind of part. It is asked only of a part that is finite. */
    List<Trait> traits();

    default List<Plot> diagrams() {
        return List.of();
    }

    static <T> Optional<String> first(List<T> inputs, Function<T, Optional<String>> complaint) {
        for (T input : inputs) {
            Optional<String> found = complaint.apply(input);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** Nothing if the condition holds, and else the complaint. */
    static Optional<String> unless(boolean holds, Supplier<String> complaint) {
        return holds ? Optional.empty() : Optional.of(complaint.get());
    }
}
