package org.equipoise.verification.checks.published;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.verification.cases.CaseLibrary;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.checks.Planner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The table in docs/paper.md leaves nothing out, and names only checks that exist. */
class PaperMapTest {
    private static final Pattern ROW =
            Pattern.compile("(?m)^\\| ((?:Table|Figure|Conclusion)[^|]*)\\|[^|]*\\| (`[^|]*)\\| ([a-z, ]+) \\| .*$");

    private static List<MatchResult> rows() throws IOException {
        return ROW.matcher(Files.readString(Path.of("..", "docs", "paper.md")))
                .results()
                .toList();
    }

    private static Stream<String> found(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
    }

    @ParameterizedTest
    @CsvSource({"Table, 8", "Figure, 35", "Conclusion, 4"})
    void listsEachOnce(String kind, int count) throws IOException {
        assertThat(rows().stream()
                        .flatMap(row -> found(kind + "s? ([0-9, ]+)", row.group(1)))
                        .flatMap(numbers -> found("([0-9]+)", numbers))
                        .map(Integer::valueOf))
                .containsExactlyElementsOf(
                        IntStream.rangeClosed(1, count).boxed().toList());
    }

    @Test
    void namesChecksThatExistInTheTiersThatItGives() throws IOException {
        Plan plan = new Planner(Parts.builtIn(), List.of()).plan(CaseLibrary.builtIn());
        assertThat(rows()).isNotEmpty().allSatisfy(row -> {
            List<String> ids = found("`([^`]+)`", row.group(2)).toList();
            assertThat(ids).allMatch(id -> !plan.matching(id).checks().isEmpty());
            assertThat(ids.stream()
                            .flatMap(id -> plan.matching(id).checks().stream())
                            .map(check -> check.info().tier().toString())
                            .distinct())
                    .containsExactlyInAnyOrder(row.group(3).split(", "));
        });
    }
}
