package org.equipoise.verification.checks;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.equipoise.verification.io.Escape;

/**
 * The checks of a suite that are in a tier, match any of some patterns, and suit the solver.
 *
 * @param everything the suite's checks before any was left out
 * @param leftOut a sentence on the checks that another program cannot take, or nothing
 */
public record Selection(Suite suite, Plan everything, List<String> globs, Plan plan, String leftOut) {
    /** A selection of no checks must not pass for one in which all held. The command exits with 1. */
    public static final class NoChecksException extends RuntimeException {
        private static final long serialVersionUID = 1L;

        NoChecksException(String why) {
            super("no checks selected" + why);
        }
    }

    /** With no patterns, the whole tier is selected. */
    public static Selection of(Suite suite, Plan everything, Tier tier, List<String> globs) {
        Plan inTier = everything.inTier(tier);
        Set<String> ids = globs.stream()
                .flatMap(glob -> inTier.matching(glob).ids().stream())
                .collect(Collectors.toSet());
        Plan wanted = inTier.where(check -> globs.isEmpty() || ids.contains(check.id()));
        Suitability suited = suite.solver() == null ? new Suitability(wanted, Map.of()) : Suitability.of(wanted);
        return new Selection(suite, everything, globs, suited.plan(), suited.summary());
    }

    /** The plan, unless it is empty or one of the patterns has no check in it. */
    public Plan requireChecks() {
        if (plan.checks().isEmpty() && !leftOut.isEmpty()) {
            throw new NoChecksException(": the solver can take none of them; see 'supports' in " + suite.solver());
        }
        for (String glob : globs) {
            if (plan.matching(glob).checks().isEmpty()) {
                boolean unknown = everything.matching(glob).checks().isEmpty();
                throw new NoChecksException(" by --only '" + Escape.line(glob) + "'; "
                        + (unknown ? "'equipoise list --checks' shows the ids" : "add --tier full"));
            }
        }
        if (everything.checks().isEmpty()) {
            throw new NoChecksException(
                    ": " + Escape.line(String.valueOf(suite.cases())) + " has no .toml file with a [[check]] table");
        }
        if (plan.checks().isEmpty()) {
            throw new NoChecksException(": all are in the full tier; add --tier full");
        }
        return plan;
    }
}
