package org.equipoise.verification.mutants;

import org.equipoise.solver.euler.Euler;

/** The Euler steady state through one point, solved plainly, so that a fault can be put in any step of it. */
record SteadyCurve(Euler model, double radius, double density, double velocity) {
    private static final int MOST_STEPS = 100;

    /** The fluid at one radius, with z = ρ/(1 − v²). */
    record Sample(double z, double v) {}

    boolean supersonic() {
        return Math.abs(velocity) > model.soundSpeed();
    }

    /** On the point's own branch. NaN where the steady state does not reach. */
    Sample at(double to) {
        double k = model.soundSpeed();
        return velocity == 0 ? atRest(to, (1 + k * k) / (2 * k * k)) : withSpeed(to, speed(to, supersonic()));
    }

    Sample atRest(double to, double exponent) {
        return new Sample(density * StrictMath.pow(lapse(radius) / lapse(to), exponent), 0);
    }

    /** The density follows from the constant mass flux. */
    Sample withSpeed(double to, double speed) {
        double massFlux = radius * radius * lapse(radius) * density * Math.abs(velocity) / (1 - velocity * velocity);
        return new Sample(massFlux / (to * to * lapse(to) * speed), Math.copySign(speed, velocity));
    }

    /** Newton's method in ln|v|, in which the equation is concave: from beyond the root it cannot overshoot. */
    double speed(double to, boolean supersonic) {
        double wanted = logInvariant(Math.abs(velocity))
                + StrictMath.log(lapse(to) / lapse(radius))
                - 2 * exponent() * StrictMath.log(to / radius);
        double k = model.soundSpeed();
        if (!(wanted <= logInvariant(k))) {
            return Double.NaN;
        }
        double speed =
                supersonic ? Math.sqrt(1 - StrictMath.exp(wanted)) : Math.min(k, StrictMath.exp(wanted / exponent()));
        for (int step = 0; step < MOST_STEPS; step++) {
            double change = (wanted - logInvariant(speed)) / (exponent() - 2 * speed * speed / (1 - speed * speed));
            speed *= StrictMath.exp(change);
            if (!(Math.abs(change) > 1e-10)) {
                break;
            }
        }
        return speed;
    }

    private double logInvariant(double speed) {
        return StrictMath.log1p(-speed * speed) + exponent() * StrictMath.log(speed);
    }

    private double exponent() {
        double k = model.soundSpeed();
        return 2 * k * k / (1 - k * k);
    }

    private double lapse(double at) {
        return model.geometry().fluxFactor(at);
    }
}
