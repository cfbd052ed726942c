package org.equipoise.verification.formats;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.equipoise.verification.io.BadInputException;

/** Finds the columns of a convergence study in a table, or else as its rows, or as names in a log. */
final class StudyLayouts {
    private StudyLayouts() {}

    static DataFile read(Path path, List<String> columns, ReadFlags flags) {
        DataFile file;
        try {
            file = DataFile.read(path, flags.file().options());
        } catch (BadInputException noTable) {
            return logged(path, columns, flags).orElseThrow(() -> noTable);
        }
        return file.holding(columns).isEmpty() && columns.stream().noneMatch(name -> name.matches("\\d+"))
                ? turned(file, columns).or(() -> logged(path, columns, flags)).orElse(file)
                : file;
    }

    private static Optional<DataFile> turned(DataFile file, List<String> columns) {
        List<DataTable> turned = file.tables().stream()
                .filter(table -> table.rows() > 0 && table.rows() <= ColumnBuilder.ROWS_KEPT_AS_WRITTEN)
                .filter(table ->
                        table.columns().size() > 2 && table.columns().get(0).holdsLabels())
                .map(DataTable::turned)
                .toList();
        return Optional.of(new DataFile(file.path(), turned, List.of(file.path() + ": each column is taken as a mesh")))
                .filter(found -> found.holding(columns).stream().anyMatch(table -> opensWithNumbers(table, columns)));
    }

    private static boolean opensWithNumbers(DataTable table, List<String> columns) {
        return columns.stream()
                .flatMap(name -> table.every(name).stream())
                .allMatch(column -> column.text(0).matches("[-+.]*+\\d.*"));
    }

    private static Optional<DataFile> logged(Path path, List<String> columns, ReadFlags flags) {
        List<String> names = Stream.concat(
                        columns.stream(), flags.where().stream().map(where -> where.replaceFirst("=[^=]*$", "")))
                .distinct()
                .toList();
        String note = path + ": read as a log, for the values of " + String.join(" and ", names);
        return LoggedValues.read(path, names, flags.file().options())
                .map(table -> new DataFile(path, List.of(table), List.of(note)));
    }
}
