package org.equipoise.solver.reconstruction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.equipoise.solver.reconstruction.Reconstructions.CONSTANT;
import static org.equipoise.solver.reconstruction.Reconstructions.CWENO3;
import static org.equipoise.solver.reconstruction.Reconstructions.MINMOD;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.equipoise.solver.Reconstruction;
import org.junit.jupiter.api.Test;

class ReconstructionsTest {
    @Property(tries = 200, seed = "12")
    void allAreSymmetricAndIndependentOfUnits(
            @ForAll @DoubleRange(min = -2, max = 2) double backward,
            @ForAll @DoubleRange(min = -2, max = 2) double forward) {
        for (Reconstruction shape : List.of(CONSTANT, MINMOD, CWENO3)) {
            double slope = shape.slope(backward, forward, 0.1);
            assertThat(shape.slope(-forward, -backward, 0.1)).isCloseTo(-slope, within(1e-14));
            assertThat(shape.slope(1e-100 * backward, 1e-100 * forward, 1e-101))
                    .isCloseTo(1e-100 * slope, within(1e-114));
            assertThat(shape.curvature(-forward, -backward, 0.1))
                    .isCloseTo(shape.curvature(backward, forward, 0.1), within(1e-14));
        }
    }

    @Test
    void minmodTakesTheSmallerSlopeOrNone() {
        assertThat(MINMOD.slope(1, 3, 1)).isEqualTo(1);
        assertThat(MINMOD.slope(-3, -2, 1)).isEqualTo(-2);
        assertThat(MINMOD.slope(-1, 3, 1)).isZero();
        assertThat(CONSTANT.slope(1, 3, 1)).isZero();
    }

    @Test
    void cwenoIsTheParabolaOnSmoothDataAndOneSidedAtAJump() {
        assertThat(CWENO3.slope(1, 3, 1e6)).isCloseTo(2, within(1e-9));
        assertThat(CWENO3.curvature(1, 3, 1e6)).isCloseTo(1, within(1e-9));
        assertThat(CWENO3.slope(1e-3, 1, 1e-3)).isCloseTo(1e-3, within(1e-10));
        assertThat(CWENO3.curvature(1e-3, 1, 1e-3)).isCloseTo(0, within(1e-10));
    }
}
