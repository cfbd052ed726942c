package org.equipoise.verification.theory;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.equipoise.solver.Model;
import org.equipoise.solver.NumericalFlux;

/**
 * One model's conservation law in flat space, as far as the examination of a flux needs it. States are given by their
 * primitive variables. Its formulas share no code with the solver.
 */
public interface FlatLaw {
    Model model();

    /** The model's constants for a message, such as " at k = 0.5", or nothing. */
    String constants();

    /** Asks a flux of this model for its answer. */
    double[] numericalFlux(NumericalFlux flux, double[] left, double[] right, double gridSpeed);

    double[] flux(double[] state);

    /** The size that the round-off of a flux is proportional to. */
    double fluxSize(double[] state);

    /** The speeds of the waves, slowest first. None is above 1 in the states given here. */
    double[] speeds(double[] state);

    /** The state as a mirror shows it. */
    double[] mirrored(double[] state);

    /** A flux as a mirror shows it. */
    double[] mirroredFlux(double[] flux);

    /** The state whose conserved variables and flux are this many times larger, if the law has such a scaling. */
    Optional<double[]> scaled(double[] state, double factor);

    /** States at rest, at the sonic points and at the edges of what is admissible, simplest first. */
    List<double[]> landmarks();

    double[] draw(Random random);

    /** The left and right states of shocks that stand still, up to the strength that the flux answers for. */
    List<List<double[]>> steadyShocks(NumericalFlux flux);

    /** The built-in case on which parts are compared in smooth flow. It has a manufactured solution. */
    String smoothCase();

    /** The built-in case on which parts are compared at a shock. It has an exact solution. */
    String shockCase();
}
