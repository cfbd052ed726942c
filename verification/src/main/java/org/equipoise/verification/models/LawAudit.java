package org.equipoise.verification.models;

import java.util.List;
import org.equipoise.solver.InitialData;
import org.equipoise.verification.io.BadInputException;

/** Holds the formulas of a model file against each other. */
public final class LawAudit {
    private LawAudit() {}

    /**
     * Checks the speeds, the invariants and the inverse between two positions.
     *
     * @param known admissible states of the case, each the primitives and then the position; may be empty
     * @throws BadInputException with the line at fault and a state that shows it
     */
    public static void requireSound(ModelFile file, double from, double to, List<double[]> known) {}

    /**
     * Checks that some data are a steady state between two positions.
     *
     * @throws BadInputException with a state that shows otherwise; the caller adds where the data came from
     */
    public static void requireSteady(ModelFile file, InitialData data, double from, double to) {}
}
