package org.equipoise.verification.checks.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Spacing;
import org.equipoise.verification.analysis.Norms;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RestrictionTest {
    /** Averages of 1 + x + 3x² over equal cells of [0, 1]. */
    private static double[] parabola(int cells) {
        DoubleUnaryOperator primitive = x -> x + x * x / 2 + x * x * x;
        return IntStream.range(0, cells)
                .mapToDouble(i -> cells
                        * (primitive.applyAsDouble((i + 1.0) / cells) - primitive.applyAsDouble((double) i / cells)))
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"8, 32", "7, 17", "16, 17", "30, 100"})
    void isExactForAParabolaWhetherOrNotTheMeshesNest(int coarse, int fine) {
        assertThat(Restriction.to(coarse, parabola(fine))).containsExactly(parabola(coarse), within(1e-13));
    }

    @ParameterizedTest
    @CsvSource({"8, 32, 1e-14", "7, 100, 1e-6"})
    void weighsTheCellsOfAStretchedMesh(int cells, int fineCells, double tolerance) {
        // The average of r over a cell is its centre.
        Mesh mesh = new Mesh(1, 10, cells, Spacing.logarithmic(1, 10));
        double[] fine = IntStream.range(0, fineCells)
                .mapToDouble(mesh.withCells(fineCells)::centre)
                .toArray();

        assertThat(Restriction.to(mesh, fine))
                .containsExactly(
                        IntStream.range(0, cells).mapToDouble(mesh::centre).toArray(), within(tolerance));
    }

    @Test
    void keepsTheTotalOfRoughData() {
        double[] fine = new Random(1).doubles(101).toArray();

        assertThat(Norms.of(Restriction.to(13, fine)).mean())
                .isCloseTo(Norms.of(fine).mean(), within(1e-15));
    }
}
