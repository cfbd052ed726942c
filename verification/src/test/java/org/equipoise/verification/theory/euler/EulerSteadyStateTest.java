package org.equipoise.verification.theory.euler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Random;
import org.apache.commons.math3.dfp.Dfp;
import org.apache.commons.math3.dfp.DfpField;
import org.apache.commons.math3.dfp.DfpMath;
import org.equipoise.verification.theory.SteadyState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EulerSteadyStateTest {
    private static final DfpField DIGITS = new DfpField(56);
    private static final Dfp ONE = DIGITS.getOne();

    private static Dfp big(double value) {
        return DIGITS.newDfp(value);
    }

    /** ln((1 − v²)|v|^e r^(2e)/A) for M = 1, which is constant along a steady flow. */
    private static Dfp invariant(double k, Dfp radius, Dfp speed) {
        Dfp square = big(k).multiply(big(k));
        Dfp exponent = square.multiply(2).divide(ONE.subtract(square));
        Dfp ratio = ONE.subtract(speed.multiply(speed)).multiply(radius).divide(radius.subtract(big(2)));
        return DfpMath.log(ratio)
                .add(exponent.multiply(DfpMath.log(speed.multiply(radius).multiply(radius))));
    }

    private static Dfp massFlux(Dfp radius, double density, double velocity) {
        return radius.multiply(radius.subtract(big(2)))
                .multiply(big(density))
                .multiply(big(velocity))
                .divide(ONE.subtract(big(velocity).multiply(big(velocity))));
    }

    /** The true speed lies within 0.51 of a unit in the last place, and the mass flux within one rounding. */
    private static void assertRight(SteadyState state, double k, double radius, Dfp invariant, Dfp massFlux) {
        double[] found = state.at(radius);
        Dfp speed = big(Math.abs(found[1]));
        Dfp margin = big(0.51 * Math.ulp(found[1]));
        Dfp below = invariant(k, big(radius), speed.subtract(margin)).subtract(invariant);
        Dfp above = invariant(k, big(radius), speed.add(margin)).subtract(invariant);
        assertThat(below.multiply(above).negativeOrNull())
                .as("k = %s, v(%s) = %s", k, radius, found[1])
                .isTrue();
        Dfp flux = massFlux(big(radius), found[0], found[1]);
        assertThat(flux.divide(massFlux).subtract(ONE).toDouble()).isCloseTo(0, within(0x1p-53));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 0.1, 0.3, 0.7, 0.99})
    void transonicFlowsAreCorrectlyRounded(double k) {
        Dfp square = big(k).multiply(big(k));
        Dfp sonic = ONE.subtract(square).divide(square.multiply(2)).add(big(2));
        Dfp invariant = invariant(k, sonic, big(k));
        double radius = EulerSteadyState.sonicRadius(1, k);
        SteadyState accretion = EulerSteadyState.accretion(1, k, 3);
        SteadyState wind = EulerSteadyState.wind(1, k, 3);
        for (double offset : new double[] {1e-14, 1e-11, 1e-9, 1e-8, 1e-6, 1e-3}) {
            for (double r : new double[] {radius * (1 - offset), radius * (1 + offset)}) {
                assertRight(accretion, k, r, invariant, massFlux(sonic, 3, -k));
                assertRight(wind, k, r, invariant, massFlux(sonic, 3, k));
                assertThat(accretion.at(r)[1] < -k).isEqualTo(r < radius);
                assertThat(wind.at(r)[1] > k).isEqualTo(r > radius);
            }
        }
        for (double r : new double[] {2 + 1e-9, 2.001, 3, 1000}) {
            assertRight(accretion, k, r, invariant, massFlux(sonic, 3, -k));
        }
        assertThat(accretion.at(radius)).containsExactly(new double[] {3, -k}, within(1e-13));
    }

    @Test
    void randomFlowsAreCorrectlyRounded() {
        Random random = new Random(1);
        int checked = 0;
        for (int i = 0; i < 150; i++) {
            double k = 0.01 + 0.98 * random.nextDouble();
            double known = 2 + StrictMath.pow(10, 4 * random.nextDouble() - 2);
            double speed = i % 3 == 0 ? StrictMath.pow(10, -12 * random.nextDouble()) : random.nextDouble();
            double velocity = random.nextBoolean() ? speed : -speed;
            double density = StrictMath.pow(10, 20 * random.nextDouble() - 10);
            SteadyState state = EulerSteadyState.through(1, k, known, density, velocity);
            assertThat(state.at(known)).containsExactly(density, velocity);
            double radius = 2 + (known - 2) * StrictMath.pow(10, 2 * random.nextDouble() - 1);
            double found = Math.abs(state.at(radius)[1]);
            assertThat(Double.isNaN(found)).isEqualTo(radius < state.innerRadius() || radius > state.outerRadius());
            if (found > 1e-200 && found < 1 - 1e-15) {
                assertRight(
                        state,
                        k,
                        radius,
                        invariant(k, big(known), big(speed)),
                        massFlux(big(known), density, velocity));
                assertThat(found > k).isEqualTo(speed > k);
                checked++;
            }
        }
        assertThat(checked).isGreaterThan(100);
    }

    @Test
    void endsWhereItTurnsSonic() {
        SteadyState inside = EulerSteadyState.through(1, 0.3, 3, 1, 0.5);
        assertThat(inside.innerRadius()).isEqualTo(2);
        assertThat(inside.at(inside.outerRadius())[1]).isCloseTo(0.3, within(1e-7));
        assertThat(inside.at(Math.nextUp(inside.outerRadius()))[1]).isNaN();
        assertThat(inside.at(1e6)[1]).as("beyond the gap").isNaN();
        SteadyState outside = EulerSteadyState.through(1, 0.3, 20, 1, -0.25);
        assertThat(outside.outerRadius()).isInfinite();
        assertThat(outside.at(outside.innerRadius())[1]).isCloseTo(-0.3, within(1e-7));
        assertThat(outside.at(2.1)[0]).isNaN();
    }

    @Test
    void restIsTheLimitOfSlowFlows() {
        SteadyState rest = EulerSteadyState.through(1, 0.1, 10, 2, 0);
        SteadyState slow = EulerSteadyState.through(1, 0.1, 10, 2, 1e-12);
        for (double radius : new double[] {2.1, 3, 9.99, 1000}) {
            double density = slow.at(radius)[0];
            assertThat(rest.at(radius)).containsExactly(new double[] {density, 0}, within(3 * Math.ulp(density)));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.6, 4, 24.4375, 0.15", "0.15, 24.4375, 4, 0.6"})
    void findsThePapersShock(double velocity, double density, double otherDensity, double otherVelocity) {
        double[] other = EulerSteadyState.through(1, 0.3, 6, density, velocity)
                .acrossShockAt(6)
                .at(6);
        assertThat(other[0]).isCloseTo(otherDensity, withinPercentage(1e-13));
        assertThat(other[1]).isCloseTo(otherVelocity, withinPercentage(1e-13));
    }

    @Test
    void refusesWhatHasNoState() {
        assertThatIllegalArgumentException().isThrownBy(() -> EulerSteadyState.through(1, 0.3, 2, 1, 0.5));
        assertThatIllegalArgumentException().isThrownBy(() -> EulerSteadyState.through(1, 0.3, 3, 1, 0.3));
        assertThatIllegalArgumentException().isThrownBy(() -> EulerSteadyState.through(1, 0.3, 3, 0, 0.5));
        assertThatIllegalArgumentException()
                .isThrownBy(() -> EulerSteadyState.through(1, 0.3, 3, 1, 0.05).acrossShockAt(3));
    }
}
