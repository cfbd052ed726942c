package org.equipoise.verification.theory;

import java.util.List;

/** Recognises problems whose solution is known. For any other, an {@link IllegalArgumentException} says what it takes. */
public interface ExactSolutions {
    Solution solve(InitialFlow flow, double time);

    /** Where the flow's one shock lies at a time, or comes to rest if it is perturbed. */
    double shockRadius(InitialFlow flow, double time);

    /** ∫|velocity − unperturbed velocity| dr once the shock lies there. */
    double shockDistance(InitialFlow flow, double time);

    default RiemannProblem riemann(InitialFlow flow, double time) {
        throw new IllegalArgumentException(
                "no exact Riemann solution is known for " + flow.theory().title());
    }

    record Solution(String description, ExactProfile profile) {}

    /**
     * Two constant states that meet at a radius, solved up to a time.
     *
     * @param middle the state between the waves
     * @param middleRadius a radius halfway between them
     * @param pattern the waves, in words
     */
    record RiemannProblem(
            double radius, ExactProfile profile, List<Double> middle, double middleRadius, String pattern) {}
}
