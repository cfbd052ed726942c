package org.equipoise.solver.time;

import org.equipoise.solver.TimeIntegrator;

/** The total-variation-diminishing Runge-Kutta methods of Gottlieb and Shu, one of fifth order, and two more to compare with. */
public final class RungeKutta {
    public static final TimeIntegrator FORWARD_EULER = new Tableau("forward-euler", 1, new double[][] {{1}});

    public static final TimeIntegrator TVD_RK2 = new Tableau("tvd-rk2", 2, new double[][] {{1}, {0.5, 0.5}});

    public static final TimeIntegrator TVD_RK3 =
            new Tableau("tvd-rk3", 3, new double[][] {{1}, {0.25, 0.25}, {1.0 / 6, 1.0 / 6, 2.0 / 3}});

    /**
     * Butcher's method of fifth order in six stages. No explicit method of this order is SSP. This one has small
     * entries, so its stages stray little beside a shock.
     */
    public static final TimeIntegrator RK5 = new Tableau("butcher65", 5, new double[][] {
        {0.25},
        {0.125, 0.125},
        {0, -0.5, 1},
        {3.0 / 16, 0, 0, 9.0 / 16},
        {-3.0 / 7, 2.0 / 7, 12.0 / 7, -12.0 / 7, 8.0 / 7},
        {7.0 / 90, 0, 32.0 / 90, 12.0 / 90, 32.0 / 90, 7.0 / 90}
    });

    /** The classical method of fourth order. It is not SSP. */
    public static final TimeIntegrator RK4 =
            new Tableau("rk4", 4, new double[][] {{0.5}, {0, 0.5}, {0, 0, 1}, {1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6}});

    /** Third order in four stages, with the SSP coefficient 2. */
    public static final TimeIntegrator SSPRK43 = new Tableau("ssprk43", 3, new double[][] {
        {0.5}, {0.5, 0.5}, {1.0 / 6, 1.0 / 6, 1.0 / 6}, {1.0 / 6, 1.0 / 6, 1.0 / 6, 0.5}
    });

    private RungeKutta() {}
}
