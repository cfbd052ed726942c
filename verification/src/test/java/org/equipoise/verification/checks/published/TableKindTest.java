package org.equipoise.verification.checks.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.Samples;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Harness;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.io.AtomicFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableKindTest {
    private static final String CHECK = """
            [[check]]
            kind = "table"
            table = "t.csv"
            [[check.cell]]
            row = "ours"
            column = "error"
            """;
    private static final String DIFFERS = "differs = 'The ghost cells are not stated.'\nours = '2.00e-7'";

    @TempDir
    Path folder;

    private Finding judge(double drift, String keys) {
        CaseFile file = CaseFile.parse(Samples.BURGERS + CHECK + keys, folder.resolve("a.toml"));
        return Harness.outcomes(file, Harness.drifting((cell, velocity) -> drift))
                .get(0)
                .finding();
    }

    private Finding judge(String printed, double drift, String keys) {
        AtomicFiles.write(folder.resolve("t.csv"), "# Table 9\nscheme,error\nours," + printed + "\n");
        return judge(drift, keys);
    }

    @ParameterizedTest
    @CsvSource({"1.014e-7,PASSED", "1.006e-7,PASSED", "1.016e-7,FAILED", "1.03e-7,FAILED", "1e-9,FAILED", "0,FAILED"})
    void theToleranceComesFromThePrintedDigitsOnBothSides(double drift, Status status) {
        assertThat(judge("1.01e-7", drift, "").status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"0,PASSED", "1e-7,PASSED", "1.02e-7,FAILED"})
    void roundingNoiseIsOnlyABound(double drift, Status status) {
        assertThat(judge("1.01e-7", drift, "at_most = true").status()).isEqualTo(status);
    }

    @ParameterizedTest
    @CsvSource({"2e-7,DIFFERS,ghost cells", "2.01e-7,FAILED,has moved", "1.01e-7,FAILED,now reproduces"})
    void aNumberDiffersOnlyWhileOursStandsStill(double drift, Status status, String message) {
        Finding finding = judge("1.01e-7", drift, DIFFERS);
        assertThat(finding.status()).isEqualTo(status);
        assertThat(finding.message()).contains(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"differs = 'Why not.'", "ours = '2e-7'", "differs = ' '\nours = '2e-7'"})
    void differingNeedsAReasonAndOurOwnValue(String keys) {
        assertThatThrownBy(() -> judge("1", 0, keys)).hasMessageContaining("needs both the reason");
    }

    @Test
    void aMisprintMustBeReadOutAndANumberMustNot() {
        assertThat(judge("1Ee-7", 1e-7, "").status()).isEqualTo(Status.FAILED);
        assertThat(judge("1Ee-7", 1e-7, "read_as = '1e-7'").status()).isEqualTo(Status.PASSED);
        assertThat(judge("5e-7", 1e-7, "read_as = '1e-7'").status()).isEqualTo(Status.FAILED);
    }

    @Test
    void aMissingTableFailsEvenWhereTheNumberDiffers() {
        assertThat(judge(2e-7, DIFFERS).status()).isEqualTo(Status.FAILED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"scheme,error\nother,1e-7", "scheme,other\nours,1e-7", "scheme,error\nours,NaN"})
    void aMissingRowColumnOrNumberFails(String table) {
        AtomicFiles.write(folder.resolve("t.csv"), table);
        Finding finding = judge(1e-7, "");
        assertThat(finding.status()).isEqualTo(Status.FAILED);
        assertThat(finding.message()).contains("t.csv");
    }
}
