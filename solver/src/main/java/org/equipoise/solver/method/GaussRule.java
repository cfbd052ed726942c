package org.equipoise.solver.method;

/** The five-point Gauss-Legendre rule on [0, 1]. */
public final class GaussRule {
    public static final int SIZE = 5;

    private static final double NEAR = Math.sqrt(5 - 2 * Math.sqrt(10.0 / 7)) / 6;
    private static final double FAR = Math.sqrt(5 + 2 * Math.sqrt(10.0 / 7)) / 6;
    private static final double NEAR_WEIGHT = (322 + 13 * Math.sqrt(70)) / 1800;
    private static final double FAR_WEIGHT = (322 - 13 * Math.sqrt(70)) / 1800;
    private static final double[] NODES = {0.5 - FAR, 0.5 - NEAR, 0.5, 0.5 + NEAR, 0.5 + FAR};
    private static final double[] WEIGHTS = {FAR_WEIGHT, NEAR_WEIGHT, 64.0 / 225, NEAR_WEIGHT, FAR_WEIGHT};

    private GaussRule() {}

    public static double node(int index) {
        return NODES[index];
    }

    public static double weight(int index) {
        return WEIGHTS[index];
    }
}
