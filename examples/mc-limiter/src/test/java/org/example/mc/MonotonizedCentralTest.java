package org.example.mc;

import static org.equipoise.verification.assertions.EquipoiseAssertions.assertThatCase;
import static org.equipoise.verification.assertions.EquipoiseAssertions.assertThatPart;

import java.nio.file.Path;
import org.equipoise.solver.Reconstruction;
import org.junit.jupiter.api.Test;

class MonotonizedCentralTest {
    private final Reconstruction mc = new MonotonizedCentral();

    @Test
    void keepsEveryBuiltInSteadyState() {
        assertThatPart(mc).preservesSteadyStates();
    }

    @Test
    void keepsASteadyShockOnAnotherMesh() {
        assertThatCase("euler-steady-shock", "cells=100").using(mc).preservesItsInitialData();
    }

    @Test
    void isOfSecondOrderOnABump() {
        assertThatCase("burgers-bump").using(mc).convergesAtOrder(2, 0.1, 128, 256, 512);
    }

    @Test
    void driftsNoMoreThanThePapersBalancedScheme() {
        assertThatCase("burgers-steady-shock").using(mc).meanDrift("v").isAtOrBelow("8.54E-17");
    }

    /** The limiter that this one is to be compared with reproduces its published number. */
    @Test
    void minmodAgreesWithThePapersTable() {
        assertThatCase("burgers-steady-shock", "balanced=false", "outer_boundary=linear")
                .meanDrift("v")
                .agreesWithTable(Path.of("src/test/resources/drifts.csv"), "standard", "order 2");
    }
}
