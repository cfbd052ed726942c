package org.equipoise.verification.theory.schwarzschild;

import java.util.Optional;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.theory.Conditioning;
import org.equipoise.verification.theory.Parameter;
import org.equipoise.verification.theory.Symmetries;
import org.equipoise.verification.theory.Theory;

/** A flow outside a black hole. Its last variable is the velocity, and its waves run at ±k relative to it. */
public abstract class SchwarzschildTheory implements Theory, Symmetries {
    protected static final Parameter MASS = new Parameter("mass", "M", 1, mass -> mass > 0, "must be positive");

    final double horizon;
    final double soundSpeed;

    /** @param soundSpeed k, which is 0 for a flow without pressure */
    protected SchwarzschildTheory(double mass, double soundSpeed) {
        this.horizon = 2 * mass;
        this.soundSpeed = soundSpeed;
    }

    /** The rate at which a displaced steady shock moves away, from the signed widths and velocities of the subsonic cells behind it. */
    protected double shockGrowth(double radius, double[] steps, double[] behind) {
        return 0;
    }

    double lapse(double radius) {
        return 1 - horizon / radius;
    }

    @Override
    public Domain domain() {
        return new Domain(horizon, "the horizon at r = 2M = " + Numbers.exact(horizon), this::lapse);
    }

    @Override
    public String velocity() {
        return Spacetime.VELOCITY.name();
    }

    @Override
    public double fastestWave(double[] state, double radius) {
        return waveSpeed(Math.abs(state[state.length - 1]), radius);
    }

    /** The speed of a wave that runs along with a flow of the given |v|. */
    public double waveSpeed(double flow, double radius) {
        return lapse(radius) * (flow + soundSpeed) / (1 + soundSpeed * flow);
    }

    @Override
    public Objection objection(double[] state, double radius) {
        return new Objection(state.length - 1, "|v| must stay below 1, the speed of light");
    }

    @Override
    public Optional<Symmetries> symmetries() {
        return Optional.of(this);
    }

    @Override
    public double[] mirrored(double[] state) {
        double[] image = state.clone();
        image[state.length - 1] *= -1;
        return image;
    }

    @Override
    public Conditioning conditioning() {
        return new SchwarzschildConditioning(this);
    }
}
