package org.equipoise.verification.theory.burgers;

import java.util.List;
import org.equipoise.solver.burgers.BurgersFlux;
import org.equipoise.verification.theory.FlatLaw;
import org.equipoise.verification.theory.SchemeTraits;

/** The solver's schemes for the Burgers model. */
record BurgersSchemes() implements SchemeTraits {
    @Override
    public Class<BurgersFlux> fluxType() {
        return BurgersFlux.class;
    }

    @Override
    public List<Double> rates() {
        return List.of(250e6, 80e6, 25e6, 6e6);
    }

    @Override
    public boolean hasExactAverages() {
        return true;
    }

    @Override
    public List<FlatLaw> flatLaws() {
        return List.of(new FlatBurgers());
    }
}
