package org.equipoise.verification.checks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.equipoise.verification.cases.Samples.BURGERS;
import static org.equipoise.verification.cases.Samples.EULER;
import static org.equipoise.verification.cases.Samples.PRESERVATION;

import java.util.List;
import org.equipoise.verification.cases.Samples;
import org.equipoise.verification.io.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlannerTest {
    private static Plan plan(String model, String keys) {
        return Harness.plan(Samples.file(model + PRESERVATION + keys));
    }

    private static List<String> ids(Plan plan) {
        return plan.checks().stream().map(PlannedCheck::id).toList();
    }

    @Test
    void aFamilyHasEverySchemeThatClaimsToKeepTheData() {
        assertThat(ids(plan(EULER, "schemes = 'balanced'")))
                .contains("a/preservation/balanced-1", "a/preservation/balanced-3-hll")
                .hasSize(9)
                .noneMatch(id -> id.contains("lax-friedrichs"));
        assertThat(ids(plan(EULER, "schemes = { flux = 'lax-friedrichs' }")))
                .containsExactly("a/preservation/balanced-2-lax-friedrichs");
    }

    @Test
    void listsMultiplyAndOnlyWhatVariesEntersTheId() {
        assertThat(ids(plan(BURGERS, "schemes = { order = [1, 3] }\nset = { mesh.cells = [8, 9], end = 2 }")))
                .containsExactly(
                        "a/preservation/balanced-1/cells=8",
                        "a/preservation/balanced-1/cells=9",
                        "a/preservation/balanced-3/cells=8",
                        "a/preservation/balanced-3/cells=9");
    }

    @Test
    void singleSchemesCanWaitForTheFullTier() {
        Plan plan = plan(BURGERS, "schemes = { order = [1, 3] }\nfull_tier = 'balanced-3'");
        assertThat(ids(plan.inTier(Tier.QUICK))).containsExactly("a/preservation/balanced-1");
        assertThat(plan.inTier(Tier.FULL).checks())
                .extracting(check -> check.info().rerun())
                .containsExactly(
                        "equipoise verify --only a/preservation/balanced-1",
                        "equipoise verify --tier full --only a/preservation/balanced-3");
    }

    @ParameterizedTest
    @CsvSource({"a,6", "a/preservation/,6", "*exact,3", "*/balanced-?,3", "a/preservation/balanced-1,1", "a/pres,0"})
    void aPatternMatchesWholePartsOfAnId(String glob, int count) {
        assertThat(plan(BURGERS, "schemes = 'balanced'").matching(glob).checks())
                .hasSize(count);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            scheme = 'balanced'            | did you mean 'schemes'?
            schemes = 'balancd'            | did you mean 'balanced'?
            schemes = []                   | nothing would be checked
            schemes = { cfl = [0.4, 0.5] } | two checks would have the id
            set = { end = 0 }              | could not fail
            tier = 'slow'                  | quick
            full_tier = 'balanced-3'       | not among the schemes
            epsilons = 1e9                 | needs its 'reason'
            """)
    void aWrongCheckIsRefused(String keys, String message) {
        assertThatThrownBy(() -> plan(BURGERS, keys))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("a.toml:")
                .hasMessageContaining(message);
    }
}
