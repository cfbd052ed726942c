package org.equipoise.solver.reconstruction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.equipoise.solver.method.Quartic;
import org.junit.jupiter.api.Test;

class WenoZTest {
    /** The values at the inner face, the three Gauss nodes and the outer face. */
    private static double[] values(double[] u, double smooth) {
        double inner = Reconstructions.WENO_Z.innerFace(u[0], u[1], u[2], u[3], u[4], smooth);
        double outer = Reconstructions.WENO_Z.outerFace(u[0], u[1], u[2], u[3], u[4], smooth);
        double tilt = Quartic.tilt(u[1] - u[2], inner - u[2], outer - u[2], u[3] - u[2]);
        double bend = Quartic.bend(u[1] - u[2], inner - u[2], outer - u[2], u[3] - u[2]);
        return new double[] {inner, u[2] + bend - tilt, u[2] - 1.25 * bend, u[2] + bend + tilt, outer};
    }

    private static double[] errorsOnAnExponential(double width) {
        double[] means = IntStream.rangeClosed(-2, 2)
                .mapToDouble(cell -> StrictMath.exp(cell * width) * 2 * StrictMath.sinh(width / 2) / width)
                .toArray();
        double[] places = {-0.5, -Quartic.NODE_OFFSET, 0, Quartic.NODE_OFFSET, 0.5};
        double[] values = values(means, width);
        return IntStream.range(0, 5)
                .mapToDouble(at -> Math.abs(values[at] - StrictMath.exp(places[at] * width)))
                .toArray();
    }

    @Test
    void facesAndNodesAreOfFifthOrder() {
        double[] coarse = errorsOnAnExponential(0.04);
        double[] fine = errorsOnAnExponential(0.02);
        for (int at = 0; at < 5; at++) {
            assertThat(coarse[at] / fine[at]).as("point %d", at).isGreaterThan(30);
        }
    }

    @Test
    void aThinGasBesideADenseOneKeepsItsValueAtFacesAndNodes() {
        for (double[] cells : new double[][] {{1, 1, 1, 1e9, 1e9}, {1, 1, 1, 1, 1e9}, {1e9, 1e9, 1, 1, 1}}) {
            assertThat(values(cells, 0.01)).containsExactly(new double[] {1, 1, 1, 1, 1}, within(1e-9));
        }
    }

    @Test
    void theUnitsDoNotMatter() {
        double[] cells = {0.3, -1, 0.2, 0.25, 4};
        for (int exponent : new int[] {-900, 900}) {
            double unit = Math.scalb(1.0, exponent);
            double[] scaled =
                    IntStream.range(0, 5).mapToDouble(at -> cells[at] * unit).toArray();
            for (int at = 0; at < 5; at++) {
                assertThat(values(scaled, 0.1 * unit)[at]).isEqualTo(values(cells, 0.1)[at] * unit);
            }
        }
    }
}
