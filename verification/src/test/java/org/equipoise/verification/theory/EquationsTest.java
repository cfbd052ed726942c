package org.equipoise.verification.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.equipoise.verification.theory.burgers.BurgersEquations;
import org.equipoise.verification.theory.burgers.BurgersSteadyState;
import org.equipoise.verification.theory.euler.EulerEquations;
import org.equipoise.verification.theory.euler.EulerSteadyState;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EquationsTest {
    @ParameterizedTest
    @ValueSource(doubles = {4, 5.25, 7})
    void steadyStatesSolveThem(double radius) {
        for (SteadyState state : List.of(
                EulerSteadyState.through(1.5, 0.5, 5, 1, 0.8),
                EulerSteadyState.through(1.5, 0.5, 5, 1, -0.2),
                EulerSteadyState.through(1.5, 0.5, 5, 1, 0),
                EulerSteadyState.accretion(1.5, 0.5, 1),
                EulerSteadyState.wind(1.5, 0.5, 1))) {
            assertThat(Residuals.of(new EulerEquations(1.5, 0.5), time -> state::at, 0, radius))
                    .containsExactly(new double[2], within(1e-10));
        }
        SteadyState state = BurgersSteadyState.through(1.5, 5, -0.7);
        assertThat(Residuals.of(new BurgersEquations(1.5), time -> state::at, 0, radius)[0])
                .isCloseTo(0, within(1e-12));
    }
}
