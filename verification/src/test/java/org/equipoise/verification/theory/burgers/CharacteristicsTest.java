package org.equipoise.verification.theory.burgers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleUnaryOperator;
import org.equipoise.verification.theory.ExactProfile;
import org.equipoise.verification.theory.Residuals;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CharacteristicsTest {
    @ParameterizedTest
    @ValueSource(doubles = {0.8, -0.6})
    void leavesASteadyStateAlone(double velocity) {
        BurgersSteadyState state = BurgersSteadyState.through(1, 4, velocity);
        ExactProfile later = new Characteristics(1, state::velocity, 2, 4, 3);
        for (double radius = 2; radius <= 4; radius += 0.125) {
            assertThat(later.at(radius)[0]).isCloseTo(state.velocity(radius), within(1e-13));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {3.2, 4, 5.5})
    void solvesTheEquationWhereTheFlowTurnsRound(double radius) {
        DoubleUnaryOperator data = r -> 0.3 * StrictMath.sin(2 * r);
        double[] residual =
                Residuals.of(new BurgersEquations(1.2), t -> new Characteristics(1.2, data, 3, 6, t), 1, radius);
        assertThat(residual[0]).isCloseTo(0, within(1e-9));
    }

    @Test
    void acceptsABumpThatIsCutOffInItsTails() {
        DoubleUnaryOperator bump = r -> 0.5 + 0.05 * StrictMath.exp(-200 * (r - 3) * (r - 3));
        ExactProfile whole = new Characteristics(1, bump, 2, 4, 0.5);
        ExactProfile cut = new Characteristics(1, r -> Math.abs(r - 3) < 0.3 ? bump.applyAsDouble(r) : 0.5, 2, 4, 0.5);
        for (double radius = 2; radius <= 4; radius += 0.03125) {
            assertThat(cut.at(radius)[0]).isCloseTo(whole.at(radius)[0], within(1e-9));
        }
    }

    @Test
    void refusesShocksAndFans() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Characteristics(1, r -> 0.3 * StrictMath.sin(8 * r), 3, 6, 2))
                .withMessageContaining("a shock forms");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Characteristics(1, r -> r < 4.1 ? 0.2 : 0.6, 3, 6, 1))
                .withMessageContaining("not smooth");
    }
}
