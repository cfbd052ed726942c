package org.equipoise.verification.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import org.equipoise.verification.theory.burgers.BurgersEquations;
import org.equipoise.verification.theory.burgers.BurgersShock;
import org.equipoise.verification.theory.burgers.BurgersSteadyState;
import org.equipoise.verification.theory.euler.EulerEquations;
import org.equipoise.verification.theory.euler.EulerSteadyShock;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The expected radii and areas come from an independent computation. */
class ShocksTest {
    private static final BurgersSteadyState FAST = BurgersSteadyState.through(1, 4, Math.sqrt(0.75));
    private static final BurgersSteadyState SLOW = BurgersSteadyState.through(1, 4, Math.sqrt(0.5));
    private static final BurgersShock STEADY =
            BurgersShock.steady(BurgersSteadyState.through(1, 4, Math.sqrt(0.875)), 3);

    @Test
    void burgersShocksMove() {
        BurgersShock right = new BurgersShock(FAST, SLOW, 2.5);
        assertThat(right.radiusAt(2)).isCloseTo(2.96848617, within(1e-8));
        assertThat(right.at(4).breaks().get(0)).isCloseTo(3.61954242, within(1e-8));
        BurgersShock left = new BurgersShock(SLOW.acrossShockAt(2.5), STEADY.outside(), 2.5);
        assertThat(left.radiusAt(2)).isCloseTo(2.22165641, within(1e-8));
        assertThat(left.radiusAt(4)).isCloseTo(2.08903098, within(1e-8));
        assertThat(STEADY.radiusAt(50)).isEqualTo(3);
        assertThatIllegalArgumentException().isThrownBy(() -> new BurgersShock(SLOW, FAST, 2.5));
    }

    @Test
    void aBurgersShockMeetsTheJumpCondition() {
        BurgersShock shock = new BurgersShock(FAST, SLOW, 2.5);
        double radius = shock.radiusAt(1);
        double speed = (shock.radiusAt(1.0001) - shock.radiusAt(0.9999)) / 0.0002;
        double[] inside = shock.at(1).at(radius - 1e-12);
        double[] outside = shock.at(1).at(radius + 1e-12);
        Equations equations = new BurgersEquations(1);
        assertThat(Residuals.flux(equations, inside, radius)[0] - Residuals.flux(equations, outside, radius)[0])
                .isCloseTo(speed * (inside[0] - outside[0]), within(1e-10));
    }

    @Test
    void aPerturbedSteadyShockComesToRestElsewhere() {
        double left = STEADY.charge(r -> -0.2 * StrictMath.exp(-200 * (r - 2.5) * (r - 2.5)), 2.2, 2.8);
        double right = STEADY.charge(r -> 0.2 * StrictMath.exp(-200 * (r - 3.5) * (r - 3.5)), 3.2, 3.8);
        assertThat(STEADY.finalRadius(left)).isCloseTo(2.963709956, within(1e-9));
        assertThat(STEADY.finalRadius(right)).isCloseTo(3.007974956, within(1e-9));
        assertThat(STEADY.finalRadius(left + right)).isCloseTo(2.971290568, within(1e-9));
        assertThat(STEADY.finalRadius(0)).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({"0.1, 0.012736338", "1, 0.12240372", "1.5, 0.17964674"})
    void theAreaGrowsWithThePerturbation(double alpha, double area) {
        double charge = STEADY.charge(
                r -> -alpha * StrictMath.cos(Math.PI * (5 * r - 12)) * StrictMath.exp(-200 * (r - 2.8) * (r - 2.8)),
                2.7,
                2.9);
        assertThat(STEADY.areaTo(STEADY.finalRadius(charge))).isCloseTo(area, within(1e-8));
    }

    @Test
    void anEulerShockIsSteadyAtTwoRadii() {
        EulerSteadyShock shock = new EulerSteadyShock(1, 0.3, 6, 4, 0.6);
        double second = shock.secondRadius();
        assertThat(second).isCloseTo(8.4421906126, within(1e-10));
        assertThat(shock.areaToSecondRadius()).isCloseTo(1.0771916238, within(1e-10));
        Equations equations = new EulerEquations(1, 0.3);
        double[] inside = shock.inside().at(second);
        assertThat(Residuals.flux(equations, inside, second))
                .containsExactly(Residuals.flux(equations, shock.outside().at(second), second), within(1e-14));
        assertThat(new EulerSteadyShock(1, 0.3, second, inside[0], inside[1]).secondRadius())
                .isCloseTo(6, within(1e-13));
    }
}
