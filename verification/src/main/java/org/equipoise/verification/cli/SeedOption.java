package org.equipoise.verification.cli;

import java.io.PrintWriter;
import java.security.SecureRandom;
import java.util.OptionalLong;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Escape;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code [--seed N|random]}. */
final class SeedOption {
    @Option(
            names = "--seed",
            paramLabel = "N|random",
            description = "Draw every random check from this seed, or from a new one, in place of its case's own.")
    private @Nullable String given;

    /** The seed, if one was asked for. A new one is announced at once, so that even a run that dies can be repeated. */
    OptionalLong resolve(boolean sharded, PrintWriter err) {
        if (given == null) {
            return OptionalLong.empty();
        }
        if (given.equals("random")) {
            if (sharded) {
                throw new BadInputException(
                        "--seed random would give each shard its own seed; draw one number, and pass it to all of them");
            }
            int drawn = new SecureRandom().nextInt(Integer.MAX_VALUE);
            err.println("equipoise: drew --seed " + drawn);
            err.flush();
            return OptionalLong.of(drawn);
        }
        try {
            long seed = Long.parseLong(given);
            if (seed >= 0) {
                return OptionalLong.of(seed);
            }
        } catch (NumberFormatException e) {
            throw new BadInputException(refusal(given), e);
        }
        throw new BadInputException(refusal(given));
    }

    private static String refusal(String text) {
        return "--seed takes a whole number from 0 to 2^63 - 1, or 'random', not '" + Escape.line(text) + "'";
    }
}
