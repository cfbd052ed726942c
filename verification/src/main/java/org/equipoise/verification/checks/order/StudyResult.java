package org.equipoise.verification.checks.order;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.equipoise.solver.Profile;
import org.equipoise.verification.analysis.Convergence;
import org.equipoise.verification.analysis.Meshes;
import org.equipoise.verification.analysis.Norm;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.io.Numbers;

/**
 * What a study measured.
 *
 * @param setup the case at its finest level
 * @param ownErrors the estimated mean error of the reference itself, by variable
 */
public record StudyResult(
        Case setup, Meshes meshes, String reference, Map<String, Double> ownErrors, List<Level> levels) {
    /** A reference that is off by this share of the finest error moves the order by up to 0.08 for a ratio of 2. */
    private static final double LARGEST_SHARE = 0.1;

    /** One run. Its cost is cells times steps times stages, which is the same on every machine. */
    public record Level(Profile profile, Profile expected, Map<String, Norms> errors, long cost, long fallbacks) {
        Norms error(String variable) {
            return Objects.requireNonNull(errors.get(variable));
        }
    }

    List<String> variables() {
        return setup.model().variables();
    }

    public Level finest() {
        return levels.get(levels.size() - 1);
    }

    public Convergence errors(String variable, Norm norm) {
        double[] errors = levels.stream()
                .mapToDouble(level -> level.error(variable).get(norm))
                .toArray();
        return Convergence.ofErrors(meshes, errors, Convergence.roundOff(size(variable)));
    }

    /** What rounding errors are proportional to. Those of a velocity, however small, go with the speed of light. */
    public double size(String variable) {
        return variable.equals("v") ? 1 : Norms.size(finest().profile().values(variable));
    }

    double ownError(String variable) {
        return Objects.requireNonNull(ownErrors.get(variable));
    }

    /** The Richardson analysis of the mean of the first conserved variable. It needs three levels, and no reference. */
    Optional<Convergence> extrapolation() {
        double[] means = levels.stream()
                .mapToDouble(level -> Study.meanOf(level.profile()))
                .toArray();
        return means.length < 3 ? Optional.empty() : Optional.of(Convergence.ofValues(meshes, means));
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
        for (String variable : variables()) {
            double error = finest().error(variable).mean();
            if (error > Convergence.roundOff(size(variable)) && !(ownError(variable) <= LARGEST_SHARE * error)) {
                return Optional.of("the reference is too coarse to judge by: its own error in " + variable + ", about "
                        + Numbers.brief(ownError(variable), 2) + ", is over a tenth of the finest run's "
                        + Numbers.brief(error, 2));
            }
        }
        return Optional.empty();
    }
}
