package org.equipoise.solver.plain;

import org.equipoise.solver.InitialData;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.euler.Euler;

/** Orders 1 and 2 with the Roe-type flux as printed, and steady states by Newton's method with {@code pow}. */
public final class PlainEuler extends PlainScheme {
    private final double k;
    private final double exponent;
    private final double peak;
    private final double[][] left;
    private final double[][] right;
    private final double[][] source;

    // The steady state at the inner and outer faces and the previous and next centres.
    private static final double[] STENCIL = {-0.5, 0.5, -1, 1};
    private final double[][] steady = new double[STENCIL.length][2];
    private final double[] innerFlux = new double[2];
    private final double[] outerFlux = new double[2];

    public PlainEuler(Euler model, Mesh mesh, InitialData data, int order) {
        super(model, mesh, data, order);
        k = model.soundSpeed();
        exponent = 2 * k * k / (1 - k * k);
        peak = (1 - k * k) * Math.pow(k, exponent);
        left = new double[2][end + GHOSTS];
        right = new double[2][end + GHOSTS];
        source = new double[2][end + GHOSTS];
    }

    @Override
    double largestSpeed() {
        double largest = 0;
        for (int i = GHOSTS; i < end; i++) {
            double speed = Math.abs(velocity(state[0][i], state[1][i]));
            largest = Math.max(largest, lapse(radius(i)) * (speed + k) / (1 + k * k * speed));
        }
        return largest;
    }

    @Override
    void findRates(double[][] values, double[][] into) {
        for (int i = GHOSTS; i <= end; i++) {
            reconstruct(values, i);
        }
        innerFlux[0] = 0;
        innerFlux[1] = 0;
        for (int i = GHOSTS; i < end; i++) {
            roe(i);
            for (int j = 0; j < 2; j++) {
                into[j][i] = -(outerFlux[j] - innerFlux[j] - source[j][i]) / width;
                innerFlux[j] = outerFlux[j];
            }
        }
    }

    private void reconstruct(double[][] values, int i) {
        double r = radius(i);
        double v = velocity(values[0][i], values[1][i]);
        double rho = values[0][i] * (1 - v * v) / (1 + k * k * v * v);
        boolean exists = findSteadyState(i, rho, v);
        for (int j = 0; j < 2; j++) {
            double own = values[j][i];
            double slope = order == 1 || i == GHOSTS
                    ? 0
                    : minmod(
                            (exists ? steady[2][j] : own) - values[j][i - 1],
                            values[j][i + 1] - (exists ? steady[3][j] : own));
            left[j][i] = (exists ? steady[0][j] : own) - slope / 2;
            right[j][i] = (exists ? steady[1][j] : own) + slope / 2;
        }
        if (exists) {
            double innerLapse = i == GHOSTS ? 0 : lapse(radius(i - 0.5));
            double outerLapse = lapse(radius(i + 0.5));
            source[0][i] = outerLapse * steady[1][1] - innerLapse * steady[0][1];
            source[1][i] = outerLapse * momentumFlux(steady[1][0], steady[1][1])
                    - innerLapse * momentumFlux(steady[0][0], steady[0][1]);
        } else {
            double pressure = momentumFlux(values[0][i], values[1][i]);
            source[0][i] = width * -2 / r * lapse(r) * values[1][i];
            source[1][i] = width
                    * (((5 * mass - 2 * r) * pressure - mass * values[0][i]) / (r * r)
                            + 2 * lapse(r) * k * k * rho / r);
        }
    }

    private boolean findSteadyState(int i, double rho, double v) {
        double r = radius(i);
        double first = (1 - v * v) * Math.pow(Math.abs(v), exponent) * Math.pow(r, 2 * exponent) / lapse(r);
        double second = r * (r - 2 * mass) * rho * v / (1 - v * v);
        for (int point = 0; point < 2 * order; point++) {
            double there = i == GHOSTS && STENCIL[point] < 0 ? r : radius(i + STENCIL[point]);
            double level = first * lapse(there) * Math.pow(there, -2 * exponent);
            if (level > peak) {
                return false;
            }
            double velocity = Math.copySign(newton(level, Math.abs(v)), v);
            double z = second / (there * (there - 2 * mass) * velocity);
            steady[point][0] = z * (1 + k * k * velocity * velocity);
            steady[point][1] = z * (1 + k * k) * velocity;
        }
        return true;
    }

    private double newton(double level, double start) {
        double lowest = start > k ? k : 0;
        double highest = start > k ? 1 : k;
        double v = start;
        for (int step = 0; step < 100; step++) {
            double power = Math.pow(v, exponent);
            double next = v - ((1 - v * v) * power - level) / (power * (exponent * (1 - v * v) / v - 2 * v));
            next = next <= lowest ? (v + lowest) / 2 : next >= highest ? (v + highest) / 2 : next;
            // The error after a step is of the order of its square.
            if (Math.abs(next - v) < 1e-9 * v) {
                return next;
            }
            v = next;
        }
        return v;
    }

    private void roe(int i) {
        double lapse = lapse(radius(i + 0.5));
        double leftV = velocity(right[0][i], right[1][i]);
        double rightV = velocity(left[0][i + 1], left[1][i + 1]);
        double leftZ = right[0][i] / (1 + k * k * leftV * leftV);
        double rightZ = left[0][i + 1] / (1 + k * k * rightV * rightV);
        double mean = (Math.sqrt(leftZ) * leftV + Math.sqrt(rightZ) * rightV) / (Math.sqrt(leftZ) + Math.sqrt(rightZ));
        double slow = lapse * (mean - k) / (1 - k * k * mean);
        double fast = lapse * (mean + k) / (1 + k * k * mean);
        double alpha0 = (fast * Math.abs(slow) - slow * Math.abs(fast)) / (fast - slow);
        double alpha1 = (Math.abs(fast) - Math.abs(slow)) / (fast - slow);
        for (int j = 0; j < 2; j++) {
            double a = lapse * (j == 0 ? right[1][i] : leftZ * (leftV * leftV + k * k));
            double b = lapse * (j == 0 ? left[1][i + 1] : rightZ * (rightV * rightV + k * k));
            outerFlux[j] = (a + b) / 2 - (alpha0 * (left[j][i + 1] - right[j][i]) + alpha1 * (b - a)) / 2;
        }
    }

    private double velocity(double energy, double momentum) {
        double x = momentum / energy;
        return 2 * x / (1 + k * k + Math.sqrt((1 + k * k) * (1 + k * k) - 4 * k * k * x * x));
    }

    private double momentumFlux(double energy, double momentum) {
        double v = velocity(energy, momentum);
        return energy / (1 + k * k * v * v) * (v * v + k * k);
    }
}
