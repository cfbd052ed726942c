package org.equipoise.verification.formats.arrays;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.assertj.core.api.AbstractThrowableAssert;
import org.equipoise.verification.formats.DataFile;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.formats.ReadOptions;
import org.equipoise.verification.io.BadInputException;

/** Reads bytes as a file whose name says nothing of its format. */
record ArrayFolder(Path folder) {
    DataFile read(byte[] bytes) {
        try {
            return DataFile.read(Files.write(folder.resolve("result"), bytes), ReadOptions.DETECT);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    DataTable table(byte[] bytes) {
        return read(bytes).table(null);
    }

    DataTable table(String text) {
        return table(text.getBytes(UTF_8));
    }

    AbstractThrowableAssert<?, ?> refusal(byte[] bytes) {
        return assertThatThrownBy(() -> read(bytes).tables().forEach(DataTable::requireRows))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("result");
    }

    /** One of the files that write.py makes, unpacked. */
    static byte[] resource(String name) {
        try (InputStream bytes =
                new GZIPInputStream(ArrayFolder.class.getResourceAsStream("/arrays/" + name + ".gz"))) {
            return bytes.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
