package org.equipoise.verification.checks.files;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.equipoise.verification.formats.DataTable;
import org.equipoise.verification.formats.Phrase;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.io.Suggestions;

/** The tolerances as typed: each is a number, or NAME=NUMBER for one column or one number in the text. */
public final class Tolerances {
    /** Four units in the last place of a 32-bit float, as a share of its size. */
    static final double SINGLE_ROUND_OFF = 4.0 * Math.ulp(1f);

    private static final List<String> KINDS = List.of("abs", "rel", "scaled");

    /** {@code name} is empty in an entry for everything. */
    private record Entry(String kind, String name, double value) {}

    /**
     * What one column is held to; with no entries, that is its printed digits.
     *
     * @param own whether a tolerance was given for this very column
     */
    record Rule(double absolute, double relative, double scaled, String description, boolean own) {
        boolean isStated() {
            return !description.isEmpty();
        }

        /** For a value of the reference, in a column whose largest magnitude is {@code size}. */
        double allowed(double value, double size) {
            return absolute + relative * Math.abs(value) + scaled * size;
        }
    }

    private final List<Entry> entries = new ArrayList<>();
    private final Set<Entry> used = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<Entry> known = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Set<String> names = new LinkedHashSet<>();

    public Tolerances(List<String> absolute, List<String> relative, List<String> scaled) {
        absolute.forEach(entry -> add("abs", entry));
        relative.forEach(entry -> add("rel", entry));
        scaled.forEach(entry -> add("scaled", entry));
    }

    private void add(String kind, String entry) {
        String name = entry.substring(0, Math.max(0, entry.lastIndexOf('=')));
        entries.add(new Entry(kind, name, ColumnNumbers.number("--" + kind, entry)));
    }

    /** A name is sought in the file, and only then in the reference. */
    Rule of(DataTable file, DataTable reference, ColumnPair pair) {
        return rule(name -> file.has(name)
                ? file.every(name).contains(pair.own())
                : reference.every(name).contains(pair.reference()));
    }

    /** For a number in text, which the words before it name. */
    Rule ofNumberAfter(String words) {
        return rule(name -> Phrase.opensWith(words, name));
    }

    /** Of each kind, the last entry by name counts, or else the last for everything. */
    private Rule rule(Predicate<String> isNamed) {
        List<Entry> chosen = new ArrayList<>();
        double[] values = new double[KINDS.size()];
        for (String kind : KINDS) {
            last(kind, name -> !name.isEmpty() && isNamed.test(name))
                    .or(() -> last(kind, String::isEmpty))
                    .ifPresent(chosen::add);
        }
        used.addAll(chosen);
        chosen.forEach(entry -> values[KINDS.indexOf(entry.kind)] = entry.value);
        return new Rule(
                values[0],
                values[1],
                values[2],
                chosen.stream()
                        .map(entry -> entry.kind + " " + Numbers.brief(entry.value))
                        .collect(Collectors.joining(" + ")),
                chosen.stream().anyMatch(entry -> !entry.name.isEmpty()));
    }

    private Optional<Entry> last(String kind, Predicate<String> fits) {
        return entries.stream()
                .filter(entry -> entry.kind.equals(kind) && fits.test(entry.name))
                .reduce((earlier, later) -> later);
    }

    /** Learns the names in a table, compared or not. */
    void see(DataTable table) {
        names.addAll(table.names());
        entries.stream().filter(entry -> table.has(entry.name)).forEach(known::add);
    }

    /** Refuses a name that no file has, and notes each tolerance that held nothing. */
    void finish(Consumer<String> notes) {
        names.remove("");
        for (Entry entry : entries) {
            String typed = "--" + entry.kind + " " + (entry.name.isEmpty() ? "" : entry.name + "=")
                    + Numbers.brief(entry.value);
            if (!used.contains(entry) && !entry.name.isEmpty() && !known.contains(entry)) {
                throw new BadInputException(typed + ": there is no column '" + entry.name + "'; "
                        + (names.isEmpty()
                                ? "the columns have no names, so give a number"
                                : Suggestions.hint(entry.name, names)));
            }
            if (!used.contains(entry)) {
                notes.accept(typed + " changes nothing here: another takes its place, or its column is not compared");
            }
        }
    }
}
