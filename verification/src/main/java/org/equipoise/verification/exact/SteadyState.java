package org.equipoise.verification.exact;

/** One smooth steady state. Its velocity is right to about one unit in the last place. */
public interface SteadyState {
    /** The primitive variables at a radius, all NaN where the state does not reach. */
    double[] at(double radius);

    /** The radius at which the state begins. */
    double innerRadius();

    /** The radius at which the state ends, which may be infinite. */
    double outerRadius();

    /** The steady state on the other side of a steady shock at the given radius. */
    SteadyState acrossShockAt(double radius);
}
