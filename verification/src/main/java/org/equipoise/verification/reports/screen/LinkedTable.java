package org.equipoise.verification.reports.screen;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.io.TextTable;
import org.jspecify.annotations.Nullable;

/** A table whose numbers know their checks. */
public record LinkedTable(String title, List<String> header, List<List<Entry>> rows) {
    /**
     * One cell.
     *
     * @param aside what the text is to be compared with, or nothing
     * @param check the id of the check behind the number
     */
    public record Entry(
            String text, String aside, Mark mark, @Nullable String check) {
        static Entry plain(String text) {
            return new Entry(text, "", Mark.PLAIN, null);
        }

        static Entry of(String text, String aside, Outcome outcome) {
            return new Entry(text, aside, Mark.of(outcome), outcome.id());
        }

        /** For where there is no colour. */
        public String inWords() {
            String verdict = switch (mark) {
                case PLAIN, HELD -> "";
                case DIFFERS -> " differs";
                case MOVED -> " moved";
                case FAILED -> " FAILED";
            };
            return text + (aside.isEmpty() ? "" : " (" + aside + ")") + verdict;
        }
    }

    public Stream<Entry> entries() {
        return rows.stream().flatMap(List::stream);
    }

    public TextTable text(Function<Entry, String> spelling) {
        return new TextTable(
                header,
                rows.stream().map(row -> row.stream().map(spelling).toList()).toList());
    }
}
