package org.equipoise.verification.formats.arrays;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.verification.formats.Column;
import org.equipoise.verification.formats.Column.Notation;
import org.equipoise.verification.formats.Coordinates;
import org.equipoise.verification.formats.DataFile;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.formats.Remark;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumpyReaderTest {
    private ArrayFolder files;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        files = new ArrayFolder(folder);
    }

    private static double[] counting(int count) {
        return IntStream.range(0, count).asDoubleStream().toArray();
    }

    @ParameterizedTest
    @CsvSource(textBlock = """
            1, <f8, 000000000000f83f, 1.5,        DOUBLE
            2, >f8, 3ff8000000000000, 1.5,        DOUBLE
            3, >f4, bfc00000,         -1.5,       SINGLE
            1, <f2, 00be,             -1.5,       KEEPS_ZEROS
            1, >f2, 0001,             5.9604644775390625e-8, KEEPS_ZEROS
            1, |i1, ff,               -1,         WHOLE_NUMBERS
            1, |u1, ff,               255,        WHOLE_NUMBERS
            1, |b1, 01,               1,          WHOLE_NUMBERS
            1, >i2, fffe,             -2,         WHOLE_NUMBERS
            1, <u4, feffffff,         4294967294, WHOLE_NUMBERS
            1, <i8, fdffffffffffffff, -3,         WHOLE_NUMBERS
            """)
    void eachTypeHasItsValueAndPrecision(int version, String type, String hex, double value, Notation notation) {
        byte[] data = HexFormat.of().parseHex(hex + hex);
        Column column = files.table(Bytes.npy(version, "'" + type + "'", false, "(2,)", data))
                .column("1");
        assertThat(column.values()).containsExactly(value, value);
        assertThat(column.notation()).isEqualTo(notation);
    }

    @Test
    void integersThatADoubleWouldMergeStayApart() {
        byte[] data =
                new Bytes(LITTLE_ENDIAN).whole(8, 1L << 60, (1L << 60) + 1).done();
        Column column = files.table(Bytes.npy(1, "'<i8'", false, "(2,)", data)).column("1");
        assertThat(column.text(0)).isNotEqualTo(column.text(1));
    }

    @Test
    void aNarrowArrayIsATableInEitherOrderAndEitherWayRound() {
        byte[] data = new Bytes(LITTLE_ENDIAN).doubles(counting(6)).done();
        assertThat(files.table(Bytes.npy(1, "'<f8'", false, "(3, 2)", data))
                        .column("2")
                        .values())
                .containsExactly(1, 3, 5);
        assertThat(files.table(Bytes.npy(1, "'<f8'", true, "(3, 2)", data))
                        .column("2")
                        .values())
                .containsExactly(3, 4, 5);
        DataFile wide = files.read(Bytes.npy("(2, 3)", counting(6)));
        assertThat(wide.table(null).column("2").values()).containsExactly(3, 4, 5);
        assertThat(wide.notes()).singleElement().asString().contains("of shape 2 x 3, is read as 2 columns");
    }

    @Test
    void aWideArrayIsAGridWhoseCellsAreCounted() {
        DataTable table = files.table(Bytes.npy("(2, 9, 8)", counting(144)));
        assertThat(table.names()).containsExactly("i", "j", "value_1", "value_2");
        assertThat(table.shape()).containsExactly(9, 8);
        assertThat(table.columns()).extracting(column -> column.values()[10]).containsExactly(1.0, 2.0, 10.0, 82.0);
    }

    @Test
    void theFieldsOfRecordsAreColumns() {
        Bytes data = new Bytes(BIG_ENDIAN);
        Stream.of(1, 2)
                .forEach(row -> data.floats(row)
                        .text("ab..")
                        .doubles(10 * row, 20 * row)
                        .whole(2, -row));
        String type = "[('ρ', '>f4'), ('tag', '|S2'), ('', '|V2'), ('v', '>f8', (2,)), ('in', [('n', '>i2')])]";
        DataTable table = files.table(Bytes.npy(3, type, false, "(2,)", data.done()));
        assertThat(table.names()).containsExactly("ρ", "tag", "v_1", "v_2", "in.n");
        assertThat(table.column("v_2").values()).containsExactly(20, 40);
        assertThat(table.column("in.n").values()).containsExactly(-1, -2);
        assertThat(table.column("tag").text(1)).isEqualTo("ab");
    }

    @Test
    void everyArrayOfAnArchiveHasAPlace() {
        DataFile file = files.read(Bytes.npz(Map.of(
                "x", Bytes.npy("(4,)", 0, 2, 4, 6),
                "y", Bytes.npy("(2,)", 10, 20),
                "rho", Bytes.npy("(2, 3)", counting(6)),
                "mass", Bytes.npy("(5,)", counting(5)),
                "time", Bytes.npy("()", 0.25),
                "steps", Bytes.npy(1, "'|u1'", false, "()", new byte[] {7}))));
        assertThat(file.tables()).extracting(DataTable::title).containsExactly("mass", "rho");
        DataTable grid = file.table("rho");
        assertThat(Coordinates.all(grid, null)).extracting(Column::name).containsExactly("x", "y");
        assertThat(grid.column("x").values()).as("centres of the edges").containsExactly(1, 3, 5, 1, 3, 5);
        assertThat(grid.column("y").values()).containsExactly(10, 10, 10, 20, 20, 20);
        assertThat(grid.time().orElseThrow().value()).isEqualTo(0.25);
        assertThat(grid.remarks()).extracting(Remark::text).containsExactly("steps = 7");
    }

    @ParameterizedTest
    @CsvSource({"z, theta", "t, x", "x, y"})
    void aValueThatRisesIsNotTakenForTheCoordinate(String coordinate, String value) {
        byte[] rising = Bytes.npy("(3,)", 1, 2, 3);
        DataTable table = files.table(Bytes.npz(Map.of(coordinate, rising, value, rising, "u", rising)));
        assertThat(Coordinates.all(table, null)).extracting(Column::name).containsExactly(coordinate);
        assertThat(table.names()).containsExactlyInAnyOrder(coordinate, value, "u");
    }

    @Test
    void positionsOfTheFullShapeAreTheCoordinates() {
        DataTable table = files.table(Bytes.npz(Map.of(
                "X", Bytes.npy("(2, 3)", 1, 2, 3, 1, 2, 3),
                "Y", Bytes.npy("(2, 3)", 5, 5, 5, 6, 6, 6),
                "u", Bytes.npy("(2, 3)", counting(6)))));
        assertThat(Coordinates.all(table, null)).extracting(Column::name).containsExactly("X", "Y");
        assertThat(table.names()).containsExactly("X", "Y", "u");
    }

    @Test
    void arraysThatWereSavedOneAfterAnotherAreAllRead() {
        byte[] both = new Bytes(LITTLE_ENDIAN)
                .raw(Bytes.npy("(2,)", 1, 2))
                .raw(Bytes.npy("(2,)", 3, 4))
                .done();
        assertThat(files.table(both).column("2").values()).containsExactly(3, 4);
    }

    @Test
    void picklesAreNeverLoaded() {
        byte[] pickle = {(byte) 0x80, 4, 'N', '.'};
        byte[] objects = Bytes.npy(1, "'|O'", false, "(1,)", pickle);
        files.refusal(pickle).hasMessageContaining("is a pickle");
        files.refusal(objects).hasMessageContaining("pickled");
        byte[] archive = Bytes.npz(Map.of("meta", objects, "u", Bytes.npy("(2,)", 1, 2)));
        files.refusal(archive).hasMessageContainingAll("meta", "pickled", "--ignore");
    }

    @Test
    void aShapeMustFitTheData() {
        files.refusal(Bytes.npy("(4000000000, 4000000000, 4000000000)", 1, 2)).hasMessageContaining("claims more");
        files.refusal(Bytes.npy("(1,)", 1, 2)).hasMessageContaining("bytes that belong to no array");
        files.refusal(Bytes.npy("(".repeat(10_000), 1)).hasMessageContaining("cannot be understood");
    }

    @Test
    void anArchiveIsHeldToItsChecksumAndToTheLimit() {
        byte[] archive = Bytes.npz(Map.of("u", Bytes.npy("(2,)", 1, 2)));
        int directory = new String(archive, ISO_8859_1).lastIndexOf("PK\1\2");
        archive[directory + 16]++;
        files.refusal(archive).hasMessageContaining("checksum");
        ByteBuffer.wrap(archive).order(LITTLE_ENDIAN).putInt(directory + 24, 2_000_000_000);
        files.refusal(archive).hasMessageContaining("limit of 1 GB");
    }
}
