package org.equipoise.verification.checks.files;

import java.util.Arrays;
import java.util.Optional;
import org.equipoise.verification.analysis.Convergence;
import org.equipoise.verification.analysis.Expectation;
import org.equipoise.verification.analysis.Meshes;
import org.equipoise.verification.analysis.Noise;
import org.equipoise.verification.analysis.Richardson;
import org.equipoise.verification.analysis.Verdict;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Numbers;

/**
 * One fine reference may be exact, or a run of the same scheme. The errors against a run fall short by its own error,
 * which makes the last order too high: a first-order scheme shows 1.58 against a run with twice the cells.
 */
public final class ReferenceRun {
    /** What the reference is. */
    public enum Nature {
        EXACT,
        RUN
    }

    private ReferenceRun() {}

    /** The errors with the reference's own added. It is {@code finer} times as fine as the finest mesh. */
    static double[] corrected(Meshes meshes, double[] errors, double finer) {
        int last = errors.length - 1;
        double order = Richardson.order(errors[last - 1] - errors[last], errors[last], meshes.ratio(last), finer);
        double own =
                errors[last - 1] > errors[last] ? Richardson.correction(errors[last], finer, Math.max(0.1, order)) : 0;
        return Arrays.stream(errors)
                .map(error -> error + (Double.isFinite(own) ? own : 0))
                .toArray();
    }

    /**
     * Which it is, where that decides the verdict. The falls from one error to the next are the same either way, so
     * three errors give an order that tells the two apart.
     *
     * @param finer NaN if it is not known
     */
    static Optional<Nature> decide(Convergence asExact, double finer, Noise noise, OrderRules rules) {
        if (asExact.verdict() != Verdict.CONVERGES) {
            return Optional.empty();
        }
        Meshes meshes = asExact.meshes();
        double[] errors = asExact.given().stream().mapToDouble(error -> error).toArray();
        double free = errors.length < 3
                ? Double.NaN
                : Convergence.ofValues(meshes, errors).order();
        Convergence asRun =
                Double.isNaN(finer) ? asExact : Convergence.ofErrors(meshes, corrected(meshes, errors, finer), noise);
        boolean doubtful = Double.isNaN(finer)
                ? rules.holds(asExact)
                        && free < asExact.order() - Expectation.DEFAULT_TOLERANCE
                        && !rules.expectation().admits(free)
                : rules.holds(asExact) != rules.holds(asRun);
        if (!doubtful) {
            return Optional.empty();
        }
        if (Double.isNaN(finer) || Double.isNaN(free)) {
            throw new BadInputException(
                    "the order is " + Numbers.fixed(asExact.order(), 3) + " if the reference is exact, and "
                            + Numbers.fixed(Double.isNaN(finer) ? free : asRun.order(), 3)
                            + " if it is a run with an error of its own; say --reference-is exact, or "
                            + (Double.isNaN(finer) ? "list it among the profiles" : "--reference-is run"));
        }
        return Optional.of(
                Math.abs(free - asRun.order()) < Math.abs(free - asExact.order()) ? Nature.RUN : Nature.EXACT);
    }
}
