package org.equipoise.verification.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Numbers;

class DataFilePropertiesTest {
    private static final List<String> FORMS = DataFileTest.forms().toList();
    private static final List<String> DEBRIS = List.of(
            "\n",
            ",",
            ";",
            "\t",
            " ",
            "\"",
            "#",
            "&",
            "\\\\",
            "{",
            "}",
            "-",
            "e",
            "0",
            ".",
            "nan",
            "|",
            "\\",
            "$",
            "=",
            "zone i=9\n",
            "variables=\n",
            "\\begin{tabular}",
            "\\multicolumn{0}",
            "3 mx\n0 xlow\n1 dx\n",
            "1e999",
            "\0");

    private Path file;

    @BeforeProperty
    void create() throws IOException {
        file = Files.createTempFile("table", ".txt");
    }

    @AfterProperty
    void delete() throws IOException {
        Files.delete(file);
    }

    private static <T> T any(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Property(seed = "2024", tries = 300)
    void anyTableInAnyDialectReadsBackToTheBit(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        int width = 2 + random.nextInt(5);
        double[][] rows = new double[1 + random.nextInt(30)][width];
        for (double[] row : rows) {
            Arrays.setAll(row, i -> random.nextGaussian() * StrictMath.pow(10, random.nextInt(41) - 20));
        }
        String delimiter = any(random, List.of(",", ", ", ";", "\t", " ", "   "));
        String mark = delimiter.contains(",") ? "." : any(random, List.of(".", ","));
        String exponent = any(random, List.of("e", "E", "D"));
        String minus = any(random, List.of("-", "−"));
        String header = IntStream.range(0, width).mapToObj(i -> "u" + i).collect(Collectors.joining(delimiter));
        StringBuilder text = new StringBuilder(
                        any(random, List.of("", "# made on 2020-01-01\n", "A title for run 7\n\n")))
                .append(any(random, List.of("", header + "\n", "# " + header + "\n")));
        for (double[] row : rows) {
            text.append(Arrays.stream(row)
                            .mapToObj(value -> Numbers.exact(value)
                                    .replace(".", mark)
                                    .replace("e", exponent)
                                    .replace("-", minus))
                            .collect(Collectors.joining(delimiter)))
                    .append(any(random, List.of("\n", "\n", "\n\n", " \n", "\n# remark\n")));
        }
        Charset charset =
                any(random, List.of(StandardCharsets.UTF_8, StandardCharsets.UTF_16, StandardCharsets.UTF_16LE));
        Files.writeString(file, text.toString().replace("\n", any(random, List.of("\n", "\r\n"))), charset);

        List<Column> columns =
                DataFile.read(file, ReadOptions.DETECT).table(null).columns();
        assertThat(columns).hasSize(width);
        for (Column column : columns) {
            assertThat(column.values())
                    .containsExactly(Arrays.stream(rows)
                            .mapToDouble(row -> row[column.number() - 1])
                            .toArray());
        }
    }

    @Property(seed = "2025", tries = 300)
    void aDamagedRowIsNeverDroppedInSilence(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String delimiter = any(random, List.of(",", " ", ";"));
        String[] lines = IntStream.range(0, 12)
                .mapToObj(i -> String.join(delimiter, i + ".5", "0.25", "3e-1"))
                .toArray(String[]::new);
        int damaged = random.nextInt(lines.length);
        lines[damaged] = new StringBuilder(lines[damaged])
                .insert(
                        1 + random.nextInt(lines[damaged].length()),
                        any(random, List.of("x", " ", ",", ";", "\"", "?", "-")))
                .toString();
        Files.writeString(
                file, any(random, List.of("", String.join(delimiter, "a", "b", "c\n"))) + String.join("\n", lines));
        try {
            DataFile read = DataFile.read(file, ReadOptions.DETECT);
            assertThat(read.tables().stream()
                            .mapToLong(table -> table.rows()
                                    + table.remarks().stream()
                                            .filter(remark ->
                                                    !remark.phrase().numbers().isEmpty())
                                            .count())
                            .sum())
                    .isEqualTo(12);
        } catch (BadInputException refused) {
            assertThat(refused).hasMessageContaining(file + ":");
        }
    }

    @Property(seed = "2026", tries = 1000)
    void fuzzedFilesAreReadOrRefusedButNeverCrash(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(any(random, FORMS));
        for (int edit = random.nextInt(6); edit >= 0; edit--) {
            int at = random.nextInt(text.length() + 1);
            text.replace(at, at + random.nextInt(4), any(random, DEBRIS));
        }
        Files.writeString(file, text);
        try {
            for (DataTable table : DataFile.read(file, ReadOptions.DETECT).tables()) {
                assertThat(table.rows() + table.remarks().size()).isPositive();
                assertThat(table.columns()).allSatisfy(column -> {
                    assertThat(column.values()).hasSize(table.rows());
                    assertThat(column.text(table.rows() - 1)).isNotNull();
                });
            }
        } catch (BadInputException refused) {
            assertThat(refused).hasMessageStartingWith(file.toString());
        }
    }
}
