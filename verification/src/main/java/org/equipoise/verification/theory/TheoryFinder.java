package org.equipoise.verification.theory;

import java.util.Optional;
import org.equipoise.solver.Model;

/** Knows the theory of some models. Mark an implementation with {@code @AutoService}, and {@link Theories} finds it. */
public interface TheoryFinder {
    /** Empty if the model is of another kind. */
    Optional<Theory> of(Model model);
}
