package org.equipoise.verification.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.equipoise.verification.cli.Sheets.FULL;
import static org.equipoise.verification.cli.Sheets.centres;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DriftCommandTest {
    private static final String DRIFT = "drift --start ./start --end ./end";
    private static final DoubleUnaryOperator DEPTH = x -> 1 - 0.2 * StrictMath.sin(3 * x);

    private Terminal terminal;

    @BeforeEach
    void open(@TempDir Path folder) {
        terminal = new Terminal(folder);
    }

    private void write(String name, String header, String format, DoubleUnaryOperator... columns) {
        terminal.write(name, Sheets.of(header, format, centres(20), columns));
    }

    private void expect(String options, int status, String words) {
        Terminal.Reply reply = terminal.run(DRIFT + options);
        assertThat(reply.out() + reply.err()).contains(words);
        assertThat(reply.status()).as(reply.out() + reply.err()).isEqualTo(status);
    }

    @Test
    void aVelocityOfZeroTakesItsScaleFromTheOtherColumns() {
        write("start", "x h hu", FULL, DEPTH, x -> 0);
        write("end", "x h hu", FULL, DEPTH, x -> 4e-15 * (x - 0.5));
        expect("", 0, "balanced");
        write("end", "x h hu", FULL, DEPTH, x -> 1e-12);
        expect("", 1, "drifts: hu moves by 1e-12");
        expect(" --scale hu=100", 0, "balanced");
        expect(" --abs hu=2e-12", 0, "balanced");
        expect(" --column h", 0, "balanced");
        expect(" --column h --abs hu=1", 2, "not judged");
    }

    @Test
    void aColumnThatStartsAsNoiseHasNoSizeOfItsOwn() {
        write("start", "x u", FULL, x -> 1e-16 * StrictMath.sin(50 * x));
        write("end", "x u", FULL, x -> 0);
        expect("", 0, "the size of u is 1 (assumed)");
        write("start", "x u", FULL, x -> 1e-16 * StrictMath.sin(5 * x));
        expect("", 1, "drifts");
    }

    @Test
    void columnsOfVeryDifferentSizesLendNoSureScale() {
        write("start", "x rho u p", FULL, DEPTH, x -> 0, x -> 1e5);
        write("end", "x rho u p", FULL, DEPTH, x -> 1e-12, x -> 1e5);
        expect("", 0, "balanced");
        write("end", "x rho u p", FULL, DEPTH, x -> 1e-9, x -> 1e5);
        expect("", 1, "--scale u=X");
    }

    @Test
    void aSmallColumnIsJudgedByItsOwnSize() {
        write("start", "x rho p", FULL, x -> 1e-24, DEPTH);
        write("end", "x rho p", FULL, x -> 2e-24, DEPTH);
        expect("", 1, "drifts: rho");
        write("start", "x rho", FULL, x -> StrictMath.exp(-40 * x));
        write("end", "x rho", FULL, x -> StrictMath.exp(-40 * x) * (x > 0.8 ? 1.01 : 1));
        expect("", 1, "undecided: rho spans");
    }

    @Test
    void aDriftThatFallsAtSecondOrderIsStillADrift() {
        for (int cells : new int[] {20, 40}) {
            terminal.write("s" + cells, Sheets.of("x h", FULL, centres(cells), x -> 2));
            terminal.write("e" + cells, Sheets.of("x h", FULL, centres(cells), x -> 2 + x / cells / cells));
        }
        Terminal.Reply reply = terminal.run("drift --start ./s40 ./s20 --end ./e40 ./e20 --json");
        JsonNode column = reply.json().at("/columns/0");
        assertThat(reply.status()).isEqualTo(1);
        assertThat(reply.json().get("verdict").asText()).isEqualTo("drifts");
        assertThat(column.get("name").asText()).isEqualTo("h");
        assertThat(column.get("mean").asDouble()).isCloseTo(0.5 / 1600, within(1e-15));
        assertThat(column.get("epsilons").asDouble())
                .isEqualTo(column.get("max").asDouble() * 0x1p51);
        assertThat(column.get("order").asDouble()).isCloseTo(2, within(1e-9));
        assertThat(terminal.run("drift --start ./s40 ./s20 --end ./e20 ./e40").err())
                .contains("meshes differ");
    }

    @Test
    void fewDigitsDecideOnlyWhatTheyShow() {
        write("start", "x h", "%.7e", x -> 1 + x);
        write("end", "x h", "%.7e", x -> 1 + x);
        expect("", 1, "undecided: the printed digits of h cannot show a drift below 5e-8");
        expect(" --abs 5e-8", 0, "balanced");
        write("end", "x h", "%.7e", x -> 1 + x + 1e-7);
        expect("", 1, "undecided");
        write("end", "x h", "%.7e", x -> 1 + x + 1e-6);
        expect("", 1, "drifts");
        terminal.write("start", "x h u\n0.25 1 0\n0.75 1 0\n");
        terminal.write("end", "x h u\n0.25 1 0\n0.75 1 0\n");
        expect("", 1, "undecided");
        terminal.write("start", "x h u\n0.25 1.0 0.0\n0.75 1.0 0.0\n");
        terminal.write("end", "x h u\n0.25 1.0 0.0\n0.75 1.0 0.0\n");
        expect("", 0, "balanced");
    }

    @Test
    void singlePrecisionIsNoticedAndMustBeAskedFor() {
        write("start", "x h", "%.8e", x -> (float) (1 + x));
        write("end", "x h", "%.8e", x -> Math.nextUp((float) (1 + x)));
        expect("", 1, "--precision single");
        expect(" --precision single", 0, "balanced");
    }

    @Test
    void cellsWithNoDataHideNothing() {
        write("start", "x h", FULL, x -> x > 0.8 ? 1e20 : 1);
        write("end", "x h", FULL, x -> x > 0.8 ? 1e20 : 1 + 1e-9);
        expect("", 1, "drifts");
        write("end", "x h", FULL, x -> x > 0.8 ? 1e20 : 1);
        expect("", 0, "balanced");
        write("end", "x h", FULL, x -> x > 0.7 ? 1e20 : 1);
        expect(" --fill 1e20", 1, "drifts: h is 1");
        write("end", "x h", FULL, x -> x > 0.8 ? Double.NaN : 1);
        expect("", 1, "h is NaN at");
        expect(" --window 0,0.8", 0, "balanced");
    }

    @Test
    void filesThatAreNotTheTwoEndsOfOneRunAreRefused() {
        write("start", "# time = 0\n# x h u", FULL, DEPTH, x -> 0);
        write("end", "# time = 0\n# x h u", FULL, DEPTH, x -> 0);
        expect("", 2, "no later than");
        write("end", "x h", FULL, DEPTH);
        expect("", 2, "lacks u");
        expect(" --ignore u", 0, "balanced");
        assertThat(terminal.run("drift --start ./end --end ./end").err()).contains("against itself");
    }
}
