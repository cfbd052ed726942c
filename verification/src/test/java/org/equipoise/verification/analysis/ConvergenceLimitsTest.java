package org.equipoise.verification.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Where one verdict turns into another, and what each then says. */
class ConvergenceLimitsTest {
    private static Meshes meshes(int count) {
        return Meshes.ofCells(
                IntStream.range(0, count).map(level -> 10 << level).toArray());
    }

    private static Convergence errors(double... errors) {
        return Convergence.ofErrors(meshes(errors.length), errors, 1e-13);
    }

    private static Convergence values(double... values) {
        return Convergence.ofValues(meshes(values.length), values);
    }

    @Test
    void roundOffGrowsWithTheSolution() {
        assertThat(Convergence.roundOff(-8)).isEqualTo(0x1p-41);
        assertThat(errors(1e-12, 1e-13).verdict()).isEqualTo(Verdict.ROUND_OFF);
        assertThat(errors(1e-12, Math.nextUp(1e-13)).verdict()).isEqualTo(Verdict.CONVERGES);
    }

    @Test
    void anOrderHoldsOnlyWithinItsToleranceOnEitherSide() {
        Convergence second = errors(16, 4, 1);
        double order = second.order();
        assertThat(Expectation.near(order, 0).judge(second).held()).isTrue();
        assertThat(Expectation.near(1.95, 0.1).judge(second).held()).isTrue();
        assertThat(Expectation.near(1.85, 0.1).judge(second).held()).isFalse();
        assertThat(Expectation.near(2.15, 0.1).judge(second).held()).isFalse();
        assertThat(Expectation.atLeast(order).judge(second).held()).isTrue();
        assertThat(Expectation.atLeast(Math.nextUp(order)).judge(second).held()).isFalse();
    }

    @Test
    void anErrorThatHardlyFallsHasAFloorAndOneThatStaysWasNotRefined() {
        Convergence stalled = errors(0.5, 0.26, 0.25);
        assertThat(stalled.verdict()).isEqualTo(Verdict.STALLS);
        assertThat(stalled.floor()).isEqualTo(0.25);
        assertThat(stalled.summary()).contains("the error has a floor near 0.25");

        Convergence same = errors(0.25, Math.nextUp(0.25), 0.25);
        assertThat(same.verdict()).isEqualTo(Verdict.UNCHANGED);
        assertThat(same.floor()).isNaN();
        assertThat(same.summary()).contains("0.25 on every mesh");
    }

    @Test
    void theFloorOfAValueIsItsLastChange() {
        Convergence stalled = values(1, 1.5, 2);
        assertThat(stalled.floor()).isEqualTo(0.5);
        assertThat(stalled.summary()).contains("the change between meshes has a floor near 0.5");
    }

    @Test
    void growthIsReportedWithItsOrderIfItHasOne() {
        assertThat(errors(1, 2).summary()).isEqualTo("diverges: the error grows, order -1.000 on the finest meshes");
        assertThat(errors(0, 2).summary()).isEqualTo("diverges: the error grows");
    }

    @Test
    void aDifferenceBelongsToTheFinerOfItsMeshes() {
        Convergence second = Convergence.ofDifferences(meshes(3), new double[] {0.4, 0.1}, 1, 0);
        assertThat(second.order()).isCloseTo(2, within(1e-9));
        assertThat(Convergence.ofDifferences(meshes(4), new double[] {1, Double.NaN, 1}, 1, 0)
                        .summary())
                .isEqualTo("diverges: NaN at 40 cells");
    }

    @Test
    void aWildCoarseValueDoesNotSetTheRoundOff() {
        assertThat(values(1e20, 1e20, 1.16, 1.04, 1.01).order()).isCloseTo(2, within(1e-9));
    }

    @Test
    void theSizeOfASolutionIsItsLargestFiniteValue() {
        assertThat(Norms.size(new double[] {1, Double.NaN, -3, Double.POSITIVE_INFINITY}))
                .isEqualTo(3);
    }

    @Test
    void aChangeOfZeroHasNoOrder() {
        assertThat(Richardson.order(1, 0, 2, 3)).isNaN();
    }

    @Test
    void aPrintedBoundCoversWhatRoundsToIt() {
        assertThat(PublishedNumber.of("1.0e-14").bounds(1.04e-14)).isTrue();
        assertThat(PublishedNumber.of("1.0e-14").bounds(1.06e-14)).isFalse();
    }

    @Test
    void everyMeshNeedsItsNumber() {
        double[] three = {3, 2, 1};
        assertThatIllegalArgumentException().isThrownBy(() -> Convergence.ofErrors(meshes(4), three, 0));
        assertThatIllegalArgumentException().isThrownBy(() -> Convergence.ofValues(meshes(4), three));
        assertThatIllegalArgumentException().isThrownBy(() -> Convergence.ofDifferences(meshes(5), three, 1, 0));
    }
}
