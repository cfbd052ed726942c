package org.equipoise.verification.checks.parts;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.equipoise.solver.SchemePart;
import org.equipoise.verification.cases.Watchdog;

/** Tells how and where a part's code threw or hung. */
final class Breakdowns {
    private Breakdowns() {}

    /** The innermost frame of the failure's stack that lies in the part's own class, or one that it extends. */
    static Optional<StackTraceElement> frameIn(SchemePart part, Throwable failure) {
        List<String> classes = Stream.<Class<?>>iterate(
                        part.getClass(), type -> type != Object.class, Class::getSuperclass)
                .map(Class::getName)
                .toList();
        return Arrays.stream(failure.getStackTrace())
                .filter(frame -> classes.contains(frame.getClassName()))
                .findFirst();
    }

    static String describe(SchemePart part, Throwable failure) {
        String what = failure instanceof Watchdog.StuckException
                ? failure.getMessage() + "; look for an endless loop"
                : "threw " + failure;
        return what
                + frameIn(part, failure)
                        .filter(frame -> frame.getFileName() != null && frame.getLineNumber() > 0)
                        .map(frame -> " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")")
                        .orElse("");
    }
}
