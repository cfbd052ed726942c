package org.equipoise.verification.runs.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.equipoise.solver.expression.Expression;
import org.equipoise.solver.expression.Tape;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.CaseLibrary;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.runs.ManufacturedForcing;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ForcingSourceTest {
    @ParameterizedTest
    @ValueSource(strings = {"burgers", "euler", "shallow-water", "gravity-gas", "relativistic-gas"})
    void thePrintedFormulasAreThoseThatTheChecksUse(String model) {
        Case setup = CaseLibrary.find(model + "-manufactured").read(Parts.builtIn());
        ManufacturedForcing forcing = new ManufacturedForcing(setup);
        List<Expression> exact = ForcingSource.exact(setup, forcing.solution().ramps());
        List<Expression> printed =
                ForcingSource.residual(setup.theory().written(), setup.model().variables(), exact);
        double x = setup.mesh().radius(0.41 * setup.mesh().cells());
        double t = 0.3 * setup.end();
        double[] rates = new double[exact.size()];
        forcing.at(t, x, rates);

        assertThat(new Tape(exact, List.of("x", "t")).at(x, t))
                .containsExactly(forcing.solution().at(t).at(x), within(1e-14));
        assertThat(new Tape(printed, List.of("x", "t")).at(x, t)).containsExactly(rates, within(1e-10));
    }
}
