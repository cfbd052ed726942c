package org.equipoise.verification.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class TextTableTest {
    private final TextTable table = new TextTable(
            List.of("<script>a|b", "=1+1"),
            List.of(List.of("\033[2J\\input{x}", "-1.5e-3"), List.of("@a,\"b\"", "64")));

    @Test
    void textStaysTextInEveryFormat() {
        assertThat(table.csv()).isEqualTo("<script>a|b,'=1+1\n\\u001b[2J\\input{x},-1.5e-3\n\"'@a,\"\"b\"\"\",64\n");
        assertThat(table.markdown()).startsWith("| &lt;script&gt;a\\|b | =1+1 |\n| --- | ---: |\n");
        assertThat(table.latex()).contains("\\textbackslash{}input\\{x\\} & $-1.5 \\times 10^{-3}$ \\\\");
        assertThat(table.terminal()).doesNotContain("\033").endsWith("     64\n");
    }

    @Test
    void suggestsOnlyWhatIsNear() {
        List<String> known = List.of("cells", "sound_speed", "v");
        assertThat(Suggestions.hint("celsl", known)).isEqualTo("did you mean 'cells'?");
        assertThat(Suggestions.nearest("speed", known)).contains("sound_speed");
        assertThat(Suggestions.hint("u", known)).isEqualTo("choose from: cells, sound_speed, v");
    }
}
