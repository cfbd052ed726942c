package org.equipoise.verification.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.equipoise.verification.cli.Sheets.FULL;
import static org.equipoise.verification.cli.Sheets.centres;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code order} infers about other codes' files, and what it does where that could decide the verdict. */
class OrderInferenceTest {
    private static final String PROFILES = "order --column u --profiles ./p16 ./p32 ./p64 ";

    private Terminal terminal;

    @BeforeEach
    void open(@TempDir Path folder) {
        terminal = new Terminal(folder);
    }

    private void write(String prefix, IntFunction<String> text) {
        IntStream.of(16, 32, 64).forEach(cells -> terminal.write(prefix + cells, text.apply(cells)));
    }

    private void expect(String command, int status, String words) {
        Terminal.Reply reply = terminal.run(command.strip());
        assertThat(reply.out() + reply.err()).contains(words);
        assertThat(reply.status()).as(reply.out() + reply.err()).isEqualTo(status);
    }

    private static double second(double x, int cells) {
        return StrictMath.sin(x) + (1 + x) / cells / cells;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            n e/16 1e30/32 1e12/64 1e-3                  | --error e                 | 1 | too high to believe
            n e/8 1e-2/16 1e-4/32 1e-8/64 1e-16          | --error e --at-least 6    | 0 | order 13.288
            n e/8 1.6/16 0.4/32 0.1/64 1e-4              | --error e --at-least 2    | 1 | the last order leaps
            n e/8 8/16 4/32 2/64 0.5                     | --error e --expect 2      | 1 | have not settled (1.00, 1.00, 2.00)
            n e/8 8/16 4/32 2/64 0.5                     | --error e --at-least 0.9  | 0 | order 2.000
            n e/8 64/16 5/32 4/64 1                      | --error e --expect 2      | 1 | have not settled
            n e/8 1/16 0.98/32 0.25/64 0.0625            | --error e --expect 2      | 0 | order 2.000
            n e/8 4e-9/16 6.25e-11/32 9.77e-13/64 2e-14/128 3e-14 | --error e --expect 6 | 0 | meets rounding noise
            n e/8 4e-9/16 6.25e-11/32 9.77e-13/64 2e-14/128 3e-14 | --error e --expect 4 | 1 | order 5.999
            n e/8 4.1e-8/16 2.56e-9/32 1.6e-10/64 1e-11/128 7e-13/256 4e-13 | --error e --expect 4 | 0 | meets rounding noise
            n e/8 1.6e-3/16 4e-4/32 1e-4/64 0            | --error e --expect 2      | 1 | which no order explains
            n e/8 1.6e-3/16 4e-4/32 1e-4/64 2e-16        | --error e                 | 1 | which no order explains
            n e/8 0.0000/16 0.0000/32 0.0000             | --error e                 | 1 | digits are too few
            n e/8 0.0011/16 0.0004/32 0.0001             | --error e --expect 2      | 1 | digits are too few
            n f/8 1.500/16 1.125/32 1.124                | --value f                 | 1 | stands alone
            n f/8 0.47/16 0.42/32 0.42                   | --value f                 | 1 | digits are too few
            n e/8 3e-13/16 5e-13/32 9e-13                | --error e                 | 1 | --abs 2e-12
            n e/8 3e-13/16 5e-13/32 9e-13                | --error e --abs 2e-12     | 0 | round-off
            n e/8 16e-26/16 4e-26/32 1e-26               | --error e --expect 2      | 0 | small units
            n e/8 1e-26/16 2e-26/32 4e-26                | --error e                 | 2 | --scale
            n e/8 16/16 4/32 1/64 0.9/128 0.88           | --error e --expect 2      | 1 | --meshes
            n e/8 16/16 4/32 1/64 0.9/128 nan            | --error e --expect 2 --meshes 8,32 | 0 | order 2.000
            level e/5 1/6 0.694/7 0.51                   | --error e --expect 2      | 1 | the sizes are levels
            level e/0 81/1 9/2 1                         | --error e --expect 2 --ratio 3 | 0 | 3 times finer
            5 1/6 0.694/7 0.51                           | --error 2 --expect 2      | 2 | --size-is level
            res_km e/100 1/50 4/25 16                    | --error e                 | 1 | diverges
            n e/5 1/9 0.3086/17 0.0865                   | --error e --expect 2 --tolerance 0.1 | 2 | --size-is nodes
            mesh e/32x2 4/64x2 2/128x2 1                 | --error e --expect 2      | 1 | order 1.000
            mesh e/8x8 4/32x16 1                         | --error e                 | 2 | different ratios
            cells e/100 16/400 4/1600 1                  | --error e --expect 2      | 1 | --dimensions 2
            cells dx e/100 0.1 16/400 0.05 4             | --error e --expect 2      | 0 | over 2 dimensions
            n e/10 16/20 4/40 1/70 21                    | --error e                 | 2 | sums up the others
            n f/10 2.00/20 2.06                          | --value f --expect 2      | 1 | 2.913%
            n f/10 2.00/20 2.06                          | --value f --assume 2      | 0 | extrapolated value: 2.08
            """)
    void tables(String rows, String options, int status, String words) {
        terminal.write("t", rows.replace('/', '\n'));
        expect("order ./t --size 1 " + options, status, words);
    }

    @Test
    void flagsGiveTheSizesThatFilesDoNotShow() {
        terminal.write("t", "e\n9\n1\n");
        expect("order ./t --error e --expect 2 --ratio 3", 0, "order 2.000");
        write("p", cells -> Sheets.of("x u", FULL, centres(5), x -> second(x, cells)));
        expect(PROFILES, 2, "--resolutions");
        expect(PROFILES + "--resolutions 16,32,64 --expect 2", 0, "order 2.000");
        write("p", cells -> Sheets.of("x u", FULL, centres(5), x -> x));
        expect(PROFILES + "--ratio 2", 1, "was the resolution ignored?");
    }

    @Test
    void cellsWeighByTheirSize() {
        write(
                "p",
                cells -> Sheets.of(
                        "x u",
                        FULL,
                        DoubleStream.concat(
                                        Arrays.stream(centres(4)),
                                        Arrays.stream(centres(cells)).map(x -> 1 + x))
                                .toArray(),
                        x -> x < 1 ? 1.5 : 1));
        expect(PROFILES + "--exact 1", 1, "0.25 on every mesh");
        expect(PROFILES + "--exact 1 --weight equal", 0, "converges");
    }

    @Test
    void ghostCellsDoNotCountAsRefinement() {
        write(
                "p",
                cells -> Sheets.of(
                        "x u",
                        FULL,
                        IntStream.range(-3, cells + 3)
                                .mapToDouble(i -> (i + 0.5) / cells)
                                .toArray(),
                        x -> 1 + 1.0 / cells / cells));
        expect(PROFILES + "--exact 1 --expect 2 --tolerance 0.01", 0, "spacings of the coordinate");
        write(
                "p",
                cells -> Sheets.of(
                        "x u", FULL, Arrays.copyOf(centres(cells), cells == 64 ? 48 : cells), x -> second(x, cells)));
        expect(PROFILES + "--exact sin(x)", 2, "do not cover the same interval");
        expect(PROFILES + "--exact sin(x) --window 0,0.5 --expect 2", 0, "order 2.000");
    }

    @Test
    void profilesMayHaveTwoDimensions() {
        write("p", cells -> Sheets.square(cells / 2, cells / 4, (x, y) -> x * x * y + 1.0 / cells / cells));
        expect(PROFILES + "--expect 2", 0, "over 2 dimensions");
        expect(PROFILES + "--expect 2 --exact x^2*y", 0, "order 2.000");
        expect(PROFILES + "--dimensions 3", 2, "refined in 2 of its directions");
        write("p", cells -> Sheets.square(cells, 3, (x, y) -> x * y + 1.0 / cells));
        expect(PROFILES + "--expect 2 --exact x*y --averages", 1, "order 1.000");
    }

    @Test
    void aFreeConstantIsPointedOutAndRemovedOnRequest() {
        write("p", cells -> Sheets.of("x u", FULL, centres(cells), x -> 7 + second(x, cells)));
        expect(PROFILES + "--exact sin(x) --expect 2", 1, "--free-constant u");
        expect(PROFILES + "--exact sin(x) --expect 2 --free-constant u", 0, "order 2.000");
    }

    @Test
    void aFillValueDoesNotSetTheScale() {
        write("p", cells -> Sheets.of("x u", FULL, centres(cells), x -> x > 0.75 ? 1e20 : 1 + cells * 1e-3));
        write("r", cells -> Sheets.of("x u", FULL, centres(cells), x -> x > 0.75 ? 1e20 : 1));
        expect(PROFILES + "--against ./r16 ./r32 ./r64", 1, "order -1.000");
        expect(PROFILES, 2, "--fill 1e20");
        expect(PROFILES + "--fill 1e20", 1, "order -1.000");
    }

    @Test
    void filesOfDifferentTimesNeedTheirOwnSolutions() {
        write(
                "p",
                cells -> Sheets.of(
                        "# time = " + (1 + 0.5 / cells) + "\n# x u",
                        FULL,
                        centres(cells),
                        x -> second(x, cells) + 1 + 0.5 / cells));
        expect(PROFILES + "--exact sin(x)+1 --expect 2", 2, "different times: 1.03125 in");
        expect(PROFILES + "--exact sin(x)+t --expect 2", 0, "order 2.000");
        expect(PROFILES + "--exact sin(x)+1 --expect 2 --ignore time", 1, "converges");
    }

    @Test
    void aReferenceRunDoesNotLendTheSchemeAnOrder() {
        write("p", cells -> Sheets.of("x u", FULL, centres(cells), x -> x + 1.0 / cells));
        terminal.write("fine", Sheets.of("x u", FULL, centres(128), x -> x + 1.0 / 128));
        expect(PROFILES + "--against ./fine --at-least 1.5", 1, "order 1.000");
        expect(PROFILES + "--against ./fine --expect 1", 0, "the reference is a run");
        expect(PROFILES + "--against ./fine --expect 1 --meshes 32,64", 2, "--reference-is");
        terminal.write("fine", Sheets.of("x u", FULL, centres(128), x -> x));
        expect(PROFILES + "--against ./fine --expect 1", 0, "the reference is exact");
    }

    @Test
    void anErrorThatTheDigitsHideIsNoPass() {
        write("p", cells -> Sheets.of("x u", "%.5e", centres(cells), x -> 1 + x));
        write("r", cells -> Sheets.of("x u", "%.5e", centres(cells), x -> 1 + x));
        expect(PROFILES + "--against ./r16 ./r32 ./r64", 1, "--abs 1e-5");
        expect(PROFILES + "--against ./r16 ./r32 ./r64 --abs 1e-5", 0, "round-off");
        expect(PROFILES + "--against ./p16 ./p32 ./p64", 2, "against itself");
    }
}
