package org.equipoise.verification.theory;

import java.util.function.ToDoubleFunction;

/** A model that case files can name. It is written by hand, and is no model file. */
public interface ModelKind extends TheoryFinder {
    /** The model with any valid parameters, to ask what does not depend on them. */
    Theory example();

    Theory with(ToDoubleFunction<Parameter> values);

    default String name() {
        return example().model().name();
    }
}
