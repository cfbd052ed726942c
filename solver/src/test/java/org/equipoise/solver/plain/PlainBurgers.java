package org.equipoise.solver.plain;

import org.equipoise.solver.InitialData;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.burgers.Burgers;

/** Orders 1 to 3 with the Godunov flux. */
public final class PlainBurgers extends PlainScheme {
    private final double[] left;
    private final double[] right;
    private final double[] source;
    private final double smallness;
    private double slope;
    private double curvature;

    public PlainBurgers(Burgers model, Mesh mesh, InitialData data, int order) {
        super(model, mesh, data, order);
        left = new double[end + GHOSTS];
        right = new double[end + GHOSTS];
        source = new double[end + GHOSTS];
        smallness = 4.0 / mesh.cells() / mesh.cells();
    }

    @Override
    double largestSpeed() {
        double largest = 0;
        for (int i = GHOSTS; i < end; i++) {
            largest = Math.max(largest, lapse(radius(i)) * Math.abs(state[0][i]));
        }
        return largest;
    }

    @Override
    void findRates(double[][] values, double[][] into) {
        for (int i = GHOSTS; i <= end; i++) {
            reconstruct(values[0], i);
        }
        double inner = 0;
        for (int i = GHOSTS; i < end; i++) {
            double outer = godunov(right[i], left[i + 1], radius(i + 0.5));
            into[0][i] = -(outer - inner - source[i]) / width;
            inner = outer;
        }
    }

    private void reconstruct(double[] v, int i) {
        double invariant = order == 3 ? gaussInvariant(v[i], i) : (1 - v[i] * v[i]) / lapse(radius(i));
        double reach = order == 1 ? 0.5 : order == 2 ? 1 : 1 + GAUSS;
        boolean exists = invariant * lapse(radius(i + reach)) <= 1;
        double sign = v[i] < 0 ? -1 : 1;
        double inner = exists ? sign * steady(invariant, i - 0.5) : v[i];
        double outer = exists ? sign * steady(invariant, i + 0.5) : v[i];
        source[i] = exists ? flux(outer, radius(i + 0.5)) - flux(inner, radius(i - 0.5)) : 0;
        if (order > 1) {
            double before = i == GHOSTS ? 0 : v[i - 1] - (exists ? average(invariant, v, i - 1) : v[i]);
            double after = v[i + 1] - (exists ? average(invariant, v, i + 1) : v[i]);
            if (order == 2) {
                slope = minmod(-before, after);
            } else {
                cweno(-before, after);
            }
        }
        left[i] = inner - slope / 2 + curvature / 6;
        right[i] = outer + slope / 2 + curvature / 6;
        if (order == 3) {
            for (int side = -1; side <= 1; side += 2) {
                double r = radius(i + side * GAUSS);
                double node = exists ? sign * steady(invariant, i + side * GAUSS) : v[i];
                source[i] += width / 2 * (source(node + side * GAUSS * slope, r) - (exists ? source(node, r) : 0));
            }
        } else if (!exists) {
            source[i] = width * source(v[i], radius(i));
        }
    }

    // Newton's method for the K² whose Gauss average is |v|. NaN where there is none.
    private double gaussInvariant(double v, int i) {
        double innerLapse = lapse(radius(i - GAUSS));
        double outerLapse = lapse(radius(i + GAUSS));
        double invariant = (1 - v * v) / lapse(radius(i));
        for (int step = 0; step < 50; step++) {
            double inner = Math.sqrt(1 - invariant * innerLapse);
            double outer = Math.sqrt(1 - invariant * outerLapse);
            double excess = 0.5 * (inner + outer) - Math.abs(v);
            if (!(Math.abs(excess) > 1e-15)) {
                return Double.isNaN(excess) ? excess : invariant;
            }
            invariant += excess / (0.25 * (innerLapse / inner + outerLapse / outer));
        }
        return invariant;
    }

    private void cweno(double backward, double forward) {
        double difference = forward - backward;
        double central = (backward + forward) / 2;
        double leftWeight = weight(0.25, backward * backward);
        double rightWeight = weight(0.25, forward * forward);
        double centralWeight = weight(0.5, 13.0 / 3 * difference * difference + central * central);
        double total = leftWeight + rightWeight + centralWeight;
        slope = (leftWeight * backward + rightWeight * forward + centralWeight * central) / total;
        curvature = centralWeight * difference / total;
    }

    private double weight(double linear, double roughness) {
        return linear / ((smallness + roughness) * (smallness + roughness));
    }

    private double average(double invariant, double[] v, int i) {
        double speed =
                order == 2 ? steady(invariant, i) : 0.5 * (steady(invariant, i - GAUSS) + steady(invariant, i + GAUSS));
        return v[i] < 0 ? -speed : speed;
    }

    private double steady(double invariant, double i) {
        return Math.sqrt(1 - invariant * lapse(radius(i)));
    }

    private double godunov(double a, double b, double r) {
        if (a > b) {
            return flux(a + b > 0 ? a : b, r);
        }
        return flux(a > 0 ? a : b < 0 ? b : 0, r);
    }

    private double flux(double v, double r) {
        return lapse(r) * (v * v - 1) / 2;
    }

    private double source(double v, double r) {
        return 2 * mass / (r * r) * (v * v - 1);
    }
}
