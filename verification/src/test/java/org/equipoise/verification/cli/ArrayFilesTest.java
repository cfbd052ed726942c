package org.equipoise.verification.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.equipoise.verification.cli.Terminal.Reply;
import org.equipoise.verification.formats.arrays.ArrayForm;
import org.equipoise.verification.formats.arrays.Bytes;
import org.equipoise.verification.formats.arrays.NetcdfBytes;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Files of arrays get the verdicts that the same numbers would get as text. */
class ArrayFilesTest {
    private Terminal terminal;

    @BeforeEach
    void useFolder(@TempDir Path folder) {
        terminal = new Terminal(folder);
    }

    private static double[] sampled(int cells, DoubleUnaryOperator value) {
        return IntStream.range(0, cells)
                .mapToDouble(i -> value.applyAsDouble((i + 0.5) / cells))
                .toArray();
    }

    private void write(ArrayForm form, String name, double time, Map<String, double[]> fields) {
        form.write(terminal.folder().resolve(name), time, fields);
    }

    private void expect(int status, String command) {
        Reply reply = terminal.run(command);
        assertThat(reply.status())
                .as("%s%n%s%s", command, reply.out(), reply.err())
                .isEqualTo(status);
    }

    @ParameterizedTest
    @EnumSource
    void changingAnyOneNumberNeverPasses(ArrayForm form) {
        Map<String, double[]> fields = Map.of("rho", sampled(3, StrictMath::exp), "v", sampled(3, x -> 0));
        String compare = "compare ./result ./reference --abs 1e-9";
        write(form, "reference", 0.5, fields);
        write(form, "result", 0.5, fields);
        expect(0, compare);
        for (double[] values : fields.values()) {
            for (int cell = 0; cell < values.length; cell++) {
                double kept = values[cell];
                values[cell] = cell == 0 ? Double.NaN : kept + 2e-9;
                write(form, "result", 0.5, fields);
                expect(1, compare);
                values[cell] = kept;
            }
        }
        write(form, "result", 0.5001, fields);
        assertThat(terminal.run(compare).status()).as("another time").isNotZero();
        write(form, "result", 0.5, Map.of("rho", fields.get("rho")));
        assertThat(terminal.run(compare).status()).as("an array fewer").isNotZero();
    }

    @Test
    void everyNumberOfAnArchiveCountsWhateverItsRole() throws IOException {
        Map<String, double[]> arrays = Map.of(
                "x", new double[] {0, 1, 2, 4},
                "t", new double[] {0.5, 1},
                "u", new double[] {1, 2, 3, 4, 5, 6},
                "other", new double[] {7, 6, 5, 4, 3},
                "gamma", new double[] {1.4});
        writeArchive("reference", arrays);
        writeArchive("result", arrays);
        expect(0, "compare ./result ./reference --abs 1e-9");
        for (Map.Entry<String, double[]> array : arrays.entrySet()) {
            double[] values = array.getValue();
            for (int i = 0; i < values.length; i++) {
                double kept = values[i];
                values[i] += 1e-6;
                writeArchive("result", arrays);
                Reply reply = terminal.run("compare ./result ./reference --abs 1e-9");
                assertThat(reply.status()).as("%s[%d]", array.getKey(), i).isNotZero();
                values[i] = kept;
            }
        }
    }

    private void writeArchive(String name, Map<String, double[]> arrays) throws IOException {
        Map<String, byte[]> members = new HashMap<>();
        arrays.forEach((key, values) ->
                members.put(key, Bytes.npy(key.equals("u") ? "(2, 3)" : "(" + values.length + ",)", values)));
        Files.write(terminal.folder().resolve(name), Bytes.npz(members));
    }

    @Test
    void aCellWithoutDataAgreesOnlyWithAnother() throws IOException {
        Map<String, double[]> files = Map.of("dry", new double[] {1, -99, 3}, "wet", new double[] {1, 2, 3});
        for (Map.Entry<String, double[]> file : files.entrySet()) {
            Files.write(
                    terminal.folder().resolve(file.getKey()),
                    new NetcdfBytes(1, 1, 3)
                            .variable("h", NetcdfBytes.SHORT, List.of(1), Map.of("_FillValue", -99.0), file.getValue())
                            .done());
        }
        expect(0, "compare ./dry ./dry");
        expect(1, "compare ./dry ./wet --abs 1000");
        expect(1, "compare ./wet ./dry --abs 1000");
    }

    @ParameterizedTest
    @EnumSource
    void theyAgreeWithText(ArrayForm form) {
        terminal.write("reference", Terminal.profile(10, x -> x, StrictMath::sin));
        write(form, "result", 0.5, Map.of("u", sampled(10, StrictMath::sin)));
        expect(0, "compare ./result ./reference --abs 0");
    }

    @ParameterizedTest
    @EnumSource(names = {"NPZ", "XML_ZLIB", "NETCDF_1"})
    void theyShowTheirOrderAndTheirDrift(ArrayForm form) {
        for (int cells = 16; cells <= 128; cells *= 2) {
            double error = 1.0 / cells / cells;
            write(form, "n" + cells, 1, Map.of("u", sampled(cells, x -> StrictMath.sin(x) + error * x)));
        }
        expect(0, "order --profiles ./n16 ./n32 ./n64 ./n128 --column u --expect 2");
        expect(1, "order --profiles ./n16 ./n32 ./n64 ./n128 --column u --expect 3");
        write(form, "start", 0, Map.of("h", sampled(16, StrictMath::exp), "hu", sampled(16, x -> 0)));
        write(form, "kept", 1, Map.of("h", sampled(16, StrictMath::exp), "hu", sampled(16, x -> 1e-16 * x)));
        write(form, "moved", 1, Map.of("h", sampled(16, StrictMath::exp), "hu", sampled(16, x -> 1e-9 * x)));
        expect(0, "drift --start ./start --end ./kept");
        expect(1, "drift --start ./start --end ./moved");
    }
}
