package org.equipoise.verification.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InputFileTest {
    @TempDir
    Path folder;

    private static byte[] gzip(String... members) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (String member : members) {
            try (OutputStream packed = new GZIPOutputStream(bytes)) {
                packed.write(member.getBytes(UTF_8));
            }
        }
        return bytes.toByteArray();
    }

    private String read(byte[] bytes) throws IOException {
        try (InputFile input = InputFile.open(Files.write(folder.resolve("data"), bytes), 1000)) {
            return new String(input.readAll(), UTF_8);
        }
    }

    @Test
    void everyMemberOfAGzipFileIsRead() throws IOException {
        assertThat(read(gzip("1 2\n", "3 4\n"))).isEqualTo("1 2\n3 4\n");
    }

    @Test
    void damageAfterASoundMemberIsNotTakenForTheEnd() throws IOException {
        byte[] bytes = gzip("1 2\n", "3 4\n");
        for (int length = bytes.length / 2 + 1; length < bytes.length; length++) {
            byte[] cut = Arrays.copyOf(bytes, length);
            assertThatThrownBy(() -> read(cut)).isInstanceOf(BadInputException.class);
        }
        bytes[bytes.length / 2] = 0;
        assertThatThrownBy(() -> read(bytes)).hasMessageContaining("gzip file is damaged");
    }

    @Test
    void theLimitHoldsForWhatIsUnpacked() throws IOException {
        assertThat(read(gzip("0".repeat(1000)))).hasSize(1000);
        assertThatThrownBy(() -> read(gzip("0".repeat(1001))))
                .hasMessageContaining("unpacked: the file is over the limit");
    }
}
