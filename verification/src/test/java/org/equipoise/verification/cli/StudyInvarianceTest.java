package org.equipoise.verification.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.equipoise.verification.cli.Sheets.FULL;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.equipoise.verification.io.WorkFolder;

/** The order of the rows and the units of the numbers never change a verdict of {@code order} or {@code drift}. */
class StudyInvarianceTest {
    private static final int[] CELLS = {6, 12, 24};

    private WorkFolder work;
    private Terminal terminal;

    @BeforeProperty
    void open() throws IOException {
        work = WorkFolder.temporary();
        terminal = new Terminal(work.path());
    }

    @AfterProperty
    void close() {
        work.close();
    }

    /** A stretched mesh, on which the end differs from the start by {@code size} over the cells to this power. */
    private void write(double order, double size, double length, double unit, UnaryOperator<String> arrange) {
        StringBuilder table = new StringBuilder("dx e f\n");
        for (int cells : CELLS) {
            double error = size * StrictMath.pow(cells, -order);
            double[] x = Arrays.stream(Sheets.centres(cells))
                    .map(s -> length * s * (2 + s) / 3)
                    .toArray();
            terminal.write(
                    "s" + cells, arrange.apply(Sheets.of("x h u", FULL, x, at -> unit * (2 + at / length), at -> 0)));
            terminal.write(
                    "e" + cells,
                    arrange.apply(
                            Sheets.of("x h u", FULL, x, at -> unit * (2 + at / length + error), at -> unit * error)));
            table.append(Sheets.row(FULL, length / cells, unit * error, unit * (1 + error)));
        }
        terminal.write("t", arrange.apply(table.toString()));
    }

    private List<String> verdicts(double unit) {
        return Stream.of(
                        "order ./t --size dx --error e --at-least 1.5 --scale " + unit,
                        "order ./t --size dx --value f",
                        "order --profiles ./e6 ./e12 ./e24 --column h --expect 2",
                        "order --profiles ./e6 ./e12 ./e24 --against ./s6 ./s12 ./s24 --column u",
                        "drift --start ./s6 ./s12 ./s24 --end ./e6 ./e12 ./e24")
                .map(command -> terminal.run(command + " --json"))
                .map(reply -> reply.status() + " "
                        + (reply.status() == 2
                                ? reply.err()
                                : reply.json().get("verdict").asText()))
                .toList();
    }

    @Property(seed = "14", tries = 20)
    void neitherRowOrderNorUnitsChangeAVerdict(@ForAll long seed) {
        Random random = new Random(seed);
        double order = random.nextInt(4) - 1;
        double size = random.nextInt(4) == 0 ? 1e-17 : 0.1;
        write(order + 0.1, size, 1, 1, text -> text);
        List<String> plain = verdicts(1);
        assertThat(plain.get(4)).isEqualTo(size < 1e-16 ? "0 balanced" : "1 drifts");

        double length = StrictMath.pow(10, random.nextInt(25) - 12);
        // A power of two keeps the last bits, which decide between "unchanged" and "round-off".
        double unit = Math.scalb(1.0, random.nextInt(161) - 80);
        write(order + 0.1, size, length, unit, text -> Sheets.shuffled(text, random));
        assertThat(verdicts(unit)).isEqualTo(plain);
    }
}
