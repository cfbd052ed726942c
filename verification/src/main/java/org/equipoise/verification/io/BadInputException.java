package org.equipoise.verification.io;

import org.jspecify.annotations.Nullable;

/** The user's input cannot be used. The message names the file, the place and the cure; the command exits with 2. */
public final class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Refuses the input with this message unless the condition holds. */
    public static void require(boolean condition, String message) {
        if (!condition) {
            throw new BadInputException(message);
        }
    }
}
