package org.equipoise.verification.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
    private static String shown(boolean terminal, long totalMillis) {
        StringWriter err = new StringWriter();
        AtomicLong clock = new AtomicLong();
        try (Progress progress = new Progress("Work", new PrintWriter(err), terminal, clock::get)) {
            for (int step = 1; step <= 1000; step++) {
                clock.set(totalMillis * step / 1000);
                progress.accept(step / 1000.0);
            }
        }
        return err.toString();
    }

    @Test
    void quickWorkShowsNothing() {
        assertThat(shown(true, 400) + shown(false, 9000)).isEmpty();
    }

    @Test
    void aTerminalGetsABarThatIsClearedAtTheEnd() {
        assertThat(shown(true, 20_000))
                .contains("Work [###############---------------] 50%, about 10 s left")
                .doesNotContain("\n")
                .endsWith("\r\033[K");
    }

    @Test
    void aLogGetsFewPlainLines() {
        assertThat(shown(false, 10 * 3_600_000L).lines())
                .hasSizeBetween(10, 50)
                .allMatch(line -> line.matches("Work: [ -~]+"));
    }

    @Test
    void anEndlessWaitIsNotCountedInHours() {
        StringWriter err = new StringWriter();
        AtomicLong clock = new AtomicLong();
        try (Progress progress = new Progress("Work", new PrintWriter(err), false, clock::get)) {
            clock.set(20_000);
            progress.accept(1e-300);
        }
        assertThat(err.toString().strip()).isEqualTo("Work: 0%, over a year left");
    }
}
