package org.equipoise.solver.time;

import org.equipoise.solver.TimeIntegrator;

/** The total-variation-diminishing Runge-Kutta methods of Gottlieb and Shu. */
public final class RungeKutta {
    public static final TimeIntegrator FORWARD_EULER = new Tableau("forward-euler", 1, new double[][] {{1}});

    public static final TimeIntegrator TVD_RK2 = new Tableau("tvd-rk2", 2, new double[][] {{1}, {0.5, 0.5}});

    public static final TimeIntegrator TVD_RK3 =
            new Tableau("tvd-rk3", 3, new double[][] {{1}, {0.25, 0.25}, {1.0 / 6, 1.0 / 6, 2.0 / 3}});

    private RungeKutta() {}
}
