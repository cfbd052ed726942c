package org.equipoise.verification.checks.order;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.equipoise.solver.Profile;
import org.equipoise.verification.analysis.Convergence;
import org.equipoise.verification.analysis.Norm;
import org.equipoise.verification.analysis.StudyResult;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.io.Numbers;

/**
 * A study whose runs are done: their errors, and what else they show.
 *
 * @param setup the case at its finest level
 * @param ownErrors the estimated mean error of the reference itself, by variable
 */
public record MeasuredStudy(
        Case setup, StudyResult errors, String reference, Map<String, Double> ownErrors, List<Level> levels) {
    /** A reference that is off by this share of the finest error moves the order by up to 0.08 for a ratio of 2. */
    private static final double LARGEST_SHARE = 0.1;

    /** One run. Its cost is cells times steps times stages, which is the same on every machine. */
    public record Level(Profile profile, Profile expected, long cost, long fallbacks) {
        /** The mean over the mesh of the first conserved variable. */
        double mean() {
            // DoubleStream.sum is avoided, because its rounding differs between JDKs.
            return Arrays.stream(profile.conserved(0)).reduce(0, Double::sum)
                    / profile.mesh().cells();
        }
    }

    public Level finest() {
        return levels.get(levels.size() - 1);
    }

    /** The velocity, unless a dry bed kept it from being judged. */
    String shownVariable() {
        String velocity = setup.theory().velocity();
        return errors.names().contains(velocity) ? velocity : errors.usualVariable();
    }

    /** One variable's error on each level. */
    double[] errorsOf(String variable, Norm norm) {
        return errors.variable(variable).errors().stream()
                .mapToDouble(error -> error.get(norm))
                .toArray();
    }

    double ownError(String variable) {
        return Objects.requireNonNull(ownErrors.get(variable));
    }

    /** The Richardson analysis of the levels' means. It needs three levels, and no reference. */
    Optional<Convergence> extrapolation() {
        double[] means = levels.stream().mapToDouble(Level::mean).toArray();
        return means.length < 3 ? Optional.empty() : Optional.of(Convergence.ofValues(errors.meshes(), means));
    }

    /** Another program does not tell how many steps it took. */
    boolean hasCost() {
        return finest().cost() > 0;
    }

    long fallbacks() {
        return levels.stream().mapToLong(Level::fallbacks).sum();
    }

    /** Why the reference cannot be trusted, if it is too coarse. */
    public Optional<String> doubt() {
        for (StudyResult.Variable variable : errors.variables()) {
            double error = variable.finestError().mean();
            double own = ownError(variable.name());
            if (error > variable.roundOff() && !(own <= LARGEST_SHARE * error)) {
                return Optional.of("the reference is too coarse to judge by: its own error in " + variable.name()
                        + ", about " + Numbers.brief(own, 2) + ", is over a tenth of the finest run's "
                        + Numbers.brief(error, 2));
            }
        }
        return Optional.empty();
    }
}
