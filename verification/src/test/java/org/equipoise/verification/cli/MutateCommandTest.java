package org.equipoise.verification.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.equipoise.verification.cases.Samples;
import org.equipoise.verification.cli.Terminal.Reply;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MutateCommandTest {
    private static final String STEADY = Samples.BURGERS + Samples.PRESERVATION + "schemes = \"balanced\"\n";

    private Terminal terminal;

    @BeforeEach
    void openFolder(@TempDir Path folder) {
        terminal = new Terminal(folder);
        terminal.write("cases/steady.toml", STEADY);
    }

    @Test
    void namesTheChecksThatCatchAFault() {
        Reply reply = terminal.run("mutate --cases ./cases burgers-drift --explain");
        assertThat(reply.status()).isZero();
        assertThat(reply.out())
                .contains("caught    burgers-drift", "steady/preservation/balanced-1 (lost balance): v moved by")
                .contains("Caught 1 of 1 faults with 6 checks")
                .doesNotContain("balanced-3");
    }

    @Test
    void triesEveryCheckWhenAsked() {
        assertThat(terminal.run("mutate --cases ./cases burgers-drift --exhaustive")
                        .out()
                        .lines())
                .filteredOn(line -> line.contains("(lost balance)"))
                .hasSize(6);
    }

    @Test
    void aSurvivorFails() {
        Reply reply = terminal.run("mutate --cases ./cases balance-off slopes-zeroed no-entropy-fix");
        assertThat(reply.status()).isEqualTo(1);
        assertThat(reply.out())
                .containsSubsequence(
                        "SURVIVED  slopes-zeroed",
                        "none of the 2 checks",
                        "SURVIVED  no-entropy-fix",
                        "no check runs the faulty code",
                        "Caught 1 of 3 faults",
                        "Survived: slopes-zeroed, no-entropy-fix.");
    }

    @Test
    void aCheckThatFailsAnywayCatchesNothingAndFailsTheCommand() {
        terminal.write("cases/lost.toml", Samples.BURGERS + Samples.PRESERVATION + "set = { balanced = false }\n");
        Reply reply = terminal.run("mutate --cases ./cases burgers-drift --exhaustive");
        assertThat(reply.status()).isEqualTo(1);
        assertThat(reply.out())
                .contains("FAILS WITH NO FAULT  lost/preservation", "Caught 1 of 1")
                .containsOnlyOnce("lost/preservation:")
                .doesNotContain("lost/preservation (");
    }

    @Test
    void aPinnedValueOfOurOwnCountsAsABaseline() {
        Reply reply = terminal.run("mutate --only burgers-negative/table-2/non-well-balanced/error-2nd slopes-zeroed");
        assertThat(reply.status()).isEqualTo(1);
        assertThat(reply.out()).contains("Caught 0 of 1 faults with 0 checks");
    }

    @Test
    void listsAtLeast25FaultsAndRefusesOthers() {
        assertThat(terminal.run("mutate --list").out().lines()).hasSizeGreaterThan(25);
        Reply reply = terminal.run("mutate slopes-zeroes");
        assertThat(reply.status()).isEqualTo(2);
        assertThat(reply.err()).contains("did you mean 'slopes-zeroed'?");
        assertThat(terminal.run("mutate --only nothing").status()).isEqualTo(1);
    }

    @Test
    void stillAcceptsASolverButDoesNotOfferOne() {
        assertThat(terminal.run("mutate --help").out()).contains("--cases").doesNotContain("--solver");
        assertThat(terminal.run("verify --help").out()).contains("--solver");
        assertThat(terminal.run("mutate --list --solver ./solver.toml").status())
                .isZero();
    }
}
