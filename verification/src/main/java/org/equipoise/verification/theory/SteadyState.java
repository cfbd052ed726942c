package org.equipoise.verification.theory;

/** One smooth steady state. Its velocity is right to about one unit in the last place. */
public interface SteadyState {
    /** The primitive variables at a radius, all NaN where the state does not reach. */
    double[] at(double radius);

    /** The radius at which the state begins. */
    double innerRadius();

    /** The radius at which the state ends, which may be infinite. */
    double outerRadius();

    /** What happens where the state ends, for messages. */
    default String ending() {
        return "it leaves the model's range";
    }

    /** The steady state on the other side of a steady shock at the given radius. */
    SteadyState acrossShockAt(double radius);
}
