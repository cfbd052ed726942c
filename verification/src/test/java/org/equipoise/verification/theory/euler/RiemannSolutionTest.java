package org.equipoise.verification.theory.euler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import org.equipoise.verification.theory.Equations;
import org.equipoise.verification.theory.ExactProfile;
import org.equipoise.verification.theory.Residuals;
import org.equipoise.verification.theory.numerics.Integrals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RiemannSolutionTest {
    /** The weak form, on every stretch between waves: ∫V dξ = [ξV − F]. It holds only if jumps and fans are right. */
    @ParameterizedTest
    @CsvSource({
        "0.3,  1,   0.5,   1,   -0.5,   true,  true",
        "0.3,  1,   -0.5,  2,   0.5,    false, false",
        "0.3,  10,  0.1,   1,   0,      false, true",
        "0.6,  1,   0,     10,  0.2,    true,  false",
        "0.3,  1e8, 0,     1,   0,      false, true",
        "0.01, 1,   0.999, 3,   -0.999, true,  true",
        "0.99, 1,   -0.9,  1,   0.9,    false, false"
    })
    void conservesEnergyAndMomentum(
            double k, double rhoL, double vL, double rhoR, double vR, boolean leftShock, boolean rightShock) {
        RiemannSolution solution = new RiemannSolution(k, new double[] {rhoL, vL}, new double[] {rhoR, vR});
        assertThat(List.of(solution.leftIsShock(), solution.rightIsShock())).containsExactly(leftShock, rightShock);
        assertThat(solution.waveSpeeds()).isSorted();
        Equations flat = new EulerEquations(0, k);
        List<Double> ends = new ArrayList<>(solution.waveSpeeds());
        ends.add(0, -1.0);
        ends.add(1.0);
        for (int variable : new int[] {0, 1}) {
            double size = flat.conserved(solution.at(-1), 1)[0] + flat.conserved(solution.middle(), 1)[0];
            double integral = primitive(flat, solution, -1, variable);
            for (int i = 1; i < ends.size(); i++) {
                double from = ends.get(i - 1);
                double middle = (from + ends.get(i)) / 2;
                if (ends.get(i) > from) {
                    assertThat(integral + Integrals.of(x -> flat.conserved(solution.at(x), 1)[variable], from, middle))
                            .isCloseTo(primitive(flat, solution, middle, variable), within(1e-10 * size));
                    integral += Integrals.of(x -> flat.conserved(solution.at(x), 1)[variable], from, ends.get(i));
                }
            }
        }
    }

    private static double primitive(Equations flat, RiemannSolution solution, double speed, int variable) {
        double[] state = solution.at(speed);
        return speed * flat.conserved(state, 1)[variable] - Residuals.flux(flat, state, 1)[variable];
    }

    @Test
    void aSteadyShockStandsAndItsReverseOpens() {
        double[] fast = {4, 0.6};
        double[] slow = {24.4375, 0.15};
        assertThat(new RiemannSolution(0.3, fast, slow).waveSpeeds().get(0)).isCloseTo(0, within(1e-15));
        RiemannSolution reverse = new RiemannSolution(0.3, slow, fast);
        assertThat(reverse.at(0)[1]).as("sonic inside the fan").isCloseTo(0.3, within(1e-15));
    }

    @Test
    void wavesOnAShellAreSlowedByTheLapse() {
        RiemannSolution solution = new RiemannSolution(0.3, new double[] {10, 0}, new double[] {1, 0});
        ExactProfile shell = solution.onShell(1, 4, 0.5);
        assertThat(shell.breaks()).hasSize(3);
        assertThat(shell.breaks().get(0)).isCloseTo(4 - 0.3 / 4, within(1e-15));
        assertThat(shell.at(3.96875)).containsExactly(solution.at(-0.125));
    }
}
