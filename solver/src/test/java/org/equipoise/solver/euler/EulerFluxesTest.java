package org.equipoise.solver.euler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.DoubleRange;
import org.equipoise.solver.Balance;
import org.equipoise.solver.fixtures.AllSchemes;
import org.equipoise.solver.fixtures.Flows;
import org.junit.jupiter.api.Test;

class EulerFluxesTest {
    private static final double[] FAST = {4, 0.6};
    private static final double[] SLOW = {24.4375, 0.15};

    @Provide
    Arbitrary<double[]> states() {
        return Combinators.combine(
                        Arbitraries.doubles().between(0.1, 10),
                        Arbitraries.doubles().between(-0.95, 0.95))
                .as((rho, v) -> new double[] {rho, v});
    }

    @Property(tries = 200, seed = "3")
    void everyFluxIsConsistent(
            @ForAll @DoubleRange(min = 0.01, max = 0.99) double k, @ForAll("states") double[] state) {
        for (EulerFlux flux : AllSchemes.EULER_FLUXES) {
            assertThat(evaluate(flux, k, state, state)).containsExactly(physical(k, state), within(1e-11));
        }
    }

    @Property(tries = 200, seed = "4")
    void aMirroredFaceGivesTheMirroredFlux(@ForAll("states") double[] left, @ForAll("states") double[] right) {
        for (EulerFlux flux : AllSchemes.EULER_FLUXES) {
            double[] forward = evaluate(flux, 0.3, left, right);
            assertThat(evaluate(flux, 0.3, mirrored(right), mirrored(left)))
                    .containsExactly(new double[] {-forward[0], forward[1]}, within(1e-11));
        }
    }

    // With Roe's average the flux is that of the upwind side whenever one shock joins the two states.
    @Property(tries = 200, seed = "5")
    void aSteadyShockMeetsTheJumpConditionsAndIsKept(
            @ForAll @DoubleRange(min = 0.05, max = 0.9) double k,
            @ForAll @DoubleRange(min = 0.05, max = 0.9) double strength) {
        double v = k + strength * (1 - k);
        double[] ahead = {1, v};
        double[] behind = {(v * v - k * k * k * k) / (k * k * (1 - v * v)), k * k / v};
        assertThat(physical(k, behind)).containsExactly(physical(k, ahead), within(1e-11));
        for (EulerFlux flux : AllSchemes.EULER_FLUXES) {
            double error = Math.abs(evaluate(flux, k, ahead, behind)[0] - physical(k, ahead)[0]);
            assertThat(error < 1e-10).as(flux.name()).isEqualTo(flux.balance() == Balance.SMOOTH_AND_SHOCKS);
        }
    }

    @Test
    void onlyThePrintedFluxKeepsAnExpansionShock() {
        for (EulerFlux flux : AllSchemes.EULER_FLUXES) {
            double change = evaluate(flux, 0.3, SLOW, FAST)[0] - physical(0.3, FAST)[0];
            if (flux.equals(EulerFluxes.ROE_PRINTED)) {
                assertThat(change).isCloseTo(0, within(1e-14));
            } else {
                assertThat(change).as(flux.name()).isGreaterThan(0.5);
            }
        }
    }

    @Test
    void supersonicFlowTakesTheUpwindFluxExactly() {
        double[] faster = {7, 0.9};
        for (EulerFlux flux : List.of(EulerFluxes.ROE, EulerFluxes.ROE_PRINTED, EulerFluxes.HLL)) {
            EulerFace face = EulerFace.between(Flows.PAPER, FAST, faster, 2);
            flux.evaluate(face);
            assertThat(face.energyFlux()).isEqualTo(face.left().momentum());
            assertThat(face.momentumFlux()).isEqualTo(face.left().momentumFlux());
        }
    }

    @Test
    void laxFriedrichsDissipatesWithTheGridSpeed() {
        double[] jump = {0, 0};
        double[] expected = new double[2];
        for (int j = 0; j < 2; j++) {
            jump[j] = Flows.PAPER.toConserved(2, -0.1)[j] - Flows.PAPER.toConserved(FAST)[j];
            expected[j] = 0.5 * (physical(0.3, FAST)[j] + physical(0.3, new double[] {2, -0.1})[j] - 2 * jump[j]);
        }
        assertThat(evaluate(EulerFluxes.LAX_FRIEDRICHS, 0.3, FAST, new double[] {2, -0.1}))
                .containsExactly(expected, within(1e-14));
    }

    private static double[] mirrored(double[] state) {
        return new double[] {state[0], -state[1]};
    }

    private static double[] physical(double k, double[] state) {
        double v = state[1];
        return new double[] {(1 + k * k) * state[0] * v / (1 - v * v), (v * v + k * k) * state[0] / (1 - v * v)};
    }

    private static double[] evaluate(EulerFlux flux, double k, double[] left, double[] right) {
        EulerFace face = EulerFace.between(new Euler(1, k), left, right, 2);
        flux.evaluate(face);
        return new double[] {face.energyFlux(), face.momentumFlux()};
    }
}
