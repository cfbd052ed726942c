package org.equipoise.verification.formats.arrays;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Base64;
import java.util.function.Function;
import org.equipoise.verification.formats.Column;
import org.equipoise.verification.formats.Column.Notation;
import org.equipoise.verification.formats.DataFile;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.formats.Remark;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VtkReadersTest {
    private static final String LEGACY = "# vtk DataFile Version 3.0\n\nASCII\nDATASET ";
    private static final String SQUARE = "POINTS 5 float\n0 0 0 2 0 0 2 1 0 0 1 0 5 0 0\n";
    private static final String IMAGE = """
            <VTKFile type="ImageData"><ImageData WholeExtent="1 3 0 2 0 0" Origin="10 0 7" Spacing="2 3 1">
            <Piece Extent="1 3 0 2 0 0"><CellData>
            <DataArray type="Float32" Name="u" format="ascii">1 2 3 4<InformationKey>9</InformationKey></DataArray>
            </CellData></Piece></ImageData></VTKFile>
            """;

    private ArrayFolder files;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        files = new ArrayFolder(folder);
    }

    @Test
    void anImageHasTheCentresOfItsCellsAndNoColumnForItsFlatDirection() {
        DataTable table = files.table(IMAGE);
        assertThat(table.names()).containsExactly("x", "y", "u");
        assertThat(table.column("x").values()).containsExactly(13, 15, 13, 15);
        assertThat(table.column("y").values()).containsExactly(1.5, 1.5, 4.5, 4.5);
        assertThat(table.cellSizes().orElseThrow()).containsOnly(6);
        assertThat(table.remarks())
                .singleElement()
                .extracting(Remark::text)
                .asString()
                .startsWith("z = 7.0");
    }

    @Test
    void anImageMayBeTurned() {
        DataTable table = files.table(IMAGE.replace("Origin", "Direction='0 -1 0 1 0 0 0 0 1' Origin"));
        assertThat(table.column("x").values()).containsExactly(8.5, 8.5, 5.5, 5.5);
        assertThat(table.column("y").values()).containsExactly(3, 5, 3, 5);
        assertThat(table.cellSizes().orElseThrow()).containsOnly(6);
    }

    @Test
    void cellsAndPointsAreZonesAndVectorsAreColumns() {
        DataFile file = files.read((LEGACY + """
                STRUCTURED_POINTS
                FIELD f 1
                TIME 1 1 double
                0.25
                DIMENSIONS 3 1 1
                SPACING 2 1 1
                CELL_DATA 2
                VECTORS mom double
                1 2 3 4 5 6
                METADATA
                INFORMATION 0

                POINT_DATA 3
                FIELD f 1
                my%20p 1 3 int
                7 8 9
                """).getBytes(UTF_8));
        assertThat(file.table("cells").names()).containsExactly("x", "mom_x", "mom_y", "mom_z");
        assertThat(file.table("cells").column("mom2").values()).containsExactly(2, 5);
        assertThat(file.table("points").column("x").values()).containsExactly(0, 2, 4);
        assertThat(file.table("points").column("my p").values()).containsExactly(7, 8, 9);
        assertThat(file.table("points").time().orElseThrow().value()).isEqualTo(0.25);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "UNSTRUCTURED_GRID\n" + SQUARE + "CELLS 2 9\n4 0 1 2 3 3 1 4 2\nCELL_TYPES 2\n9 5\n",
                "POLYDATA\n" + SQUARE
                        + "POLYGONS 3 7\nOFFSETS vtktypeint64\n0 4 7\nCONNECTIVITY vtktypeint64\n0 1 2 3 1 4 2\n"
            })
    void listedCellsHaveCentresAndAreas(String mesh) {
        requireQuadrilateralAndTriangle(
                files.table(LEGACY + mesh + "CELL_DATA 2\nSCALARS u int 1\nLOOKUP_TABLE default\n1 2\n"));
    }

    @ParameterizedTest
    @CsvSource({"UnstructuredGrid, Cells", "PolyData, Polys"})
    void soHaveThoseInXml(String type, String list) {
        requireQuadrilateralAndTriangle(files.table("""
                <VTKFile type="TYPE"><TYPE><Piece NumberOfPoints="5" NumberOfLIST="2">
                <Points><ARRAY NumberOfComponents="3">0 0 0 2 0 0 2 1 0 0 1 0 5 0 0</DataArray></Points>
                <LIST><ARRAY Name="connectivity">0 1 2 3 1 4 2</DataArray><ARRAY Name="offsets">4 7</DataArray>
                <ARRAY Name="types">9 5</DataArray></LIST>
                <CellData><ARRAY Name="u">1 2</DataArray></CellData></Piece></TYPE></VTKFile>
                """.replace("TYPE", type)
                .replace("LIST", list)
                .replace("ARRAY", "DataArray type='Int32' format='ascii'")));
    }

    private static void requireQuadrilateralAndTriangle(DataTable table) {
        assertThat(table.column("x").values()).containsExactly(1, 3);
        assertThat(table.column("y").values()).containsExactly(0.5, 1.0 / 3);
        assertThat(table.cellSizes().orElseThrow()).containsExactly(2, 1.5);
        assertThat(table.column("u").values()).containsExactly(1, 2);
    }

    @ParameterizedTest
    @CsvSource({
        "10, 0 1 3 4, 4",
        "11, 0 1 3 2 4 5 7 6, 24",
        "12, 0 1 2 3 4 5 6 7, 24",
        "13, 0 1 3 4 5 7, 12",
        "14, 0 1 2 3 6, 8"
    })
    void solidsHaveTheirVolumes(int type, String corners, double volume) {
        int count = corners.split(" ").length;
        DataTable table = files.table(LEGACY + "UNSTRUCTURED_GRID\nPOINTS 8 double\n"
                + "1 1 1 3 1 1 3 4 1 1 4 1 1 1 5 3 1 5 3 4 5 1 4 5\nCELLS 1 " + (count + 1) + "\n" + count + " "
                + corners
                + "\nCELL_TYPES 1\n" + type + "\nCELL_DATA 1\nSCALARS u int\n1\n");
        assertThat(table.cellSizes().orElseThrow()[0]).isCloseTo(volume, within(1e-13));
    }

    @Test
    void aStructuredGridInBigEndianFloatsIsInSinglePrecision() {
        DataTable table = files.table(new Bytes(BIG_ENDIAN)
                .text(LEGACY.replace("ASCII", "BINARY") + "STRUCTURED_GRID\nDIMENSIONS 3 2 1\nPOINTS 6 float\n")
                .floats(0, 0, 0, 1, 0, 0, 3, 0, 0, 0, 1, 0, 1, 1, 0, 3, 3, 0)
                .text("\nCELL_DATA 2\nSCALARS u float\nLOOKUP_TABLE default\n")
                .floats(0.1, 0.2)
                .done());
        assertThat(table.column("x").values()).containsExactly(0.5, 2);
        assertThat(table.cellSizes().orElseThrow()).containsExactly(1, 4);
        assertThat(table.column("u").values()).containsExactly(0.1f, 0.2f);
        assertThat(table.column("u").notation()).isEqualTo(Notation.SINGLE);
    }

    @Test
    void printedFloatsAreAsPreciseAsTheirDigitsOrAsAFloat() {
        Function<String, Column> read =
                text -> files.table(IMAGE.replace("1 2 3 4", text + " 0 0 0")).column("u");
        assertThat(read.apply("0.10000000149").values()[0]).isEqualTo(0.1f);
        assertThat(read.apply("0.10000000149").notation()).isEqualTo(Notation.SINGLE);
        assertThat(read.apply("0.123").lastDigit(0)).isEqualTo(-3);
        assertThat(read.apply("0.1234567890123").values()[0]).isEqualTo(0.1234567890123);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            1 2 3 4     ~ 1 2 3 4 5            ~ 'u' has 5 numbers for 4 cells
            1 2 3 4     ~ 1 2 x 4              ~ 'x' is among them
            1 3 0 2 0 0 ~ 0 99999 0 99999 0 99 ~ 'u' has 4 numbers for
            CellData    ~ FaceData             ~ 'FaceData' is no part of Piece
            ImageData   ~ PImageData           ~ only lists other files
            <VTKFile    ~ <!DOCTYPE VTKFile [<!ENTITY e SYSTEM "other.txt">]><VTKFile ~ DOCTYPE, which is never read
            """)
    void whatIsWrongInXmlIsNamed(String sound, String spoiled, String message) {
        files.refusal(IMAGE.replace(sound, spoiled).getBytes(UTF_8)).hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', textBlock = """
            POINTS 900000000 float 1 2 3                       ~ claims more data than it holds
            POINTS 2 float 1.5e-01 1.5e-01 1.5e-01 1.5e-01 1.5e-01 1.5 ~ within the last number
            POINTS 1 float 1 2 3 4                             ~ more numbers than it declares
            POINTS 1 float 1 2 3 LINES 1 3 2 0 1               ~ none of the 1 points
            POINTS 1 float 1 2 3 POINT_DATA 2 SCALARS u int 1 1 2 ~ 2 numbers for 1 points
            """)
    void whatIsWrongInALegacyFileIsNamed(String body, String message) {
        files.refusal((LEGACY + "POLYDATA\n" + body).getBytes(UTF_8)).hasMessageContaining(message);
    }

    @Test
    void compressedBlocksAreHeldToTheirSizeAndToTheLimit() {
        Function<Integer, byte[]> claiming = size -> {
            byte[] block = Bytes.zlib(new byte[1000]);
            byte[] data = new Bytes(LITTLE_ENDIAN)
                    .whole(4, 1, size, size, block.length)
                    .raw(block)
                    .done();
            return IMAGE.replace("<VTKFile", "<VTKFile compressor='vtkZLibDataCompressor'")
                    .replace(
                            "ascii\">1 2 3 4", "binary\">" + Base64.getEncoder().encodeToString(data))
                    .getBytes(UTF_8);
        };
        files.refusal(claiming.apply(16)).hasMessageContaining("do not unpack to the 16 bytes");
        files.refusal(claiming.apply(2_000_000_000)).hasMessageContaining("limit of 1 GB");
    }
}
