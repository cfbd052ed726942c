package org.equipoise.verification.theory;

import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.equipoise.solver.Model;

/** A model that case files can name. Mark an implementation with {@code @AutoService}, and {@link Theories} finds it. */
public interface ModelKind {
    /** The model with any valid parameters, to ask what does not depend on them. */
    Theory example();

    Theory with(ToDoubleFunction<Parameter> values);

    /** Empty if the model is of another kind. */
    Optional<Theory> of(Model model);

    default String name() {
        return example().model().name();
    }
}
