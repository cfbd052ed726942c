package org.equipoise.verification.checks.order;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.equipoise.solver.time.RungeKutta;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.CaseLibrary;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.cases.Setting;
import org.junit.jupiter.api.Test;

class CellValuesTest {
    @Test
    void theReconstructionChoosesTheRuleWhateverTheIntegratorsOrder() {
        Case third = CaseLibrary.find("burgers-bump")
                .with(List.of(Setting.parse("scheme.order=3")))
                .read(Parts.builtIn());
        Case mixed = third.withScheme(third.scheme().withIntegrator(RungeKutta.TVD_RK2));
        double centre = mixed.mesh().centre(0);
        double width = mixed.mesh().cellWidth();

        double[] averages = new CellValues(r -> new double[] {r * r}).of(mixed).conserved(0);

        assertThat(averages[0]).isCloseTo(centre * centre + width * width / 12, within(1e-14));
    }
}
