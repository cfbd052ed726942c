package org.equipoise.verification.theory.laws;

import java.util.List;
import org.equipoise.verification.theory.ExactProfile;

/**
 * Thacker's solution: in the bowl b = k(x − lowest)², water with a plane surface swings to and fro and keeps its shape.
 *
 * @param curvature k
 * @param centre where the water is deepest at time 0
 */
record Bowl(double gravity, double curvature, double lowest, double centre, double depth, double velocity) {
    private double frequency() {
        return Math.sqrt(2 * gravity * curvature);
    }

    private double halfWidth() {
        return Math.sqrt(depth / curvature);
    }

    /** How far from the lowest point the water ever comes. */
    double reach() {
        return StrictMath.hypot(centre - lowest, velocity / frequency()) + halfWidth();
    }

    ExactProfile at(double time) {
        double cosine = StrictMath.cos(frequency() * time);
        double sine = StrictMath.sin(frequency() * time);
        double deepest = lowest + (centre - lowest) * cosine + velocity / frequency() * sine;
        double speed = velocity * cosine - (centre - lowest) * frequency() * sine;
        return ExactProfile.piecewise(List.of(deepest - halfWidth(), deepest + halfWidth()), x ->
                new double[] {Math.max(0, depth - curvature * (x - deepest) * (x - deepest)), speed});
    }
}
