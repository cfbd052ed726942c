package org.equipoise.verification.checks;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.equipoise.solver.InitialData;

/**
 * Initial data that are carried to another mesh.
 *
 * @param origin the radius in the original data that a radius here stands for
 * @param change what then happens to the primitive state
 */
public record MovedData(
        InitialData original, DoubleUnaryOperator origin, UnaryOperator<double[]> change, List<Double> jumps)
        implements InitialData {
    /**
     * Moves data together with their jumps.
     *
     * @param image the inverse of {@code origin}
     */
    public static MovedData of(
            InitialData original,
            DoubleUnaryOperator origin,
            DoubleUnaryOperator image,
            UnaryOperator<double[]> change) {
        return new MovedData(
                original,
                origin,
                change,
                original.jumps().stream().map(image::applyAsDouble).sorted().toList());
    }

    @Override
    public double[] at(double radius) {
        return change.apply(original.at(origin.applyAsDouble(radius)));
    }
}
