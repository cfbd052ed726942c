package org.equipoise.verification.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.equipoise.verification.cases.Samples;
import org.equipoise.verification.checks.CheckInfo;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Harness;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Published;
import org.equipoise.verification.checks.published.PublishedCell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PublishedComparisonTest {
    private static Outcome passed(String row, String tolerance) {
        CheckInfo check = Harness.plan(Samples.file(Samples.BURGERS + Samples.PRESERVATION))
                .checks()
                .get(0)
                .info();
        Published cell = new Published("Table 9", row, "area", "0.12", false, "", null);
        return new Outcome(
                check, Finding.of(true, "").comparing(0.121, 0.12, tolerance).with(cell), 0);
    }

    @Test
    void aWiderToleranceIsCountedApartAndStandsBesideItsReason(@TempDir Path folder) throws IOException {
        String wider = "0.12 ± 0.02: one cell";
        PublishedComparison.write(
                List.of(passed("a", "±0.0051" + PublishedCell.FROM_DIGITS), passed("b", wider), passed("c", wider)),
                folder);
        assertThat(folder.resolve("paper.md"))
                .content()
                .contains("1 are matched to their digits, 2 are within a wider tolerance")
                .contains("**area: b, c.** Tolerance ± 0.02: one cell.");
    }
}
