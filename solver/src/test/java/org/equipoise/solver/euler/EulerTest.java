package org.equipoise.solver.euler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Scale;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.equipoise.solver.fixtures.Flows;
import org.junit.jupiter.api.Test;

class EulerTest {
    private static final double EPSILON = Math.ulp(1.0);

    @Property(tries = 300, seed = "1")
    void conversionsRoundTrip(
            @ForAll @DoubleRange(min = 0.01, max = 0.99) double k,
            @ForAll @IntRange(min = -200, max = 200) int decade,
            @ForAll @Scale(9) @DoubleRange(min = -0.999, max = 0.999) double v) {
        Euler model = new Euler(1, k);
        double rho = StrictMath.pow(10, decade);
        double[] back = model.toPrimitive(model.toConserved(rho, v));
        double conditioning = 1 / (1 - k * k * v * v);
        assertThat(back[1]).isCloseTo(v, within(8 * EPSILON * conditioning * Math.abs(v)));
        assertThat(back[0]).isCloseTo(rho, within(16 * EPSILON * conditioning / (1 - v * v) * rho));
    }

    @Test
    void conservedVariablesAreThePapers() {
        assertThat(Flows.PAPER.toConserved(4, 0.6)).containsExactly(new double[] {6.4525, 4.0875}, within(1e-14));
        assertThat(Flows.PAPER.sonicRadius()).isCloseTo(127.0 / 18, within(1e-14));
        assertThat(new Euler(3, 0.3).sonicRadius()).isCloseTo(127.0 / 6, within(1e-13));
    }

    @Property(tries = 200, seed = "2")
    void speedsAreTheEigenvaluesOfTheJacobian(
            @ForAll @DoubleRange(min = 0.01, max = 0.99) double k,
            @ForAll @DoubleRange(min = -0.99, max = 0.99) double v) {
        DerivativeStructure velocity = new DerivativeStructure(2, 1, 1, v);
        DerivativeStructure squared = velocity.multiply(velocity);
        DerivativeStructure z =
                new DerivativeStructure(2, 1, 0, 3).divide(squared.negate().add(1));
        DerivativeStructure momentum = z.multiply(velocity).multiply(1 + k * k);
        RealMatrix conserved = jacobian(z.multiply(squared.multiply(k * k).add(1)), momentum);
        RealMatrix flux = jacobian(momentum, z.multiply(squared.add(k * k)));
        double[] eigenvalues =
                new EigenDecomposition(flux.multiply(MatrixUtils.inverse(conserved))).getRealEigenvalues();
        Arrays.sort(eigenvalues);

        double[] state = {3, v};
        EulerState side = EulerFace.between(new Euler(1, k), state, state, 1).left();
        assertThat(new double[] {side.slowSpeed(), side.fastSpeed()}).containsExactly(eigenvalues, within(1e-8));
        assertThat(side.density()).isCloseTo(3, withinPercentage(1e-8));
    }

    @Test
    void onlyPositiveDensitiesSlowerThanLightAreAdmitted() {
        assertThat(Flows.PAPER.admits(1e-300, 1 - 1e-12)).isTrue();
        for (double[] state : new double[][] {
            {0, 0}, {-1, 0}, {1, 1}, {1, -1}, {-1, 2}, {Double.NaN, 0}, {1, Double.NaN}, {Double.POSITIVE_INFINITY, 0}
        }) {
            assertThat(Flows.PAPER.admits(state)).as(Arrays.toString(state)).isFalse();
        }
    }

    @Test
    void impossibleModelsAreRefused() {
        for (double mass : new double[] {0, -1, Double.NaN, Double.POSITIVE_INFINITY}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> new Euler(mass, 0.3))
                    .withMessageContaining("mass");
        }
        for (double k : new double[] {0, 1, Double.NaN}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> new Euler(1, k))
                    .withMessageContaining("sound speed");
        }
    }

    private static RealMatrix jacobian(DerivativeStructure first, DerivativeStructure second) {
        return MatrixUtils.createRealMatrix(new double[][] {
            {first.getPartialDerivative(1, 0), first.getPartialDerivative(0, 1)},
            {second.getPartialDerivative(1, 0), second.getPartialDerivative(0, 1)}
        });
    }
}
