package org.equipoise.verification.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.equipoise.verification.io.BadInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DataFileTest {
    @TempDir
    Path folder;

    private DataFile read(String text, ReadOptions options) throws IOException {
        return DataFile.read(Files.writeString(folder.resolve("f"), text), options);
    }

    private DataTable table(String text) throws IOException {
        return read(text, ReadOptions.DETECT).table(null);
    }

    /** Each holds x = 0.25, 0.75 and rho = 1.5, -0.002. */
    static Stream<String> forms() {
        return Stream.of(
                "x,rho\n0.25,1.5\n0.75,-0.002",
                "X ; RHO\n0,25;1,5\n0,75;-2,0E-03\n;\n",
                "sep=;\nx;rho;\n0,25;1,5;\n\n0,75;−0,002;\n",
                "\"x\",\"rho\"\n\"0,25\",\"1,5\"\n\"0,75\",\"-0,002\"\n",
                "x [m]\trho (kg m-3)\n0.25\t1.5\n0.75\t-0.002\n",
                "x\trho\n0.25\t\t1.5\n0.75\t\t-0.002\n",
                "Shock tube\nRun 3 of 12\n\n x  rho\n [m]  [kg]\n ---  ---\n 0,25  1,5\n 0,75  -0,002\n\nAll done\n",
                "# t = 0.2\n# x rho\n 2.5D-01 0.15D+01 ! left\n# halfway\n 7.5D-01-2.00D-03\n",
                "# Columns: 1:x 2:rho\n.25 1.5\n.75 -2e-3\n",
                "2\n% x, rho\n0.25 1.5\n0.75 -0.002\n",
                "x,\"rho\n[kg]\"\n0.25,1.5\n0.75,-0.002\n",
                ",x,rho\n0,0.25,1.5\n1,0.75,-0.002\n",
                "      x    rho\n0  0.25  1.500\n1  0.75 -0.002\n",
                "```csv\nx,rho\n0.25,1.5\n0.75,-0.002\n```\n",
                "x,rho\n0.25,1.5\nx,rho\n0.75,-0.002\n",
                "| x | rho |\n|---|---:|\n| 0.25 | 1.5 |\n| 0.75 | -0.002 |\n",
                "# Athena++ data at time=1.0e+00  cycle=4  variables=prim\n# i x rho\n0002 2.5e-01 1.5e+00\n0003 7.5e-01 -2e-03\n",
                "TITLE = \"t\"\nVARIABLES = \"x\"\n\"rho\"\nZONE T=\"a\",\n I=2, F=POINT\n0.25\n1.5\n0.75, -0.002\n",
                "variables=x,rho\nzone i=2 datapacking=block\n0.25 0.75 1.5\n1*-0.002\n",
                """
                Text of the paper, 100\\% of it.
                \\begin{tabular}[t]{|c|@{}p{2cm}|} \\toprule % a & b
                \\multicolumn{2}{c}{Test 1} \\\\ \\cmidrule(lr){1-2}
                $x$ & $\\rho$ \\\\[2pt] \\hline
                0{,}25 & \\textbf{1,5} \\\\
                $0,75$ &
                $-2 \\times 10^{-3}$
                \\end{tabular} \\caption{Errors on 2 meshes}
                """);
    }

    @ParameterizedTest
    @MethodSource("forms")
    void everyFormReadsLikeTheCleanOne(String text) throws IOException {
        DataTable table = table(text);
        assertThat(Coordinates.find(table, null).orElseThrow().values()).containsExactly(0.25, 0.75);
        assertThat(table.numbers(table.column("rho"))).containsExactly(1.5, -0.002);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1,5/2,5                               | f:1: '1,5' could be one number or 2; say --decimal comma or",
                "n e/1,024 6,063/2,048 5,972           | say --decimal comma or --decimal point",
                "x;y/0.5;1/0,7;2                       | f:3: '0,7' has a decimal comma, but '0.5' on line 2",
                "1 2 3/4 5 6/7 8                       | f:3: this row has 2 values where the others have 3",
                "a,b,c/1,2,3/4,6/7,8,9                 | f:3: this row has 2 values",
                "a,b/1,2/3,4,5/6,7                     | f:3: this row has 3 values where the others have 2",
                "3 0.2/1 2 3/4 5 6                     | pass over it with --skip 1",
                "a b/1 2/3 4//Second run/a b/1 3/3 5   | there are 2 tables; choose with --zone: 1 (line 2), 2 'Second",
                "variables=a,b/zone i=3/1 2/3 4        | f:4: the zone has 4 values where its header promises 6",
                "variables=a,b/1 2/3/5 6               | f:3: this row does not have one value for each",
                "1 grid_number/3 mx/0. xlow/1. dx/1/2  | f:6: the patch has 2 rows where its header promises 3",
                "just/words                            | no rows of numbers found"
            })
    void whatIsAmbiguousOrDamagedIsRefusedWithTheCure(String text, String message) {
        assertThatThrownBy(() -> table(text.replace('/', '\n')))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a,b/1,O.5/2,0.2/3,0.1 | 2",
                "1 0.5/2 oops/3 0.1 | 2",
                "1 0.5/2 0.2/.. ../9 0.1 | 3",
                "a,b/1,2/3,4/#REF!,#REF! | 4"
            })
    void aDamagedRowIsKeptAndNamed(String text, int line) throws IOException {
        DataTable table = table(text.replace('/', '\n'));
        assertThatThrownBy(() -> table.numbers(table.column("2"))).hasMessageContaining("f:" + line + ": ");
    }

    @Test
    void aCommentWithTooFewNamesIsNotShiftedOverTheColumns() throws IOException {
        assertThat(table("# i x rho\n2 0.25 1.5 7.5\n3 0.75 2.5 7.5").hasNames())
                .isFalse();
    }

    @Test
    void aNameIsFoundHoweverItsAccentsAreStored() throws IOException {
        assertThat(table("x,densite\u0301\n0.25,1.5").column("densité").number())
                .isEqualTo(2);
    }

    @Test
    void aRowThatMayNumberTheColumnsGetsANote() throws IOException {
        assertThat(read("0,1\n0.25,1.5\n0.75,2.5", ReadOptions.DETECT).notes())
                .singleElement()
                .asString()
                .contains("--skip 1");
    }

    @Test
    void flagsSettleWhatIsAmbiguous() throws IOException {
        assertThat(read("1,5\n2,5", ReadOptions.of(null, ",", 0))
                        .table(null)
                        .column("1")
                        .values())
                .containsExactly(1.5, 2.5);
        assertThat(read("1,5\n2,5", ReadOptions.of("comma", null, 0))
                        .table(null)
                        .column("2")
                        .values())
                .containsExactly(5, 5);
        assertThat(read("3 0.2\n1 2 3", ReadOptions.of(null, null, 1))
                        .table(null)
                        .rows())
                .isEqualTo(1);
        assertThat(read("1 2\n\n\n1 3\n2 4", ReadOptions.DETECT)
                        .table("2")
                        .column("2")
                        .values())
                .containsExactly(3, 4);
        assertThat(table("n e\n1,024 0.5\n2,048 0.25").column("n").values()).containsExactly(1024, 2048);
    }

    @Test
    void aLineThatIsNoRowIsKeptAsARemark() throws IOException {
        assertThat(table("x y z\n1 2 3\n4 5 6\nElapsed 4.5").remarks())
                .containsExactly(new Remark(Remark.Kind.MESSAGE, 4, "Elapsed 4.5"));
    }

    @Test
    void theFirstRowMayLackItsOrders() throws IOException {
        DataTable table = table("N L1 order Linf order\n16 4e-2 8e-2\n32 1e-2 2.0 4e-2 1.0\n");
        assertThat(table.column("linf").values()).containsExactly(0.08, 0.04);
        assertThatThrownBy(() -> table.column("order")).hasMessageContaining("could be column 3 or 5");
    }

    @Test
    void clawpackGetsItsCentresFromItsHeader() throws IOException {
        DataTable table = table(
                "  1  grid_number\n  1  AMR_level\n  2  mx\n -0.1E+01  xlow\n 0.5E+00  dx\n\n 1.0 3.0\n 2.0 4.0\n");
        assertThat(table.names()).containsExactly("q1", "q2", "x");
        assertThat(table.column("x").values()).containsExactly(-0.75, -0.25);
    }

    @Test
    void zonesGoByTitleOrNumber() throws IOException {
        DataFile file =
                read("variables=\"N\",\"C_f,x=1\"\nzone t=\"A\"\n4. 1\nzone t=\"B\"\n4. 2\n", ReadOptions.DETECT);
        assertThat(file.table("b").column("C_f,x=1").values()).containsExactly(2);
        assertThat(file.table("1").title()).isEqualTo("A");
    }

    @Test
    void aSingleColumnHasNoCoordinate() throws IOException {
        DataTable table = table("1.000000000000000000e+00\n2.000000000000000000e+00\nnan\n");
        assertThat(table.rows()).isEqualTo(3);
        assertThat(Coordinates.find(table, null)).isEmpty();
    }
}
