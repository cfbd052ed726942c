package org.equipoise.verification.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;

class NormsTest {
    @Test
    void namesTheWorstCell() {
        assertThat(Norms.of(new double[] {0, 3, -4, 0})).isEqualTo(new Norms(1.75, 2.5, 4, 2));
        assertThat(Norms.of(new double[] {3e-200, 4e-200, 0, 0}).l2()).isCloseTo(2.5e-200, withinPercentage(1e-12));
    }

    @Test
    void theSameInfinityOnBothSidesIsNoAgreement() {
        double[] values = {9, Double.POSITIVE_INFINITY, 1};
        Norms norms = Norms.ofDifference(values, values);
        assertThat(norms.isFinite()).isFalse();
        assertThat(norms.worstCell()).isEqualTo(1);
    }
}
