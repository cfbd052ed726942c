package org.equipoise.verification.cases;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equipoise.solver.FiveCellReconstruction;
import org.equipoise.solver.NumericalFlux;
import org.equipoise.solver.Reconstruction;
import org.equipoise.solver.SchemePart;
import org.equipoise.solver.TimeIntegrator;
import org.equipoise.verification.theory.FlatLaw;
import org.equipoise.verification.theory.Theories;

/** What a part must declare before any check can judge it. Whether it keeps its word is for the checks to find. */
final class PartRules {
    private static final Pattern NAME = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");
    private static final int HIGHEST_ORDER_OF_THREE_CELLS = 3;
    private static final int HIGHEST_ORDER_IN_SPACE = 5;
    private static final int SECONDS_FOR_TRIAL = 2;

    private PartRules() {}

    /** The first rule that the part breaks, and the cure. */
    static Optional<String> brokenBy(SchemePart part) {
        try {
            return declarations(part).or(() -> guardedTrial(part));
        } catch (LinkageError e) {
            return Optional.of(Plugins.explain(e));
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            return Optional.of("it failed when it was first called: " + e);
        }
    }

    private static Optional<String> declarations(SchemePart part) {
        String name = Objects.requireNonNullElse(part.name(), "");
        if (!NAME.matcher(name).matches()) {
            return Optional.of(
                    "the name '" + name + "' must be lower-case letters, digits and hyphens, like 'van-leer'");
        }
        if (name.equals("exact")) {
            return Optional.of("the name 'exact' stands for exact averages in the ids of checks; choose another");
        }
        if (part.order() < 1 || (part.order() > HIGHEST_ORDER_IN_SPACE && !(part instanceof TimeIntegrator))) {
            return Optional.of(
                    "order() is " + part.order() + "; it must be from 1 to 5, or more for a time integrator");
        }
        if (part.order() > HIGHEST_ORDER_OF_THREE_CELLS
                && part instanceof Reconstruction
                && !(part instanceof FiveCellReconstruction)) {
            return Optional.of("order() is " + part.order()
                    + "; it must be 1, 2 or 3 with three cells. For more, implement FiveCellReconstruction");
        }
        return Objects.isNull(part.balance())
                ? Optional.of("balance() is null; return Balance.NONE if it keeps no steady state")
                : Optional.empty();
    }

    /** A formula that throws or hangs is no bad input, but a broken part, which its examination reports. */
    private static Optional<String> guardedTrial(SchemePart part) {
        try {
            return Watchdog.run(() -> trial(part), () -> 0, SECONDS_FOR_TRIAL);
        } catch (RuntimeException | AssertionError | StackOverflowError e) {
            if (part instanceof TimeIntegrator) {
                // A tableau is a declaration: no run can even be planned without it.
                throw e;
            }
            return Optional.empty();
        }
    }

    /** Calls each method once, so that a stale or incomplete jar is refused here and not in the middle of a run. */
    private static Optional<String> trial(SchemePart part) {
        if (part instanceof Reconstruction reconstruction) {
            reconstruction.slope(0.1, 0.2, 0.1);
            reconstruction.curvature(0.1, 0.2, 0.1);
        } else if (part instanceof NumericalFlux flux
                && !Theories.servedBy(flux).isEmpty()) {
            FlatLaw law = Theories.servedBy(flux).get(0).schemes().flatLaws().get(0);
            law.numericalFlux(flux, law.landmarks().get(1), law.landmarks().get(0), 2);
        } else if (part instanceof TimeIntegrator integrator) {
            return isTableau(integrator.tableau())
                    ? Optional.empty()
                    : Optional.of("the rows of tableau() must have 1, 2, ... finite entries, like {{1}, {0.5, 0.5}}");
        } else {
            String fluxes = Theories.examples()
                    .map(theory -> theory.schemes().fluxType().getSimpleName())
                    .collect(Collectors.joining(", "));
            return Optional.of("it must implement Reconstruction, " + fluxes + " or TimeIntegrator");
        }
        return Optional.empty();
    }

    private static boolean isTableau(double[][] rows) {
        return rows.length > 0
                && IntStream.range(0, rows.length)
                        .allMatch(row -> rows[row].length == row + 1
                                && Arrays.stream(rows[row]).allMatch(Double::isFinite));
    }
}
