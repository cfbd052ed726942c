package org.equipoise.verification.theory;

import org.equipoise.solver.Profile;

/** What a model with a density has beyond the others. */
public interface Fluid {
    /** The variable's name. */
    String density();

    double machNumber(double[] state);

    /** The steady flow that passes smoothly through the speed of sound, with the given density there. */
    SteadyState transonic(boolean outward, double sonicDensity);

    /** The mass between two faces, to fourth order. Each face needs two cells on each side. */
    double massBetween(Profile profile, int from, int to);

    /** What flows outward through such a face in unit time, to fourth order. */
    double massFlux(Profile profile, int face);

    /** The same at each cell's centre, from that cell alone. */
    double[] massFluxes(Profile profile);
}
