package org.equipoise.verification.checks.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.equipoise.verification.analysis.Expectation;
import org.equipoise.verification.formats.DataFile;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.formats.ReadFlags;
import org.equipoise.verification.formats.ReadOptions;
import org.equipoise.verification.formats.Reading;
import org.equipoise.verification.io.BadInputException;

/** Whatever the cells hold, a study gives a verdict or a refusal, and never passes what is not finite. */
class StudiesFuzzTest {
    private static final List<String> ODD =
            List.of("0", "-1", "1e308", "-1e308", "5e-324", "NaN", "inf", "", "-", "x", "0.5", "8");

    private static final OrderRules RULES = new OrderRules(Expectation.ANY, null, null);

    private final List<Path> files = new ArrayList<>();

    @BeforeProperty
    void create() throws IOException {
        while (files.size() < 3) {
            files.add(Files.createTempFile("study", ".csv"));
        }
    }

    @AfterProperty
    void delete() throws IOException {
        for (Path file : files) {
            Files.delete(file);
        }
    }

    private DataTable table(Random random, int rows, Path file) throws IOException {
        StringBuilder text = new StringBuilder("x,u\n");
        for (int row = 0; row < rows; row++) {
            double x = (row + 0.5) / rows;
            text.append(cell(random, x, rows))
                    .append(',')
                    .append(cell(random, x * x + 0.1 / rows, rows))
                    .append('\n');
        }
        return DataFile.read(Files.writeString(file, text), ReadOptions.DETECT).table(null);
    }

    private static String cell(Random random, double usual, int rows) {
        return random.nextInt(4 * rows) == 0 ? ODD.get(random.nextInt(ODD.size())) : Double.toString(usual);
    }

    private static void attempt(Supplier<FileFinding> study, List<DataTable> used) {
        try {
            FileFinding result = study.get();
            assertThat(result.figure().get().svg()).doesNotContainPattern("=\"[^\"]*(NaN|Infinity)");
            if (result.judgement().held()) {
                for (DataTable table : used) {
                    assertThat(table.column("u").values()).doesNotContain(Double.POSITIVE_INFINITY);
                    assertThat(IntStream.range(0, table.rows()).mapToObj(table.column("u")::text))
                            .doesNotContain("NaN");
                }
            }
        } catch (BadInputException refused) {
            assertThat(refused.getMessage()).isNotBlank();
        }
    }

    @Property(seed = "2027", tries = 200)
    void oddCellsNeverCrashAStudy(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<DataTable> tables = new ArrayList<>();
        try {
            for (int rows = 1 + random.nextInt(4); tables.size() < 3; rows += random.nextInt(5)) {
                tables.add(table(random, rows, files.get(tables.size())));
            }
        } catch (BadInputException noRows) {
            return;
        }
        boolean flag = random.nextBoolean();
        ReadFlags.Source source = ReadFlags.NONE.file();
        ReadFlags flags = new ReadFlags(
                source, source, List.of(), List.of(), List.of(), List.of(), List.of(), false, false, flag);
        attempt(
                () -> new TableStudy("x", "u", flag, null, SizeFlags.NONE, RULES).of(tables.get(2), reading()),
                tables.subList(2, 3));
        attempt(
                () -> new FileComparison(
                                List.of(),
                                List.of(),
                                new Tolerances(List.of("1"), List.of(), List.of()),
                                new Reading(flags, note -> {}))
                        .of(files.get(0), files.get(1)),
                tables.subList(0, 2));
        ProfileStudy profiles = new ProfileStudy(
                "u", null, random.nextBoolean() ? "x^2" : null, null, List.of(), flag, null, SizeFlags.NONE, RULES);
        attempt(() -> profiles.of(tables, List.of(), reading()), tables);
    }

    private static Reading reading() {
        return new Reading(ReadFlags.NONE, note -> {});
    }
}
