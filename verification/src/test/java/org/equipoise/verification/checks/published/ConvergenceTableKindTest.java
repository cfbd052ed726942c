package org.equipoise.verification.checks.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.equipoise.solver.Profile;
import org.equipoise.solver.simulation.Simulation;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.checks.Evaluator;
import org.equipoise.verification.checks.Planner;
import org.equipoise.verification.io.AtomicFiles;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.runs.Runner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvergenceTableKindTest {
    /** Off a steady state by 1/N² in every cell, on an interval of length 4. */
    private static final Runner SECOND_ORDER = (run, progress) -> {
        Profile exact =
                Simulation.start(run.setup().problem(), run.setup().scheme()).profile();
        double[] values = exact.conserved(0);
        for (int cell = 0; cell < values.length; cell++) {
            values[cell] += 1.0 / values.length / values.length;
        }
        return RunResult.of(
                exact, new Profile(exact.model(), exact.mesh(), run.setup().end(), values), "");
    };

    @TempDir
    Path folder;

    private List<String> verdicts(String table, String series) {
        AtomicFiles.write(folder.resolve("t"), table);
        CaseFile file = CaseFile.parse("""
                model = { name = "burgers" }
                mesh = { inner_radius = 3.0, outer_radius = 7.0, cells = 8 }
                time = { end = 0.1 }
                initial = [{ v = "-sqrt(2/r)" }]
                [[check]]
                kind = "convergence-table"
                name = "t"
                table = "t"
                reference = "exact"
                [[check.series]]
                """ + series, folder.resolve("c.toml"));
        return Evaluator.using(SECOND_ORDER)
                .evaluate(new Planner(Parts.builtIn(), List.of()).plan(List.of(file)))
                .stream()
                .map(outcome -> outcome.id().substring("c/t/".length()) + " " + outcome.status())
                .toList();
    }

    @Test
    void eachPrintedCellIsACheckOfItsOwn() {
        assertThat(verdicts("N,e,p\n40,6.25e-6,2.1\n10,1.00e-2,-\n20,2.50e-3,2.00", "errors = 'e'\norders = 'p'"))
                .containsExactly("10/e passed", "20/e passed", "40/e failed", "20/p passed", "40/p failed");
    }

    @Test
    void aGroupOfRowsMayHoldIntegralsAndAKnownDifference() {
        assertThat(verdicts("s & N & e \\\\ a & 10 & 9.0 \\\\ b & 10 & 0.040 \\\\ & 20 & 0.020 \\\\", """
                errors = "e"
                rows = "b"
                integral = true
                cell = [{ row = "b, 20", column = "e", differs = "A misprint.", ours = "0.010" }]
                """))
                .containsExactly("b-10/e passed", "b-20/e differs");
    }

    @Test
    void anOrderWithNoCoarserRowFails() {
        assertThat(verdicts("N,p\n10,2.0\n20,2.0", "orders = 'p'")).containsExactly("10/p failed", "20/p passed");
    }

    @Test
    void aColumnThatIsNotThereIsRefused() {
        assertThatThrownBy(() -> verdicts("N,error\n10,1.0\n20,2.0", "errors = 'eror'"))
                .hasMessageContaining("did you mean 'error'?");
    }
}
