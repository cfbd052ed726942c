package org.equipoise.solver.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.equipoise.solver.Problem;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.euler.EulerFluxes;
import org.equipoise.solver.fixtures.Workloads;
import org.equipoise.solver.plain.PlainScheme;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The tuned code against the plain transcription, on more cells than one block holds, until the shock has moved. */
class PlainAgreementTest {
    private static final int CELLS = 300;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void burgers(int order) {
        Problem problem = Workloads.burgers(CELLS);
        assertAgreement(problem, Workloads.scheme(problem, order), 1.5);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void euler(int order) {
        Problem problem = Workloads.euler(CELLS);
        assertAgreement(problem, Workloads.scheme(problem, order).withFlux(EulerFluxes.ROE_PRINTED), 3);
    }

    private static void assertAgreement(Problem problem, Scheme scheme, double end) {
        Simulation tuned = Simulation.start(problem, scheme);
        tuned.advanceTo(end);
        PlainScheme plain = Workloads.plain(problem, scheme.order());
        while (plain.time() < end) {
            plain.step(end);
        }
        for (int variable = 0; variable < problem.model().variables().size(); variable++) {
            double[] values = tuned.profile().conserved(variable);
            for (int cell = 0; cell < CELLS; cell++) {
                double size = Math.max(1, Math.abs(plain.conserved(0, cell)));
                assertThat(values[cell])
                        .as("variable %d in cell %d", variable, cell)
                        .isCloseTo(plain.conserved(variable, cell), within(1e-10 * size));
            }
        }
    }
}
