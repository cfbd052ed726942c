package org.equipoise.verification.checks;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.equipoise.solver.SchemePart;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.SchemeFamily;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.Runner;

/**
 * What is asked before an added part is blamed for a failure. A case's meshes were chosen for the built-in parts, and
 * may be too coarse for a more diffusive one. And the built-in scheme may fail in the same way.
 *
 * @param label that of the check, among those that the request gives
 */
record Retrial(CheckKind kind, CheckRequest request, String label) {
    private static final int MOST_DOUBLINGS = 4;

    /** The most that one doubling may cost. It is an estimate from the settings, so verdicts do not depend on speed. */
    private static final double MOST_SECONDS = 2;

    /** A check gets a retrial if this project's solver runs it with an added part, or if its mesh was made up. */
    static Optional<Retrial> of(CheckKind kind, CheckRequest request, Check check) {
        boolean added = !request.addedParts().isEmpty()
                && request.setup().extension(Runner.class).isEmpty();
        return !added && !request.file().madeUp("mesh")
                ? Optional.empty()
                : Optional.of(new Retrial(kind, request, check.label()));
    }

    /** @param judge does the runs of a check, and evaluates it */
    Finding after(Finding first, Function<Check, Finding> judge) {
        if (!first.status().failsTheBuild()) {
            return first;
        }
        Finding found = refine(first, judge);
        return found.status().failsTheBuild() && !request.addedParts().isEmpty() ? besideTwin(found, judge) : found;
    }

    private Finding refine(Finding first, Function<Check, Finding> judge) {
        Finding last = first;
        int doublings = 0;
        boolean closing = true;
        while (kind.refines() && closing && last.status() == Status.FAILED && doublings < MOST_DOUBLINGS) {
            Optional<Check> finer = checkOf(request.doubled(doublings + 1)).filter(Retrial::isAffordable);
            if (finer.isEmpty()) {
                break;
            }
            doublings++;
            Finding next = judge.apply(finer.get());
            closing = isClosing(last, next, MOST_DOUBLINGS - doublings);
            last = next;
        }
        if (doublings == 0) {
            return first;
        }
        String why = !last.status().failsTheBuild()
                ? "which was too coarse for this scheme"
                : closing ? "which is the limit" : "and the trend gives no hope of finer ones";
        return last.withMessage(sentence(last.message()) + " The finest mesh has " + (1 << doublings)
                + " times the cells of the case's own, " + why + ".");
    }

    /**
     * Whether the remaining doublings could bring the measured value to its bound, if each gained twice as much as the
     * last one did.
     */
    private static boolean isClosing(Finding before, Finding now, int doublingsLeft) {
        if (before.category() != now.category()) {
            // The verdict now turns on another number, which has no trend yet.
            return true;
        }
        double gain = shortfall(before) - shortfall(now);
        return gain > 0 && (doublingsLeft == 0 || 2 * doublingsLeft * gain >= shortfall(now));
    }

    private static double shortfall(Finding finding) {
        return Math.abs(finding.measured() / finding.expected() - 1);
    }

    private static boolean isAffordable(Check check) {
        return check.runs().stream().mapToDouble(Run::cost).reduce(0, Double::sum) <= MOST_SECONDS;
    }

    private Finding besideTwin(Finding found, Function<Check, Finding> judge) {
        Case setup = request.setup();
        CheckRequest twin = request.withScheme(SchemeFamily.twin(setup.model(), setup.scheme()));
        boolean shared = checkOf(twin)
                .map(check -> new Retrial(kind, twin, label).refine(judge.apply(check), judge))
                .filter(its -> its.status() == found.status() && Objects.equals(its.category(), found.category()))
                .isPresent();
        if (!shared) {
            return found;
        }
        List<SchemePart> parts = request.addedParts();
        return found.withVerdict(
                found.status(),
                Category.SHARED_FAILURE,
                "the built-in " + twin.setup().schemeLabel() + " fails this too, so "
                        + parts.stream().map(SchemePart::name).collect(joining(" or ")) + " is not to blame: "
                        + found.message());
    }

    /** Empty if the kind skips the changed request, or cannot plan it. */
    private Optional<Check> checkOf(CheckRequest changed) {
        try {
            return kind.read(changed).stream()
                    .filter(check -> check.label().equals(label))
                    .findFirst();
        } catch (BadInputException e) {
            return Optional.empty();
        }
    }

    private static String sentence(String text) {
        return text.endsWith(".") ? text : text + ".";
    }
}
