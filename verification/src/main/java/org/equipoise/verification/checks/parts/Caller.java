package org.equipoise.verification.checks.parts;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Makes every call of an examination, and so knows which one threw or never returned. */
final class Caller {
    private volatile @Nullable Call latest;

    double[] answer(Call call) {
        latest = call;
        return call.make();
    }

    Optional<Call> latest() {
        return Optional.ofNullable(latest);
    }
}
