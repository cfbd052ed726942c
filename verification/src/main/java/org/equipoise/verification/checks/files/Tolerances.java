package org.equipoise.verification.checks.files;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.equipoise.verification.formats.Column;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.NumberText;
import org.equipoise.verification.io.Numbers;

/** Absolute and relative tolerances as typed: each is a number, or COLUMN=NUMBER for one column of the file. */
public record Tolerances(List<String> absolute, List<String> relative) {

    /** What a column is held to, and how far each row of the reference may be missed. */
    record Rule(String description, IntToDoubleFunction allowed) {}

    public Tolerances {
        absolute = List.copyOf(absolute);
        relative = List.copyOf(relative);
    }

    /** One flag's values: for single columns, and for all others. */
    private record Given(Map<Column, Double> own, OptionalDouble general) {
        OptionalDouble of(Column column) {
            Double value = own.get(column);
            return value == null ? general : OptionalDouble.of(value);
        }
    }

    /** |difference| ≤ abs + rel · |reference| if either is given, and otherwise the reference's printed digits. */
    Function<ColumnPair, Rule> rules(DataTable file, DataTable reference) {
        Given abs = read("--abs", absolute, file);
        Given rel = read("--rel", relative, file);
        return pair -> rule(abs.of(pair.own()), rel.of(pair.own()), reference, pair.reference());
    }

    private static Rule rule(OptionalDouble abs, OptionalDouble rel, DataTable reference, Column referenceColumn) {
        if (abs.isEmpty() && rel.isEmpty()) {
            return new Rule("printed digits", new PrintedDigits(reference, referenceColumn)::tolerance);
        }
        List<String> parts = new ArrayList<>();
        abs.ifPresent(value -> parts.add("abs " + Numbers.brief(value)));
        rel.ifPresent(value -> parts.add("rel " + Numbers.brief(value)));
        double[] values = referenceColumn.values();
        return new Rule(String.join(" + ", parts), row -> abs.orElse(0) + rel.orElse(0) * Math.abs(values[row]));
    }

    private static Given read(String flag, List<String> given, DataTable file) {
        OptionalDouble general = OptionalDouble.empty();
        Map<Column, Double> own = new HashMap<>();
        for (String entry : given) {
            int equals = entry.lastIndexOf('=');
            double value = NumberText.parse(entry.substring(equals + 1)).orElse(Double.NaN);
            if (!(value >= 0 && Double.isFinite(value))) {
                throw new BadInputException(
                        flag + " " + entry + ": give a number that is 0 or more, such as 1e-9, or COLUMN=1e-9");
            }
            if (equals < 0) {
                general = OptionalDouble.of(value);
            } else {
                own.put(file.column(entry.substring(0, equals)), value);
            }
        }
        return new Given(own, general);
    }
}
