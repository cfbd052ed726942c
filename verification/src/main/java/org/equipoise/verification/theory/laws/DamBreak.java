package org.equipoise.verification.theory.laws;

import java.util.List;
import org.equipoise.verification.theory.ExactProfile;
import org.equipoise.verification.theory.numerics.Roots;

/**
 * The Riemann problem of shallow water on a flat bottom, with states (h, u). It holds Stoker's dam break and, with a dry
 * side, Ritter's. The right wave is the left one of the mirrored problem.
 */
final class DamBreak {
    private final double gravity;
    private final Wave left;
    private final Wave right;

    /** The wave that runs to the left into some water, between two speeds, and the state that it leaves behind. */
    @SuppressWarnings("ArrayRecordComponent") // Waves are never compared by value.
    private record Wave(double[] ahead, double head, double tail, double[] behind) {}

    DamBreak(double gravity, double[] left, double[] right) {
        this.gravity = gravity;
        double[] image = {right[0], -right[1]};
        double closing = left[1] - right[1];
        double depth = 0;
        if (left[0] > 0 && right[0] > 0 && slowing(0, left[0]) + slowing(0, right[0]) < closing) {
            double deep = Math.max(left[0], right[0]);
            while (slowing(deep, left[0]) + slowing(deep, right[0]) <= closing) {
                deep *= 2;
            }
            depth = Roots.between(h -> slowing(h, left[0]) + slowing(h, right[0]) - closing, 0, deep);
        }
        this.left = wave(left.clone(), depth);
        this.right = wave(image, depth);
    }

    /** How much slower the water is behind a wave that takes it from one depth to another. */
    private double slowing(double depth, double ahead) {
        return depth > ahead
                ? (depth - ahead) * Math.sqrt(gravity * (depth + ahead) / (2 * depth * ahead))
                : 2 * (celerity(depth) - celerity(ahead));
    }

    private double celerity(double depth) {
        return Math.sqrt(gravity * depth);
    }

    private Wave wave(double[] ahead, double depth) {
        if (ahead[0] == 0) {
            return new Wave(ahead, Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY, new double[2]);
        }
        double[] behind = {depth, ahead[1] - slowing(depth, ahead[0])};
        if (depth > ahead[0]) {
            double speed = ahead[1] - Math.sqrt(gravity * depth * (depth + ahead[0]) / (2 * ahead[0]));
            return new Wave(ahead, speed, speed, behind);
        }
        return new Wave(ahead, ahead[1] - celerity(ahead[0]), behind[1] - celerity(depth), behind);
    }

    /** The state between the waves. It is dry if the two sides part too fast, or one of them is dry. */
    double[] middle() {
        return left.behind[0] > 0 ? left.behind.clone() : new double[2];
    }

    /** The speeds of the waves' edges, in order. A dry side has no wave. */
    List<Double> edges() {
        return List.of(left.head, left.tail, -right.tail, -right.head).stream()
                .filter(Double::isFinite)
                .toList();
    }

    String pattern() {
        return (left.head == left.tail ? "shock" : "rarefaction") + " and a "
                + (right.head == right.tail ? "shock" : "rarefaction");
    }

    ExactProfile at(double dam, double time) {
        List<Double> breaks = edges().stream().map(speed -> dam + speed * time).toList();
        return ExactProfile.piecewise(breaks, position -> {
            double speed = (position - dam) / time;
            if (speed < left.tail) {
                return inWave(left, speed);
            }
            if (-speed < right.tail) {
                double[] image = inWave(right, -speed);
                return new double[] {image[0], -image[1]};
            }
            return middle();
        });
    }

    private double[] inWave(Wave wave, double speed) {
        if (speed < wave.head) {
            return wave.ahead.clone();
        }
        double celerity = (wave.ahead[1] + 2 * celerity(wave.ahead[0]) - speed) / 3;
        return new double[] {celerity * celerity / gravity, speed + celerity};
    }
}
