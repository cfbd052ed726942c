package org.equipoise.solver.laws;

import org.equipoise.solver.Balance;
import org.equipoise.solver.NumericalFlux;

/** The numerical fluxes that serve any law. */
public record LawFlux(String name, Balance balance) implements NumericalFlux {
    /** What {@link #model} answers, since these belong to no one model. */
    public static final String ANY_LAW = "model-file";

    public static final LawFlux HLL = new LawFlux("hll", Balance.SMOOTH_AND_SHOCKS);
    public static final LawFlux RUSANOV = new LawFlux("rusanov", Balance.SMOOTH);

    @Override
    public String model() {
        return ANY_LAW;
    }
}
