package org.equipoise.verification.formats.arrays;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterContainer;
import net.jqwik.api.lifecycle.BeforeContainer;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.io.BadInputException;

/** Whatever happens to a file, it is read or refused with a message that names it. */
class DamagedArraysTest {
    private static final List<byte[]> SOUND = new ArrayList<>();
    private static ArrayFolder files;

    @BeforeContainer
    static void writeSoundFiles() throws IOException {
        files = new ArrayFolder(Files.createTempDirectory("arrays"));
        Map<String, double[]> fields = Map.of("u", new double[] {1, 2, 3, 5, 8, 13, 21});
        for (ArrayForm form : ArrayForm.values()) {
            SOUND.add(Files.readAllBytes(form.write(files.folder().resolve("result"), 0.5, fields)));
        }
        SOUND.add(Bytes.npy(1, "[('a', '<f4', (2,)), ('b', '>i2')]", true, "(2, 3)", new byte[60]));
        SOUND.add(ArrayFolder.resource("features.h5"));
        SOUND.add(ArrayFolder.resource("records.nc"));
    }

    @AfterContainer
    static void removeFolder() throws IOException {
        Files.delete(files.folder().resolve("result"));
        Files.delete(files.folder());
    }

    @Property(tries = 500, seed = "14")
    void spoiledBytesAreReadOrRefused(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = SOUND.get(random.nextInt(SOUND.size())).clone();
        int start = random.nextInt(bytes.length);
        int end = Math.min(bytes.length, start + (random.nextBoolean() ? 1 : 1 + random.nextInt(8)));
        Arrays.fill(bytes, start, end, (byte) new int[] {0, 0x7F, 0xFF, '9', random.nextInt()}[random.nextInt(5)]);
        try {
            for (DataTable table : files.read(bytes).tables()) {
                assertThat(table.columns()).allMatch(column -> column.values().length == table.rows());
            }
        } catch (BadInputException e) {
            assertThat(e).hasMessageContaining("result").hasMessageNotContaining("Exception");
        }
    }

    /** The first bytes must stay to tell the format, and the last may be a line end. */
    @Property(tries = 150, seed = "14")
    void aFileThatIsCutOffIsRefused(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] bytes = SOUND.get(random.nextInt(SOUND.size()));
        files.refusal(Arrays.copyOf(bytes, 40 + random.nextInt(bytes.length - 41)));
    }
}
