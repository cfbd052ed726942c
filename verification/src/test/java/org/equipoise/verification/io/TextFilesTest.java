package org.equipoise.verification.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFilesTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,false",
        "UTF-16LE,true",
        "UTF-16BE,false",
        "UTF-16BE,true",
        "UTF-32LE,true",
        "UTF-32BE,true",
        "windows-1252,false"
    })
    void everyEncodingAndLineEndReadsAlike(String charset, boolean mark) {
        // Long enough that characters and CRLF pairs straddle the blocks.
        String text = "densité – µ\n1,2\n".repeat(9000);
        for (String end : List.of("\n", "\r\n", "\r")) {
            byte[] bytes = ((mark ? "\uFEFF" : "") + text.replace("\n", end)).getBytes(Charset.forName(charset));
            assertThat(TextFiles.decode(bytes, "f").equals(text))
                    .as("ends %s", (int) end.charAt(0))
                    .isTrue();
        }
    }

    @Test
    void streamsNumberedLinesUpToAnUnendedLastOne() throws IOException {
        Path file = Files.writeString(folder.resolve("f"), "a\r\n\r\nb");
        List<String> lines = new ArrayList<>();
        TextFiles.forEachLine(file, 100, (line, number) -> lines.add(number + line));
        assertThat(lines).containsExactly("1a", "2", "3b");
    }

    @Test
    void refusesWhatIsNotText() throws IOException {
        assertThatThrownBy(() -> TextFiles.decode(new byte[] {31, -117, 8}, "f.gz"))
                .hasMessageContaining("unpack");
        assertThatThrownBy(() -> TextFiles.decode("abcdefgh\0\0ij".getBytes(UTF_8), "f"))
                .hasMessageContaining("not a text");
        assertThatThrownBy(() -> TextFiles.read(folder, 10)).hasMessageContaining("is a folder");
        assertThatThrownBy(() -> TextFiles.read(folder.resolve("gone"), 10)).hasMessageContaining("no such file");
        Path large = Files.writeString(folder.resolve("large"), "x".repeat((1 << 20) + 1));
        assertThatThrownBy(() -> TextFiles.read(large, TextFiles.CASE_FILE_LIMIT))
                .hasMessageContaining("limit of 1 MB");
        assertThatThrownBy(() -> TextFiles.forEachLine(large, 1 << 30, (line, number) -> {}))
                .hasMessageContaining("large:1: the line is over");
    }
}
