package org.equipoise.verification.checks.order;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A costly value, made when it is first needed, so that listing the checks does no work. */
final class Lazy<T> {
    private final Supplier<T> maker;
    private @Nullable T value;

    Lazy(Supplier<T> maker) {
        this.maker = maker;
    }

    synchronized T get() {
        T made = value;
        if (made == null) {
            made = maker.get();
            value = made;
        }
        return made;
    }
}
