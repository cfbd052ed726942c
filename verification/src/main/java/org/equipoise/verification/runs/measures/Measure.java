package org.equipoise.verification.runs.measures;

import java.util.Locale;
import org.equipoise.solver.Model;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.theory.InitialFlow;
import org.equipoise.verification.theory.Theories;
import org.equipoise.verification.theory.numerics.Integrals;

/** A number that is taken from a case or its run. v* is the steady state, by default the unperturbed initial data. */
public enum Measure {
    T(Source.CASE),
    /** The mean width of the cells. */
    DR(Source.CASE),
    /** ∫δv dr. */
    PERTURBATION(Source.CASE),
    EXACT_SHOCK(Source.CASE),
    /** What {@link #DISTANCE} is once the shock rests at {@link #EXACT_SHOCK}. */
    EXACT_DISTANCE(Source.CASE),
    /** ∫|v − v*| dr. */
    DISTANCE(Source.RUN),
    MAX_DISTANCE(Source.RUN),
    /** The radius of the steepest fall in v. */
    SHOCK(Source.RUN),
    V_OUTER(Source.RUN),
    RHO_OUTER(Source.FLUID_RUN),
    /** The largest |ρ/ρ* − 1|. */
    RHO_DISTANCE(Source.FLUID_RUN),
    /** The range of the mass flux over the cells, relative to its size: zero in any steady flow. */
    FLUX_SPREAD(Source.FLUID_RUN),
    /** ∫|v − v_reference| dr. */
    ERROR(Source.REFERENCE_RUN);

    /** What a measure is taken from. */
    public enum Source {
        CASE,
        RUN,
        FLUID_RUN,
        REFERENCE_RUN
    }

    private final Source source;

    Measure(Source source) {
        this.source = source;
    }

    public Source source() {
        return source;
    }

    /** Whether one run of this model gives the measure. */
    public boolean comesFromRunOf(Model model) {
        return source == Source.RUN
                || (source == Source.FLUID_RUN && Theories.of(model).fluid().isPresent());
    }

    /** A measure that needs no run. Throws a {@link BadInputException} if the case has no such exact result. */
    public double predict(Case setup, double time) {
        InitialFlow flow = setup.flow();
        try {
            return switch (this) {
                case T -> time;
                case DR -> setup.mesh().cellWidth();
                case PERTURBATION -> flow.overSmoothParts((from, to) -> Integrals.of(flow::perturbation, from, to));
                case EXACT_SHOCK -> setup.theory().solutions().shockRadius(flow, time);
                case EXACT_DISTANCE -> setup.theory().solutions().shockDistance(flow, time);
                default -> throw new IllegalStateException(this + " needs a run");
            };
        } catch (IllegalArgumentException e) {
            throw new BadInputException(setup.name() + " has no " + this + ": " + e.getMessage(), e);
        }
    }

    /** The name in formulas. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
