package org.equipoise.verification.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equipoise.verification.formats.ReadOptions.Delimiter;
import org.equipoise.verification.io.NumberText;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainRowTest {
    private final PlainRow row = new PlainRow(Delimiter.COMMA, 1);

    private void assertReadAsByTheJdk(String number) {
        assertThat(row.read((number + "\n").toCharArray(), 0)).isEqualTo(number.length() + 1);
        if (Double.compare(row.values[0], Double.parseDouble(number)) != 0
                || row.lastDigits[0] != NumberText.lastDigit(number)) {
            throw new AssertionError(
                    number + " was read as " + row.values[0] + " with last digit " + row.lastDigits[0]);
        }
    }

    @Test
    void everyNumberGetsTheNearestDouble() {
        Random random = new Random(7);
        for (int i = 0; i < 20_000; i++) {
            String digits = random.ints(1 + random.nextInt(21), 0, 10)
                    .mapToObj(Integer::toString)
                    .collect(Collectors.joining());
            assertReadAsByTheJdk("-0." + digits + "e" + (random.nextInt(630) - 325));
            // The hardest numbers lie at or next to the middle between two doubles.
            double value = Math.scalb(1 + random.nextDouble(), random.nextInt(140) - 70);
            BigDecimal middle = new BigDecimal(value).add(new BigDecimal(Math.ulp(value) / 2));
            assertReadAsByTheJdk(
                    middle.round(new MathContext(17 + random.nextInt(3))).toString());
        }
        List.of(
                        "0",
                        "-0.0",
                        "0.00e+00",
                        "1",
                        "1.",
                        "+.5",
                        "9007199254740993",
                        "9999999999999999999",
                        "18446744073709551616",
                        "0.99999999999999999",
                        "1e23",
                        "4.9e-324",
                        "1.7976931348623157e308")
                .forEach(this::assertReadAsByTheJdk);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", ".", "1e", "1e999", "nan", "1,2", "1 2", "1.5-303", "1.5x", "1..2", "#1"})
    void anythingElseIsLeftToTheGeneralReader(String line) {
        assertThat(row.read((line + "\n").toCharArray(), 0)).isEqualTo(-1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\n", "\r\n", "\r", ",\n"})
    void aLongFileKeepsEveryRowAndLine(String end, @TempDir Path folder) throws IOException {
        int rows = 20_000;
        String text = IntStream.range(0, rows)
                .mapToObj(i -> i + ".25," + (i == 17_000 ? "nan" : i + ".5D-1") + end + (i == 9_000 ? "# é" + end : ""))
                .collect(Collectors.joining("", "x,u" + end, "total,5" + end));
        DataTable table = DataFile.read(Files.writeString(folder.resolve("f"), text), ReadOptions.DETECT)
                .table(null);
        assertThat(table.column("u").values())
                .isEqualTo(IntStream.range(0, rows)
                        .mapToDouble(i -> i == 17_000 ? Double.NaN : (10 * i + 5) / 100.0)
                        .toArray());
        assertThat(table.line(rows - 1)).isEqualTo(rows + 2);
        assertThat(table.remarks()).extracting(Remark::line).containsExactly(rows + 3);
    }
}
