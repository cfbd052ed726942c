package org.equipoise.verification.checks.balance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import org.equipoise.solver.Mesh;
import org.equipoise.solver.Profile;
import org.equipoise.solver.euler.Euler;
import org.equipoise.verification.theory.Conditioning;
import org.equipoise.verification.theory.SteadyShock;
import org.equipoise.verification.theory.Theories;
import org.junit.jupiter.api.Test;

class RoundOffTest {
    private static final Euler MODEL = new Euler(1, 0.3);
    private static final Conditioning CONDITIONING = Theories.of(MODEL).conditioning();

    /** Density 2, in cells half a unit wide from r = 3.75, so that the first centre is at r = 4. */
    private static Profile flow(double... velocities) {
        double[][] conserved = new double[2][velocities.length];
        for (int cell = 0; cell < velocities.length; cell++) {
            double[] state = MODEL.toConserved(2, velocities[cell]);
            conserved[0][cell] = state[0];
            conserved[1][cell] = state[1];
        }
        return new Profile(MODEL, new Mesh(3.75, 3.75 + 0.5 * velocities.length, velocities.length), 0, conserved);
    }

    @Test
    void theSizeOfTheDensityIsTheBoostedOne() {
        assertThat(RoundOff.sizes(flow(0.6, 0), "rho")).containsExactly(new double[] {3.125, 2}, within(1e-14));
        assertThat(RoundOff.sizes(flow(0.6, 0), "v")).containsExactly(1, 1);
    }

    @Test
    void onlyCompressionThroughTheSpeedOfSoundIsAShock() {
        assertThat(CONDITIONING.shocks(flow(0.6, 0.6, 0.15, 0.15)))
                .extracting(SteadyShock::face, SteadyShock::direction)
                .containsExactly(tuple(2, 1));
        assertThat(CONDITIONING.shocks(flow(-0.15, -0.6, -0.6)))
                .extracting(SteadyShock::face, SteadyShock::direction)
                .containsExactly(tuple(1, -1));
        assertThat(CONDITIONING.shocks(flow(-0.6, -0.15, 0.15, 0.6))).isEmpty();
    }

    @Test
    void nearTheSpeedOfSoundTheBoundIsTheRatioOfTheWavesSpeeds() {
        double ratio = (0.603 / (1 + 0.3 * 0.303)) / (0.003 / (1 - 0.3 * 0.303));

        assertThat(RoundOff.nearSonic(flow(0.303, 0.303))[0]).isCloseTo(4 * ratio, within(1e-6));
        assertThat(RoundOff.nearSonic(flow(0.3, 0.3))).containsOnly(4096);
    }
}
