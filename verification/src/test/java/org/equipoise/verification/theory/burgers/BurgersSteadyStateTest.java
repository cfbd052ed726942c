package org.equipoise.verification.theory.burgers;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BurgersSteadyStateTest {
    /** Through v(4) = −1/2 the state is v² = 3/r − 1/2. */
    private static final BurgersSteadyState STATE = BurgersSteadyState.through(1, 4, -0.5);

    @ParameterizedTest
    @ValueSource(doubles = {1.99, 2, 2.000000001, 3.3, 4, 5.9, 5.999999999999})
    void isCorrectlyRounded(double radius) {
        BigDecimal square = new BigDecimal(3)
                .divide(new BigDecimal(radius), MathContext.DECIMAL128)
                .subtract(new BigDecimal("0.5"));
        assertThat(STATE.velocity(radius))
                .isEqualTo(-square.sqrt(MathContext.DECIMAL128).doubleValue());
        assertThat(STATE.acrossShockAt(3).velocity(radius)).isEqualTo(-STATE.velocity(radius));
    }

    @Test
    void endsWhereItStops() {
        assertThat(STATE.outerRadius()).isEqualTo(6);
        assertThat(STATE.velocity(6)).isZero();
        assertThat(STATE.velocity(Math.nextUp(6.0))).isNaN();
        assertThat(BurgersSteadyState.through(1, 4, 0.9).outerRadius()).isInfinite();
    }
}
