package org.equipoise.verification.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.equipoise.verification.cli.Terminal.Reply;
import org.equipoise.verification.formats.arrays.ArrayForm;
import org.junit.jupiter.api.BeforeEach;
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
        Map<String, double[]> fields = Map.of("rho", sampled(4, StrictMath::exp), "v", sampled(4, x -> 0));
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

    @ParameterizedTest
    @EnumSource
    void theyAgreeWithText(ArrayForm form) {
        terminal.write("reference", Terminal.profile(10, x -> x, StrictMath::sin));
        write(form, "result", 0.5, Map.of("u", sampled(10, StrictMath::sin)));
        expect(0, "compare ./result ./reference --abs 0");
    }

    @ParameterizedTest
    @EnumSource(names = {"NPZ", "LEGACY_BINARY", "XML_ZLIB", "HDF5_CHUNKED", "NETCDF_1"})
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
