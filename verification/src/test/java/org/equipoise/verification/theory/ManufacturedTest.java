package org.equipoise.verification.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.equipoise.verification.theory.burgers.BurgersEquations;
import org.equipoise.verification.theory.euler.EulerEquations;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ManufacturedTest {
    static Stream<Arguments> problems() {
        ExactProfile burgers = r -> new double[] {0.3 * r - 1.2};
        ExactProfile euler = r -> new double[] {50 / (r * r), 0.9 - 4 / r};
        return Stream.of(
                Arguments.of(new BurgersEquations(1.5), burgers, 6),
                Arguments.of(new EulerEquations(1.5, 0.4), euler, 6),
                Arguments.of(new EulerEquations(1.5, 0.4), euler, 1000));
    }

    @ParameterizedTest
    @MethodSource("problems")
    void theForcingMakesItASolution(Equations equations, ExactProfile data, double outer) {
        Manufactured solution = new Manufactured(equations, data, 3, outer, 2);
        Manufactured.Forcing forcing = solution.newForcing();
        Random random = new Random(2);
        for (int i = 0; i < 50; i++) {
            double time = 2 * random.nextDouble();
            double radius = 3 + (outer - 3) * random.nextDouble();
            double[] rates = new double[data.at(3).length];
            forcing.at(time, radius, rates);
            double size =
                    Arrays.stream(solution.at(time).at(radius)).map(Math::abs).sum() + 1;
            assertThat(rates).containsExactly(solution.residual(time, radius), within(1e-12 * size));
            assertThat(rates).containsExactly(Residuals.of(equations, solution::at, time, radius), within(1e-9 * size));
        }
    }

    @ParameterizedTest
    @MethodSource("problems")
    void itMovesInTheMiddleAndRestsAtTheEnds(Equations equations, ExactProfile data, double outer) {
        Manufactured solution = new Manufactured(equations, data, 3, outer, 2);
        double middle = (3 + outer) / 2;
        assertThat(solution.at(1).at(middle)).isNotEqualTo(solution.at(0).at(middle));
        assertThat(solution.at(1).at(3)).containsExactly(solution.at(0).at(3));
        assertThat(solution.at(1).at(outer)).containsExactly(solution.at(0).at(outer));
    }
}
