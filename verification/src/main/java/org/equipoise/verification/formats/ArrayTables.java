package org.equipoise.verification.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.verification.formats.Column.Notation;
import org.equipoise.verification.formats.arrays.ArrayFile;
import org.equipoise.verification.formats.arrays.ArrayFormats;
import org.equipoise.verification.formats.arrays.ArrayValues;
import org.equipoise.verification.formats.arrays.ArrayZone;
import org.equipoise.verification.formats.arrays.ArrayZone.Field;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.InputFile;
import org.equipoise.verification.io.Numbers;

/** Makes the same tables of a file of arrays as a text file gives. */
final class ArrayTables {
    private ArrayTables() {}

    static List<DataTable> read(InputFile input, ReadOptions options, List<String> notes) throws IOException {
        Path path = input.path();
        ArrayFile file = ArrayFormats.read(input);
        file.notes().forEach(note -> notes.add(path + ": " + note));
        if (options.skippedLines() > 0 || options.delimiter() != null || options.decimal() != null) {
            notes.add(path + ": it holds arrays, so --skip, --delimiter and --decimal change nothing in it");
        }
        Optional<TimeStamp> commented = TimeStamp.in(new FileLine(file.comment(), 0));
        List<DataTable> tables = new ArrayList<>();
        file.zones().forEach(zone -> tables.add(table(path, zone, commented)));
        file.unreadable().forEach((name, problem) -> tables.add(DataTable.unreadable(path, name, "it " + problem)));
        if (tables.size() == 1 && file.zones().isEmpty()) {
            throw new BadInputException(
                    path + ": its only array " + tables.get(0).facts().trouble().substring(3));
        }
        return tables;
    }

    private static DataTable table(Path path, ArrayZone zone, Optional<TimeStamp> commented) {
        List<Column> columns = new ArrayList<>();
        Stream.concat(zone.axes().stream(), zone.fields().stream())
                .forEach(field -> columns.add(column(field.values()).as(columns.size() + 1, field.names())));
        List<Remark> remarks = Stream.concat(
                        zone.scalars().stream().map(field -> remark(Remark.Kind.TITLE, field)),
                        zone.settings().stream().map(field -> remark(Remark.Kind.SETTING, field)))
                .toList();
        // Axes go by number, since an array may have the name of one.
        TableFacts facts = TableFacts.NONE
                .withAxes(IntStream.rangeClosed(1, zone.axes().size())
                        .mapToObj(String::valueOf)
                        .toList())
                .withShape(zone.shape())
                .withTimes(zone.time().flatMap(ArrayTables::stamp).or(() -> commented).stream()
                        .toList())
                .withRemarks(remarks);
        return new DataTable(
                path,
                zone.title(),
                columns,
                zone.cellSizes()
                        .map(sizes -> facts.withCellSizes(sizes.numbers()))
                        .orElse(facts));
    }

    private static Column column(ArrayValues values) {
        Optional<IntFunction<String>> texts = values.texts();
        if (texts.isPresent()) {
            return Column.ofTexts(
                    0,
                    "",
                    IntStream.range(0, values.size()).mapToObj(texts.get()).toList());
        }
        if (values.isCoarse()) {
            short[] lastDigits = new short[values.size()];
            for (int row = 0; row < lastDigits.length; row++) {
                lastDigits[row] = (short) Math.floor(StrictMath.log10(values.spacing(row)));
            }
            return new Column(
                            0, List.of(), values.numbers(), lastDigits, new String[0], List.of(), Notation.KEEPS_ZEROS)
                    .withFills(values.fills());
        }
        Notation notation = switch (values.storage()) {
            case WHOLE -> Notation.WHOLE_NUMBERS;
            case HALF, SINGLE -> Notation.SINGLE;
            case DOUBLE -> Notation.DOUBLE;
        };
        return Column.stored(0, "", values.numbers(), notation).withFills(values.fills());
    }

    private static Optional<TimeStamp> stamp(ArrayValues time) {
        return time.texts()
                .map(texts -> TimeStamp.of(texts.apply(0), 0))
                .orElseGet(() -> Optional.of(new TimeStamp(time.numbers()[0], time.spacing(0) / 2, 0)));
    }

    private static Remark remark(Remark.Kind kind, Field field) {
        String numbers = IntStream.range(0, field.values().size())
                .mapToObj(index -> text(field.values(), index))
                .collect(Collectors.joining(" "));
        return new Remark(kind, 0, field.name() + " = " + (numbers.isEmpty() ? "nothing" : numbers));
    }

    /** With all the digits that were stored, since the digits of a remark set its tolerance. */
    private static String text(ArrayValues values, int index) {
        double number = values.numbers()[index];
        if (values.texts().isPresent() || values.fills().get(index)) {
            return values.texts().map(texts -> texts.apply(index)).orElse("nothing");
        }
        return switch (values.storage()) {
            case WHOLE -> values.isCoarse() ? Numbers.exact(number) : Long.toString((long) number);
            case HALF, SINGLE -> String.format(Locale.ROOT, "%.8e", number);
            case DOUBLE -> String.format(Locale.ROOT, "%.16e", number);
        };
    }
}
