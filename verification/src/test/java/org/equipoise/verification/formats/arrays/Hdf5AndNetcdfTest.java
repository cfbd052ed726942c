package org.equipoise.verification.formats.arrays;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.WritableGroup;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.verification.formats.Column.Notation;
import org.equipoise.verification.formats.DataFile;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.formats.Remark;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class Hdf5AndNetcdfTest {
    private ArrayFolder files;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        files = new ArrayFolder(folder);
    }

    private byte[] hdf5(Consumer<WritableHdfFile> content) throws IOException {
        Path path = files.folder().resolve("written");
        try (WritableHdfFile file = HdfFile.write(path)) {
            content.accept(file);
        }
        return Files.readAllBytes(path);
    }

    @Test
    void groupsThatRepeatANameAreZonesEachWithItsTimeAndGrid() throws IOException {
        DataFile file = files.read(hdf5(hdf -> {
            for (int patch = 1; patch <= 2; patch++) {
                WritableGroup group = hdf.putGroup("patch" + patch);
                group.putDataset("q", new double[][] {{1, 2, 3}, {4, 5, 6 * patch}});
                group.putAttribute("t", 0.5 * patch);
                group.putAttribute("x.lower", 0.0);
                group.putAttribute("x.upper", 3.0 * patch);
                group.putAttribute("x.num_cells", 3);
            }
        }));
        DataTable second = file.table("patch2");
        assertThat(file.tables()).hasSize(2);
        assertThat(second.names()).containsExactly("x", "q_1", "q_2");
        assertThat(second.column("x").values()).containsExactly(1, 3, 5);
        assertThat(second.column("q2").values()).containsExactly(4, 5, 12);
        assertThat(second.time().orElseThrow().value()).isEqualTo(1);
        assertThat(second.remarks()).extracting(Remark::text).hasSize(3).contains("patch2/x.num_cells = 3");
    }

    @Test
    void aGroupNamesItsOnlyArrayIfThatIsCalledData() throws IOException {
        DataTable table = files.table(hdf5(hdf -> {
            hdf.putGroup("height").putDataset("data", new float[] {1, 2});
            hdf.putGroup("speed").putDataset("data", new int[] {3, 4});
        }));
        assertThat(table.names()).containsExactlyInAnyOrder("height", "speed");
        assertThat(table.column("/speed/data").values()).containsExactly(3, 4);
    }

    @Test
    void chunksFiltersRecordsAndLinksAreAllAccountedFor() {
        DataFile file = files.read(ArrayFolder.resource("features.h5"));
        assertThat(file.tables())
                .extracting(DataTable::title)
                .containsExactlyInAnyOrder("errors", "state", "outside", "scaled");
        DataTable state = file.table("state");
        double[] expected = IntStream.range(0, 72)
                .mapToDouble(i -> i / 8 + 0.5 + 200 * (i % 8))
                .toArray();
        Stream.of("big", "checked", "lzf")
                .forEach(name -> assertThat(state.column(name).values()).isEqualTo(expected));
        assertThat(Arrays.stream(state.column("partial").values()).sum()).isEqualTo(24 + 48 * 7);
        assertThat(state.shape()).containsExactly(9, 8);
        assertThat(file.table("errors").column("L1").values()).containsExactly(0.5, 0.125);
        assertThatThrownBy(() -> file.table("outside"))
                .hasMessageContaining("link to another file, which is not followed");
        assertThatThrownBy(() -> file.table("scaled")).hasMessageContaining("filter 6");
    }

    @Test
    void aChunkIsHeldToItsChecksum() {
        byte[] bytes = ArrayFolder.resource("features.h5");
        String chunk = new String(
                new Bytes(LITTLE_ENDIAN).doubles(0.5, 200.5, 400.5, 1.5).done(), ISO_8859_1);
        bytes[new String(bytes, ISO_8859_1).indexOf(chunk)]++;
        files.refusal(bytes).hasMessageContaining("checksum");
    }

    @Test
    void dataThatAreNotInTheFileAreRefused() {
        files.refusal(ArrayFolder.resource("external.h5")).hasMessageContaining("other files, which are not followed");
        files.refusal(ArrayFolder.resource("hollow.h5")).hasMessageContaining("claims more data than it holds");
    }

    @Test
    void netcdf4HasAZoneForEachRecord() {
        DataFile file = files.read(ArrayFolder.resource("records.nc"));
        assertThat(file.tables()).extracting(DataTable::title).containsExactly("record 1", "record 2");
        DataTable last = file.table("record 2");
        assertThat(last.time().orElseThrow().value()).isEqualTo(0.5);
        assertThat(Stream.of("x", "y", "u", "b").map(name -> last.column(name).values()[10]))
                .containsExactly(1.5, 2.0, 202.5, 201.5);
        assertThat(last.column("u").notation()).isEqualTo(Notation.SINGLE);
        assertThat(last.remarks()).extracting(Remark::text).containsExactly("code = hello");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void netcdf3UnpacksItsRecords(int version) {
        Map<String, Double> packing = Map.of("scale_factor", 0.25, "add_offset", 10.0, "_FillValue", -99.0);
        NetcdfBytes written = new NetcdfBytes(version, 2, 3)
                .variable("x", NetcdfBytes.DOUBLE, List.of(1), Map.of(), 1, 2, 4)
                .variable("h", NetcdfBytes.SHORT, List.of(0, 1), packing, 1, 2, 3, 4, -99, 8);
        assertThat(files.read(written.done()).table("record 2").column("h").values())
                .containsExactly(11, -99, 12);
        DataTable padded = files.read(written.variable("time", NetcdfBytes.DOUBLE, List.of(0), Map.of(), 0, 9)
                        .done())
                .table("record 2");
        assertThat(padded.column("h").values()).containsExactly(11, -99, 12);
        assertThat(padded.column("h").lastDigit(0)).isEqualTo(-1);
        assertThat(padded.time().orElseThrow().value()).isEqualTo(9);
    }

    @Test
    void theNumberOfRecordsMustFitTheData() {
        byte[] bytes = new NetcdfBytes(1, 2, 2)
                .variable("h", NetcdfBytes.DOUBLE, List.of(0, 1), Map.of(), 1, 2, 3, 4)
                .done();
        ByteBuffer.wrap(bytes).putInt(4, -1);
        assertThat(files.read(bytes).tables()).as("a streamed file").hasSize(2);
        ByteBuffer.wrap(bytes).putInt(4, 1);
        files.refusal(bytes).hasMessageContaining("more data than its header declares");
        ByteBuffer.wrap(bytes).putInt(4, Integer.MAX_VALUE);
        files.refusal(bytes).hasMessageContaining("claims more data than it holds");
    }
}
