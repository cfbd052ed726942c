package org.equipoise.solver.time;

import org.equipoise.solver.TimeIntegrator;

/** The total-variation-diminishing Runge-Kutta methods of Gottlieb and Shu, and two more to compare with. */
public final class RungeKutta {
    public static final TimeIntegrator FORWARD_EULER = new Tableau("forward-euler", 1, new double[][] {{1}});

    public static final TimeIntegrator TVD_RK2 = new Tableau("tvd-rk2", 2, new double[][] {{1}, {0.5, 0.5}});

    public static final TimeIntegrator TVD_RK3 =
            new Tableau("tvd-rk3", 3, new double[][] {{1}, {0.25, 0.25}, {1.0 / 6, 1.0 / 6, 2.0 / 3}});

    /** The classical method of fourth order. It is not SSP. */
    public static final TimeIntegrator RK4 =
            new Tableau("rk4", 4, new double[][] {{0.5}, {0, 0.5}, {0, 0, 1}, {1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6}});

    /** Third order in four stages, with the SSP coefficient 2. */
    public static final TimeIntegrator SSPRK43 = new Tableau("ssprk43", 3, new double[][] {
        {0.5}, {0.5, 0.5}, {1.0 / 6, 1.0 / 6, 1.0 / 6}, {1.0 / 6, 1.0 / 6, 1.0 / 6, 0.5}
    });

    private RungeKutta() {}
}
