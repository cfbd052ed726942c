package org.equipoise.solver.burgers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class GodunovTest {
    // Osher's form: the least flux between the states if they separate, and the greatest if they collide.
    @Property(tries = 300, seed = "10")
    void isTheExtremeFluxBetweenTheTwoStates(
            @ForAll @DoubleRange(min = -1, max = 1) double left, @ForAll @DoubleRange(min = -1, max = 1) double right) {
        DoubleStream fluxes =
                DoubleStream.of(left, right, left * right < 0 ? 0 : left).map(v -> (v * v - 1) / 2);
        double expected = (left <= right ? fluxes.min() : fluxes.max()).orElseThrow();
        assertThat(Godunov.INSTANCE.evaluate(left, right, 1)).isCloseTo(expected, within(1e-16));
    }
}
