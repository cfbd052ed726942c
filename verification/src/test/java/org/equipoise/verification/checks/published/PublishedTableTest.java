package org.equipoise.verification.checks.published;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.equipoise.verification.analysis.PublishedNumber;
import org.equipoise.verification.io.AtomicFiles;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PublishedTableTest {
    @TempDir
    Path folder;

    private PublishedTable read(String text) {
        AtomicFiles.write(folder.resolve("t"), text);
        return PublishedTable.read(folder.resolve("t"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# Drift\nScheme,L1 error,Time\nWell-balanced,1.10E-14,2\nNot balanced,1.89,3\n",
                "# Drift;;\r\nSCHEME;L1 ERROR;TIME\r\nwell-balanced;1,10E-14;2\r\n;;\r\nnot balanced;1,89;3\r\n",
                "% Drift\n| Scheme | L1 error |\n|---|---|\n| Well-balanced | 1.10e−14 |\n| Not balanced | 1.89 |",
                """
                \\begin{table}\\caption{Drift}\\begin{tabular}{|l|c|c|}\\hline
                Scheme & $L^1$ error & Time \\\\ \\hline
                Well-balanced & $1.10 \\cdot 10^{-14}$ & 2 \\\\
                \\textit{Not balanced} & \\textbf{1.89} & 3 \\\\ \\hline
                \\end{tabular}\\end{table}
                """
            })
    void everyFormGivesTheSameCellsWithTheirDigits(String text) {
        PublishedTable table = read(text);
        PublishedNumber number = PublishedNumber.of(table.cell("Well-balanced", "L1 error"));
        assertThat(number.value()).isEqualTo(1.1e-14);
        assertThat(number.unit()).isEqualTo(1e-16);
        assertThat(table.cell("Not balanced", "2")).isEqualTo("1.89");
        assertThat(table.title()).isEqualTo("Drift");
    }

    @Test
    void aMisprintStaysAsItWasPrinted() {
        assertThat(read("s,a\nx,1Ee-7").cell("x", "a")).isEqualTo("1Ee-7");
        assertThat(read("s,a\nx,n/a\ny,2.5").cell("y", "a")).isEqualTo("2.5");
        assertThat(read("s,a,b\nx,8.72Ee-17,1.5\ny,2.5,3.5").cell("x", "a")).isEqualTo("8.72Ee-17");
        assertThat(read("s,a\nx,8.72Ee-17\ny,2.5").cell("x", "a")).isEqualTo("8.72Ee-17");
    }

    @Test
    void aNameThatSpansRowsIsJoinedToTheNextCell() {
        PublishedTable table = read("""
                scheme & N & error \\\\
                \\multirow{2}{*}{minmod} & 32 & 4.0 \\\\ & 64 & 1.0 \\\\
                \\multirow{2}{*}{weno} & 32 & 0.8 \\\\ & 64 & 0.1 \\\\
                """);
        assertThat(table.cell("weno, 64", "error")).isEqualTo("0.1");
    }

    @Test
    void whatIsMissingOrRepeatedIsRefused() {
        PublishedTable table = read("N,e,order,f,order\n32,4.0,-,8.0,-\n64,1.0,2.0,1.0,3.0");
        assertThatThrownBy(() -> table.cell("64", "order")).hasMessageContaining("give its number, such as \"3\"");
        assertThatThrownBy(() -> table.cell("128", "e")).hasMessageContaining("has no row '128'");
        assertThatThrownBy(() -> read("N e\n1,024 6,063"))
                .hasMessageContaining("t:2")
                .hasMessageNotContaining("--");
    }
}
