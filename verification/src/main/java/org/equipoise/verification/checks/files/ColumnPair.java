package org.equipoise.verification.checks.files;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.verification.formats.Column;
import org.equipoise.verification.formats.Coordinates;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.formats.Places;
import org.equipoise.verification.io.BadInputException;

/** A column of a file, and the column of the reference that it answers to. */
record ColumnPair(Column own, Column reference) {
    String label() {
        return own.name().isEmpty() && !reference.name().isEmpty() ? reference.name() : own.label();
    }

    /** The columns that the user named; {@code inReference} is empty, or has the reference's name for each. */
    static List<ColumnPair> named(DataTable file, DataTable reference, List<String> wanted, List<String> inReference) {
        if (!inReference.isEmpty()) {
            return IntStream.range(0, wanted.size())
                    .mapToObj(i -> new ColumnPair(file.column(wanted.get(i)), reference.column(inReference.get(i))))
                    .toList();
        }
        boolean sameWidth = file.columns().size() == reference.columns().size();
        List<ColumnPair> pairs = sameWidth
                        && !(file.hasNames()
                                && reference.hasNames()
                                && !reference.names().equals(file.names()))
                ? byPosition(file.columns(), reference.columns())
                : Namesakes.among(file.columns(), reference.columns());
        return wanted.stream()
                .flatMap(name -> sameWidth && !file.hasNames()
                        ? reference.columns(name).stream().map(theirs -> pairs.get(theirs.number() - 1))
                        : file.columns(name).stream().map(own -> partner(file, reference, pairs, own, name)))
                .distinct()
                .toList();
    }

    /** The first pair that one name gives. */
    static ColumnPair named(DataTable file, DataTable reference, String wanted) {
        return named(file, reference, List.of(wanted), List.of()).get(0);
    }

    private static ColumnPair partner(
            DataTable file, DataTable reference, List<ColumnPair> pairs, Column own, String name) {
        Optional<ColumnPair> found =
                pairs.stream().filter(pair -> pair.own == own).findFirst();
        if (found.isEmpty()) {
            throw new BadInputException(reference.file() + ": no column is clearly " + own.label() + " of "
                    + file.file() + "; name it with --reference-column");
        }
        if (!own.name().equals(name)
                && reference.names().contains(name)
                && !found.get().reference.name().equals(name)) {
            throw new BadInputException(
                    file.file() + ": there is no column '" + name + "', which the reference has beside '"
                            + found.get().reference.name() + "'");
        }
        return found.get();
    }

    static List<ColumnPair> byPosition(List<Column> own, List<Column> theirs) {
        return IntStream.range(0, own.size())
                .mapToObj(i -> new ColumnPair(own.get(i), theirs.get(i)))
                .toList();
    }

    /** Whether the columns give each row a number of its own. */
    boolean identifies() {
        return Coordinates.isNamedLikeIndex(reference)
                && reference.notation() == Column.Notation.WHOLE_NUMBERS
                && Places.count(List.of(reference)) == reference.values().length;
    }

    boolean isSameThroughout() {
        return Arrays.equals(own.values(), reference.values())
                && IntStream.range(0, own.values().length)
                        .allMatch(row -> own.isNumber(row)
                                ? reference.isNumber(row)
                                : own.text(row).equals(reference.text(row)));
    }

    /** A number for each cell of the file and of the reference, which equal cells share. */
    List<int[]> ranks() {
        if (!reference.holdsLabels()) {
            double[] levels = Places.levels(own.values(), reference.values());
            return List.of(Places.ranks(own.values(), levels), Places.ranks(reference.values(), levels));
        }
        Map<String, Integer> codes = new HashMap<>();
        return Stream.of(own, reference)
                .map(column -> IntStream.range(0, column.values().length)
                        .map(row -> codes.computeIfAbsent(
                                column.text(row).toLowerCase(Locale.ROOT), unused -> codes.size()))
                        .toArray())
                .toList();
    }
}
