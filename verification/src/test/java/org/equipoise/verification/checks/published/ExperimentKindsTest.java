package org.equipoise.verification.checks.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.CaseLibrary;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Evaluator;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.checks.Planner;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.checks.Suitability;
import org.equipoise.verification.io.AtomicFiles;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.runs.Runner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExperimentKindsTest {
    /** The shock comes to rest at r = 2.9637 when alpha is 0.2. */
    private static final String CASE = """
            model = { name = "burgers" }
            mesh = { outer_radius = 4.0, cells = 64 }
            scheme = { order = 1 }
            time = { end = 6.0 }
            parameters = { alpha = 0.2 }
            initial = [{ until = 3.0, v = "sqrt(3/4 + 1/(2*r))" }, { v = "-sqrt(3/4 + 1/(2*r))" }]
            perturbation = { v = "-alpha*exp(-200*(r - 2.5)^2)", from = 2.2, to = 2.8 }
            [[check]]
            """;

    private static final String AT_REST =
            "{ value = 'shock', equals = 'exact_shock', within = 'dr', reason = 'one cell' }";

    @TempDir
    private Path folder;

    private Plan plan(String check) {
        CaseFile file = CaseFile.parse(CASE + check.replace("; ", "\n"), folder.resolve("bump.toml"));
        return new Planner(Parts.builtIn(), List.of()).plan(List.of(file));
    }

    private Finding find(String check) {
        return Evaluator.using(Runner.DEFAULT).evaluate(plan(check)).get(0).finding();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    value = 'shock', equals = 'exact_shock', within = 'dr'  | value = 'shock', equals = 3, within = 'dr'
                    value = 'distance', at_most = 1                         | value = 'distance', at_most = 'alpha/10'
                    value = 'distance', at_least = 'alpha/10'               | value = 'distance', at_least = 1
                    value = 'distance', trend = 'rises'                     | value = 'distance', trend = 'falls'
                    value = 'shock', trend = 'falls'                        | value = 'dr', trend = 'falls'
                    value = 'v_outer', spread = 'eps'                       | value = 'shock', spread = 'dr'
                    value = 'shock', at = 0.5, at_least = 2.99              | value = 'shock', at = [0.5, 6], at_least = 2.99
                    value = 'distance', between = [3.2, 4], at_most = 1e-14 | value = 'distance', between = [2.8, 4], at_most = 1e-14
                    value = 'error', at_most = '2*dr'                       | value = 'error', at_most = 1e-6
                    value = 'distance', state = { v = 1 }, at_least = 1.9   | value = 'distance', state = { v = 1 }, at_most = 1
                    value = 'shock', between = [2.5, 3.5], at_most = 4      | value = 'shock', between = [3.2, 4], at_most = 4
                    """)
    void eachExpectationHoldsAndFails(String right, String wrong) {
        String check = "kind = 'measure'; over = { alpha = [0.2, 0.6] }; times = 0.5; reference = { cells = 100 }; "
                + "expect = { reason = 'why', ";
        assertThat(find(check + right + " }").status()).isEqualTo(Status.PASSED);
        Finding failed = find(check + wrong + " }");
        assertThat(failed.status()).isEqualTo(Status.FAILED);
        assertThat(failed.message()).contains("; expected ", "(why)");
    }

    @Test
    void aStandardSchemeLosesTheShock() {
        Finding finding = find("kind = 'measure'; over = { balanced = [true, false], end = 50 }; expect = " + AT_REST);
        assertThat(finding.status()).isEqualTo(Status.FAILED);
        assertThat(finding.message()).contains("balanced=false").doesNotContain("balanced=true");
    }

    @Test
    void aClaimFailsWithThePartThatDoes() {
        AtomicFiles.write(
                folder.resolve("other.toml"), CASE.replace("[[check]]", "").replace("= 0.2", "= 0.0"));
        String claim = "kind = 'claim'; [[check.part]]; title = 'own'; expect = " + AT_REST
                + "; [[check.part]]; title = 'other'; case = 'other.toml'; "
                + "expect = { value = 'distance', reason = 'round-off', ";
        assertThat(find(claim + "at_most = 1e-14 }").status()).isEqualTo(Status.PASSED);
        Finding failed = find(claim + "at_least = 1e-14 }");
        assertThat(failed.status()).isEqualTo(Status.FAILED);
        assertThat(failed.message()).startsWith("other: distance is ").doesNotContain("own:");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    0.2 | value = 'perturbation'                         | column = 'size'                                 | PASSED
                    0.4 | value = 'perturbation'                         | column = 'size'                                 | FAILED
                    0.4 | value = 'perturbation'                         | column = 'size', differs = 'x', ours = '-0.0501' | DIFFERS
                    0.4 | value = 'perturbation'                         | column = 'size', differs = 'x', ours = '-0.0502' | FAILED
                    0.2 | value = 'shock'                                | column = 'place'                                | FAILED
                    0.2 | value = 'shock'; within = 'dr'; reason = 'one' | column = 'place'                                | PASSED
                    0.4 | value = 'shock'; within = 'dr'; reason = 'one' | column = 'place'                                | FAILED
                    0.3 | value = 'shock'; within = 9; reason = 'one'    | column = 'place'                                | FAILED
                    """)
    void aTableIsJudgedCellByCell(String row, String keys, String cell, Status status) {
        AtomicFiles.write(folder.resolve("table.csv"), "alpha,size,place\n0.2,-0.0251,2.96371\n0.4,-0.0500,3.00000\n");
        Finding finding = find("kind = 'sweep-table'; table = 'table.csv'; parameter = 'alpha'; " + keys
                + "; cell = { row = '" + row + "', " + cell + " }");
        assertThat(finding.status()).as(finding.message()).isEqualTo(status);
    }

    @Test
    void anotherProgramRunsEveryPartOfAClaim() {
        Path solver = folder.resolve("solver.toml");
        AtomicFiles.write(solver, "[solver]\ncommand = ['their-solver', '{output}']\n");
        CaseFile file = Suitability.handOver(CaseLibrary.find("euler-pushed-right"), solver);
        Plan plan = new Planner(Parts.builtIn(), List.of()).plan(List.of(file)).matching("*/conclusion-4");
        assertThat(plan.checks().get(0).check().runs())
                .anyMatch(run -> run.setup().name().equals("euler-pushed-left"))
                .allMatch(run -> run.setup().extension(Runner.class).isPresent());
    }

    @Test
    void drawsEveryKindOfFigure() {
        Finding finding = find("kind = 'measure'; over = { alpha = [0.2, 0.6] }; times = 1; expect = " + AT_REST
                + "; figure = [{ zoom = [2.8, 3.1], departure = true }, { history = 'shock' },"
                + " { x = 'alpha', y = 'distance', exact = 'exact_distance' }]");
        assertThat(finding.attachments())
                .extracting(Attachment::name)
                .containsExactly("Comparisons", "Profiles", "History", "Measures");
        assertThat(finding.attachments().get(1).content()).contains("at t = 1<", "at t = 6, magnified", "alpha=0.6");
        assertThat(finding.attachments().get(2).content()).contains("shock over time");
        assertThat(finding.attachments().get(3).content()).contains("distance against alpha", ">exact<");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    times = 1                                                  | nothing would be checked
                    expect = { value = 'shock' }                               | say what is expected
                    expect = { value = 'shock', at_most = 3 }                  | say in 'reason'
                    expect = { value = 'shock', equals = 3, reason = 'x' }     | go together
                    expect = { value = 'shock', trend = 'falls' }              | needs several runs
                    expect = { value = 'alpha', at_most = 3, reason = 'x' }    | names no measure
                    expect = { value = 'shok' }                                | did you mean 'shock'
                    expect = { value = 'error' }                               | 'reference' run
                    expect = { value = 'rho_outer' }                           | only Euler
                    expect = { value = 'shock', at = 2 }                       | add that to 'times'
                    expect = { value = 'shock', between = [5, 6] }             | none of the 64 cells
                    times = 7                                                  | between 0 and the end time 6
                    reference = { cells = 64 }                                 | the same run
                    reference = { end = 1 }                                    | end time
                    over = { alpha = [0.1, 0.1] }                              | a label of its own
                    state = { w = 1 }                                          | check.1.state: unknown key 'w'
                    """)
    void refusesAWrongCheckWithItsLine(String keys, String problem) {
        assertThatThrownBy(() -> plan("kind = 'measure'; " + keys))
                .isInstanceOf(BadInputException.class)
                .hasMessageMatching(".*bump\\.toml:\\d+: .*")
                .hasMessageContaining(problem);
    }
}
