package org.equipoise.solver.plain;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.equipoise.solver.Problem;

/** The standard HLL scheme for shallow water on a mesh from x = 0, with a wet bed. The inner ghosts copy the edge. */
public final class PlainWater extends PlainScheme {
    private static final double G = 9.81;

    private final double[] innerPull;
    private final double[] outerPull;
    private final double smooth;

    /** The slope and the curvature of the last variable that was reconstructed. */
    private double slope;

    private double curvature;

    public PlainWater(Problem problem, int order, DoubleUnaryOperator bottomSlope) {
        super(problem.model(), problem.mesh(), problem.initialData(), order);
        double offset = order == 3 ? GAUSS : 0;
        innerPull = new double[end + GHOSTS];
        outerPull = new double[end + GHOSTS];
        Arrays.setAll(innerPull, i -> -G * bottomSlope.applyAsDouble(radius(i - offset)));
        Arrays.setAll(outerPull, i -> -G * bottomSlope.applyAsDouble(radius(i + offset)));
        smooth = 2.0 / problem.mesh().cells();
    }

    @Override
    double largestSpeed() {
        double largest = 0;
        for (int i = GHOSTS; i < end; i++) {
            double speed = Math.abs(state[1][i] / state[0][i]) + Math.sqrt(G * state[0][i]);
            largest = speed > largest ? speed : largest;
        }
        return largest;
    }

    @Override
    void findRates(double[][] values, double[][] into) {
        double[] h = values[0];
        double[] q = values[1];
        Arrays.fill(h, 0, GHOSTS, h[GHOSTS]);
        Arrays.fill(q, 0, GHOSTS, q[GHOSTS]);
        double inverseWidth = 1 / width;
        double leftH = h[0];
        double leftQ = q[0];
        double leftU = leftQ / leftH;
        double leftC = Math.sqrt(G * leftH);
        double lastMass = 0;
        double lastMomentum = 0;
        double lastSource = 0;
        for (int i = GHOSTS - 1; i <= end; i++) {
            reconstruct(h, i, h[i]);
            double rightH = h[i] + curvature - slope;
            double nextH = h[i] + curvature + slope;
            double toNode = 2 * GAUSS * slope;
            double source = order < 3
                    ? h[i] * innerPull[i]
                    : 0.5 * ((h[i] - toNode) * innerPull[i] + (h[i] + toNode) * outerPull[i]);
            reconstruct(q, i, h[i]);
            double rightQ = q[i] + curvature - slope;
            double nextQ = q[i] + curvature + slope;
            double rightU = rightQ / rightH;
            double rightC = Math.sqrt(G * rightH);
            double slow = smaller(smaller(leftU - leftC, rightU - rightC), 0);
            double fast = -smaller(smaller(-leftU - leftC, -rightU - rightC), 0);
            double scale = 1 / (fast - slow);
            double leftFlux = leftQ * leftU + 0.5 * G * leftH * leftH;
            double rightFlux = rightQ * rightU + 0.5 * G * rightH * rightH;
            double massFlux = (fast * leftQ - slow * rightQ + slow * fast * (rightH - leftH)) * scale;
            double momentumFlux = (fast * leftFlux - slow * rightFlux + slow * fast * (rightQ - leftQ)) * scale;
            into[0][i - 1] = (lastMass - massFlux) * inverseWidth;
            into[1][i - 1] = (lastMomentum - momentumFlux) * inverseWidth + lastSource;
            lastMass = massFlux;
            lastMomentum = momentumFlux;
            lastSource = source;
            leftH = nextH;
            leftQ = nextQ;
            leftU = order == 1 ? rightU : nextQ / nextH;
            leftC = order == 1 ? rightC : Math.sqrt(G * nextH);
        }
    }

    /** Finds half the slope and a sixth of the curvature, which are what the faces get. */
    private void reconstruct(double[] values, int i, double size) {
        if (order == 1) {
            return;
        }
        double back = values[i] - values[i - 1];
        double ahead = values[i + 1] - values[i];
        if (order == 2) {
            slope = back * ahead <= 0 ? 0 : 0.5 * (Math.abs(back) < Math.abs(ahead) ? back : ahead);
            return;
        }
        double least = squared(smooth * size);
        double backWeight = 0.25 / squared(least + back * back);
        double aheadWeight = 0.25 / squared(least + ahead * ahead);
        double centralWeight = 0.5 / squared(least + 13.0 / 3 * squared(ahead - back) + 0.25 * squared(ahead + back));
        double scale = 1 / (backWeight + aheadWeight + centralWeight);
        slope = 0.5 * scale * (backWeight * back + aheadWeight * ahead + 0.5 * centralWeight * (back + ahead));
        curvature = (1.0 / 6) * scale * centralWeight * (ahead - back);
    }

    private static double smaller(double a, double b) {
        return a < b ? a : b;
    }

    private static double squared(double x) {
        return x * x;
    }
}
