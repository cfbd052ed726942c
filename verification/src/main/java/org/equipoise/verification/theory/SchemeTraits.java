package org.equipoise.verification.theory;

import java.util.List;
import java.util.Optional;
import org.equipoise.solver.NumericalFlux;
import org.equipoise.solver.Profile;
import org.equipoise.solver.Scheme;

/** What the harness must know of the solver's schemes for one model. */
public interface SchemeTraits {
    /** The interface that the model's fluxes implement. */
    Class<? extends NumericalFlux> fluxType();

    /** The laws on which such a flux is examined: the model's own, with a few values of its constants. */
    List<FlatLaw> flatLaws();

    /**
     * Rough cell-steps a second of the balanced schemes on fine meshes, at orders 1, 2, 3 and, where the benchmark has
     * it, 5. Only their ratios matter.
     */
    List<Double> rates();

    /** The same for any scheme. A standard one is about twice as fast as its balanced twin. */
    default double rate(Scheme scheme) {
        List<Double> rates = rates();
        return rates.get(Math.max(0, Math.min(rates.size(), scheme.order()) - 1)) * (scheme.balanced() ? 1 : 2);
    }

    default boolean hasExactAverages() {
        return false;
    }

    /** Whether a steady shock's displacement stays in the cell behind it. Otherwise either cell may hold it. */
    default boolean holdsShockBehind() {
        return false;
    }

    /** The Mach number up to which a flux says that it keeps steady shocks. */
    default double machLimit(NumericalFlux flux) {
        return Double.POSITIVE_INFINITY;
    }

    /** The flux with an error added, if the solver can repair the states that this gives. */
    default Optional<NumericalFlux> fluxWithError(NumericalFlux flux, double error) {
        return Optional.empty();
    }

    default ExtraRounding extraRounding(Scheme scheme, Profile steady) {
        return ExtraRounding.NONE;
    }

    /** What one scheme's arithmetic is known to add to that of the others, in epsilons per cell and per unit time. */
    record ExtraRounding(double perCell, double perTime) {
        public static final ExtraRounding NONE = new ExtraRounding(0, 0);
    }
}
