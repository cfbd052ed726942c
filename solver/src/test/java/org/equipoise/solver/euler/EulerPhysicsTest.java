package org.equipoise.solver.euler;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.fixtures.Flows;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.Sampling;
import org.equipoise.solver.schwarzschild.Schwarzschild;
import org.equipoise.solver.simulation.Schemes;
import org.junit.jupiter.api.Test;

class EulerPhysicsTest {
    private static final Grid GRID =
            new Grid(new Mesh(4, 5, 4), new Schwarzschild(1), Schemes.of(new Euler(1, 0.3), 1));
    private static final double[][] STATE = {
        {1, 1, 2, 3, 2, 5, 4, 1, 1, 1}, {0.1, 0.1, 0.3, -0.2, 0.4, 0.2, -0.6, 0.1, 0.1, 0.1}
    };

    private static EulerPhysics physics(EulerFlux flux) {
        EulerPhysics physics = new EulerPhysics(Flows.PAPER, GRID, Sampling.FACES, flux);
        physics.block.moveTo(STATE, Grid.GHOSTS - 1, 6);
        return physics;
    }

    @Test
    void aDemotedCellGetsTheStandardFirstOrderHllScheme() {
        EulerPhysics cautious = physics(EulerFluxes.HLL);
        cautious.useCellValues();
        cautious.findFluxes();
        EulerPhysics balanced = physics(EulerFluxes.ROE);
        balanced.findSteadyStates();
        balanced.findFluxes();
        balanced.demote(3);
        for (int variable = 0; variable < 2; variable++) {
            assertThat(Arrays.copyOfRange(balanced.block.flux[variable], 3, 5))
                    .isEqualTo(Arrays.copyOfRange(cautious.block.flux[variable], 3, 5));
            assertThat(balanced.block.flux[variable][2]).isNotEqualTo(cautious.block.flux[variable][2]);
            assertThat(balanced.block.source[variable][3])
                    .isEqualTo(cautious.block.source[variable][3])
                    .isNotZero();
            assertThat(balanced.block.innerSteadyFlux[variable][3]).isZero();
        }
    }

    @Test
    void onlyAnOffenceOfRoundingIsCapped() {
        EulerPhysics physics = physics(EulerFluxes.ROE);
        double[][] state = {{1, 1, -1}, {-1 - 1e-13, 1 + 1e-11, 0}};
        assertThat(physics.cap(state, 0)).isTrue();
        assertThat(physics.admits(state, 0)).isTrue();
        assertThat(physics.cap(state, 1)).isFalse();
        assertThat(physics.cap(state, 2)).isFalse();
        assertThat(state[0][0]).isBetween(1.0, 1 + 1e-12);
        assertThat(physics.describe(state, 1)).startsWith("|v| >= 1 (V0 = 1.0,");
        assertThat(physics.describe(state, 2)).startsWith("rho <= 0");
    }
}
