package org.equipoise.solver.time;

import java.util.Arrays;
import org.equipoise.solver.TimeIntegrator;

final class Tableau implements TimeIntegrator {
    private final String name;
    private final int order;
    private final double[][] rows;

    Tableau(String name, int order, double[][] rows) {
        this.name = name;
        this.order = order;
        this.rows = rows;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public int order() {
        return order;
    }

    @Override
    public double[][] tableau() {
        return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
    }

    @Override
    public String toString() {
        return name;
    }
}
