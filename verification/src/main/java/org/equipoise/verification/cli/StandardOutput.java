package org.equipoise.verification.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A writer that remembers why its text was lost, where a plain {@link PrintWriter} swallows the reason. */
final class StandardOutput extends PrintWriter {
    private final FailureKeeper stream;

    StandardOutput(OutputStream stream) {
        this(new FailureKeeper(stream));
    }

    private StandardOutput(FailureKeeper stream) {
        super(stream, true, UTF_8);
        this.stream = stream;
    }

    /** Why the writer lost text, if it did. A reader that closes its pipe, as head does, has had all that it wants. */
    static Optional<String> loss(PrintWriter writer) {
        if (!writer.checkError()) {
            return Optional.empty();
        }
        IOException failure = writer instanceof StandardOutput own ? own.stream.failure : null;
        return Optional.of(failure == null ? "a write failed" : String.valueOf(failure.getMessage()))
                .filter(reason -> !reason.equals("Broken pipe"));
    }

    private static final class FailureKeeper extends FilterOutputStream {
        private @Nullable IOException failure;

        FailureKeeper(OutputStream stream) {
            super(stream);
        }

        @Override
        public void write(byte[] bytes, int start, int length) throws IOException {
            try {
                out.write(bytes, start, length);
            } catch (IOException e) {
                failure = e;
                throw e;
            }
        }
    }
}
