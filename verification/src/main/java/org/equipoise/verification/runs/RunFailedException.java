package org.equipoise.verification.runs;

/** Another program did not deliver a result. */
public final class RunFailedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String log;

    public RunFailedException(String message, String log) {
        super(message);
        this.log = log;
    }

    /** What the program printed. */
    public String log() {
        return log;
    }
}
