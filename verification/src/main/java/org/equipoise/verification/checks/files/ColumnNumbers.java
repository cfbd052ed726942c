package org.equipoise.verification.checks.files;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.equipoise.verification.formats.Column;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.NumberText;

/** The values of a flag that takes X for all columns, or COLUMN=X for one. */
record ColumnNumbers(Map<Column, Double> own, OptionalDouble general) {
    /** Refuses a value for a column that is not among those judged. */
    static ColumnNumbers read(String flag, List<String> given, DataTable file, Collection<Column> judged) {
        OptionalDouble general = OptionalDouble.empty();
        Map<Column, Double> own = new HashMap<>();
        for (String entry : given) {
            int equals = entry.lastIndexOf('=');
            double value = number(flag, entry);
            if (equals < 0) {
                general = OptionalDouble.of(value);
                continue;
            }
            List<Column> named = file.columns(entry.substring(0, equals));
            if (named.stream().noneMatch(judged::contains)) {
                throw new BadInputException(flag + " " + entry + ": that column is not judged");
            }
            named.forEach(column -> own.put(column, value));
        }
        return new ColumnNumbers(own, general);
    }

    /** The X of one value. */
    static double number(String flag, String entry) {
        double value =
                NumberText.parse(entry.substring(entry.lastIndexOf('=') + 1)).orElse(Double.NaN);
        if (!(value >= 0 && Double.isFinite(value)) || entry.lastIndexOf('=') == 0) {
            throw new BadInputException(
                    flag + " " + entry + ": give a number that is 0 or more, such as 1e-9, or COLUMN=1e-9");
        }
        return value;
    }

    OptionalDouble of(Column column) {
        Double value = own.get(column);
        return value == null ? general : OptionalDouble.of(value);
    }
}
