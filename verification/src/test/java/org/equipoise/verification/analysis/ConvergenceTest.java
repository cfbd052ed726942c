package org.equipoise.verification.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class ConvergenceTest {
    private static Convergence errors(double... errors) {
        int[] cells = IntStream.range(0, errors.length).map(i -> 16 << i).toArray();
        return Convergence.ofErrors(Meshes.ofCells(cells), errors, Convergence.roundOff(1));
    }

    /** NASA's "Examining Spatial (Grid) Convergence". */
    @Test
    void reproducesTheWorkedExampleWithEvenRatios() {
        Convergence study = Convergence.ofValues(Meshes.ofSpacings(4, 2, 1), new double[] {0.96178, 0.96854, 0.97050});
        assertThat(study.order()).isCloseTo(1.786170, within(5e-7));
        assertThat(study.extrapolated()).isCloseTo(0.971300, within(5e-7));
        assertThat(study.gci()).isCloseTo(0.00103083, within(5e-9));
    }

    /** Celik et al., J. Fluids Eng. 130 (2008). */
    @Test
    void reproducesTheWorkedExampleWithUnevenRatios() {
        Meshes meshes = Meshes.ofCells(new double[] {4500, 8000, 18000}, 2);
        Convergence study = Convergence.ofValues(meshes, new double[] {5.863, 5.972, 6.063});
        assertThat(study.order()).isCloseTo(1.53, within(0.005));
        assertThat(study.extrapolated()).isCloseTo(6.1685, within(5e-5));
        assertThat(study.gci()).isCloseTo(0.022, within(5e-4));
    }

    @Property(seed = "7", tries = 200)
    void recoversAnyOrderAtAnyRatios(
            @ForAll @DoubleRange(min = 0.5, max = 5) double order,
            @ForAll @DoubleRange(min = 1.1, max = 6) double coarseRatio,
            @ForAll @DoubleRange(min = 1.1, max = 6) double fineRatio,
            @ForAll boolean alternating) {
        double[] h = {coarseRatio * fineRatio, fineRatio, 1};
        double[] values = Arrays.stream(h).map(at -> StrictMath.pow(at, order)).toArray();
        values[1] *= alternating ? -1 : 1;
        Convergence study = Convergence.ofValues(
                Meshes.ofSpacings(h),
                Arrays.stream(values).map(value -> 3 + value).toArray());
        assertThat(study.order()).isCloseTo(order, within(1e-9));
        assertThat(study.verdict()).isEqualTo(alternating ? Verdict.OSCILLATES : Verdict.CONVERGES);
        assertThat(Expectation.ANY.judge(study).held()).isEqualTo(!alternating);
        if (!alternating) {
            assertThat(study.extrapolated()).isCloseTo(3, within(1e-7));
        }
    }

    @Test
    void anOrderKeepsItsSignAndIsJudgedOnBothSides() {
        assertThat(errors(1, 4, 16).order()).isCloseTo(-2, within(1e-12));
        assertThat(Expectation.near(2, 0.2).judge(errors(1, 4, 16)).held()).isFalse();
        assertThat(Expectation.near(2, 0.2).judge(errors(64, 8, 1)).held()).isFalse();
        assertThat(Expectation.atLeast(2).judge(errors(64, 8, 1)).held()).isTrue();
        assertThat(Expectation.atLeast(2).judge(errors(4, 2, 1)).held()).isFalse();
    }

    @Test
    void aFallThatOnlyUndoesARiseIsNotConvergence() {
        assertThat(errors(1e-4, 4e-4, 1e-4).verdict()).isEqualTo(Verdict.OSCILLATES);
    }

    @Test
    void roundOffHasNoOrderUnlessItContinuesATrend() {
        assertThat(errors(4e-16, 2e-16, 1e-16).verdict()).isEqualTo(Verdict.ROUND_OFF);
        assertThat(Expectation.near(2, 0.2).judge(errors(1e-3, 1e-6, 1e-15)).held())
                .isFalse();
        assertThat(errors(1e-16, 1e-16, 1e-6).verdict()).isEqualTo(Verdict.DIVERGES);
        assertThat(errors(2e-14 * 4096, 2e-14 * 64, 2e-14).order()).isCloseTo(6, within(1e-9));
    }

    @Test
    void aNanOnAnyMeshFails() {
        Convergence study = errors(Double.NaN, 16, 4, 1);
        assertThat(Expectation.near(2, 0.2).judge(study))
                .matches(verdict -> !verdict.held() && verdict.reason().contains("NaN at 16"));
        assertThat(study.order()).isNaN();
    }
}
