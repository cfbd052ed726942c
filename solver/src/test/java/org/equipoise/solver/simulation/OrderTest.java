package org.equipoise.solver.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.equipoise.solver.Boundary;
import org.equipoise.solver.Forcing;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Model;
import org.equipoise.solver.Problem;
import org.equipoise.solver.Profile;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.burgers.Burgers;
import org.equipoise.solver.fixtures.AllSchemes;
import org.equipoise.solver.fixtures.Flows;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A coarse look at every scheme's order, from three meshes. The harness measures orders sharply. */
class OrderTest {
    private static final Forcing SWAYING =
            (time, radius, rates) -> rates[rates.length - 1] = 0.05 * StrictMath.sin(3 * time + radius);

    static Stream<Arguments> schemes() {
        return Stream.of(new Burgers(1), Flows.PAPER)
                .flatMap(model -> AllSchemes.balancedAndStandard(model).stream().map(s -> Arguments.of(model, s)));
    }

    @ParameterizedTest
    @MethodSource("schemes")
    void differencesBetweenMeshesShrinkAtTheDesignOrder(Model model, Scheme scheme) {
        double[] coarse = solve(model, scheme, 80);
        double[] medium = solve(model, scheme, 160);
        double[] fine = solve(model, scheme, 320);
        double order = StrictMath.log(difference(coarse, medium) / difference(medium, fine)) / StrictMath.log(2);
        assertThat(order).isBetween(scheme.order() - 0.25, scheme.order() + 0.5);
        // A scheme can converge at its order to the solution of the wrong equation.
        double[] reference = solve(model, Schemes.of(model, 3), 640);
        assertThat(difference(fine, reference)).isLessThan(2 * difference(medium, fine) + 1e-5);
    }

    private static double[] solve(Model model, Scheme scheme, int cells) {
        Problem problem = new Problem(
                model,
                new Mesh(3, 9, cells),
                r -> model instanceof Burgers
                        ? new double[] {-0.9 + 0.01 * r * r}
                        : new double[] {2 + 0.1 * r * r, -0.02 * r},
                SWAYING);
        Simulation simulation = Simulation.start(problem, scheme.withBoundaries(Boundary.LINEAR, Boundary.LINEAR));
        simulation.advanceTo(0.7);
        Profile profile = simulation.profile();
        return profile.conserved(0);
    }

    // Over the middle quarter, which the boundaries have not reached.
    private static double difference(double[] coarse, double[] fine) {
        double sum = 0;
        for (int cell = coarse.length * 3 / 8; cell < coarse.length * 5 / 8; cell++) {
            sum += Math.abs(coarse[cell] - 0.5 * (fine[2 * cell] + fine[2 * cell + 1]));
        }
        return sum / coarse.length;
    }
}
