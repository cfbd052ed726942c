package org.equipoise.verification.checks.files;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.equipoise.verification.formats.Phrase;
import org.equipoise.verification.formats.Phrase.Quantity;
import org.equipoise.verification.formats.Reading;
import org.equipoise.verification.formats.Remark;
import org.equipoise.verification.formats.Remark.Kind;

/** Compares the lines that are not rows. Each answers to the line of the reference that has the same words. */
final class RemarkComparison {
    private record Line(Remark remark, Phrase phrase) {
        String cure() {
            return "; to leave it out, say --ignore '"
                    + (phrase.name().isEmpty() ? remark.text().strip() : phrase.name()) + "'";
        }

        /** A title such as "Run 3 of 12", or one that gives the time, says nothing of the result. */
        boolean holdsResults() {
            return (remark.kind() == Kind.TITLE && remark.line() > 0)
                    ? phrase.numbers().stream().anyMatch(number -> !number.isWhole() && !remark.givesTime(number))
                    : (remark.kind() != Kind.SETTING && !phrase.numbers().isEmpty());
        }
    }

    private final Path file;
    private final Path reference;
    private final Reading reading;
    private final Tolerances tolerances;
    private final Account account;
    private final TextComparison text;
    private boolean shown;

    RemarkComparison(Path file, Path reference, Reading reading, Tolerances tolerances, Account account) {
        this.file = file;
        this.reference = reference;
        this.reading = reading;
        this.tolerances = tolerances;
        this.account = account;
        text = new TextComparison(reading);
    }

    /** {@code sameRun} is false where the files are known to have other meshes or zones, which their titles count. */
    void compare(List<Remark> own, List<Remark> theirs, boolean sameRun) {
        Map<String, Deque<Line>> offered = new LinkedHashMap<>();
        lines(own)
                .forEach(line -> offered.computeIfAbsent(line.phrase.wording(), unused -> new ArrayDeque<>())
                        .add(line));
        List<Line> lacking = new ArrayList<>();
        for (Line wanted : lines(theirs)) {
            Line found = offered.getOrDefault(wanted.phrase.wording(), new ArrayDeque<>())
                    .poll();
            if (found == null) {
                lacking.add(wanted);
            } else if ((sameRun || wanted.holdsResults())
                    && (found.remark.line() > 0
                            || account.isNew(file + ": " + found.remark.text() + wanted.remark.text()))) {
                compareNumbers(found, wanted);
            }
        }
        judgeUnmatched(offered.values().stream().flatMap(Deque::stream).toList(), lacking);
        ColumnResult result = text.result("text", account);
        if (shown || result.failures() > 0) {
            account.add(result);
        }
    }

    private List<Line> lines(List<Remark> remarks) {
        return remarks.stream()
                .filter(remark -> !reading.ignores(remark))
                .map(remark -> new Line(remark, remark.phrase()))
                .toList();
    }

    private void compareNumbers(Line found, Line wanted) {
        for (int i = 0; i < wanted.phrase.numbers().size(); i++) {
            Quantity number = found.phrase.numbers().get(i);
            Quantity expected = wanted.phrase.numbers().get(i);
            if (isSetAside(wanted, number, expected)) {
                continue;
            }
            String name = expected.label().isEmpty() ? wanted.phrase.name() : expected.label();
            double allowed = text.allowed(expected, tolerances.ofNumberAfter(name));
            boolean setting = wanted.remark.kind() == Kind.SETTING;
            shown |= !setting;
            // A setting such as a cell's width is the same however many digits either file gives it.
            Optional<String> gap =
                    text.number(number, expected, Math.max(allowed, setting ? TextComparison.printed(number) : 0));
            gap.ifPresent(by -> fail(
                    found,
                    place(file, found) + " has " + number.printed() + " against " + expected.printed() + by
                            + found.cure()));
        }
    }

    /** Besides what the user names, that is the time of an initial state, and a setting that is rightly not finite. */
    private boolean isSetAside(Line wanted, Quantity number, Quantity expected) {
        Kind kind = wanted.remark.kind();
        boolean sameLimit = Double.compare(number.value(), expected.value()) == 0
                && (Double.isNaN(number.value())
                        ? kind == Kind.SETTING
                        : Double.isInfinite(number.value()) && (kind == Kind.SETTING || kind == Kind.TITLE));
        return sameLimit
                || reading.ignoresWords(expected.label())
                || (wanted.remark.givesTime(expected)
                        && (reading.ignoresTime() || (kind == Kind.TITLE && expected.value() == 0)));
    }

    private void judgeUnmatched(List<Line> extra, List<Line> lacking) {
        Optional<Line> otherWords = lacking.stream()
                .filter(line -> line.remark.kind() == Kind.MESSAGE)
                .findFirst();
        for (Line line : extra) {
            if (line.remark.isAlarm() || (line.holdsResults() && !line.phrase.isFinite())) {
                fail(line, place(file, line) + " suggests that the run broke down" + line.cure());
            } else if (line.remark.kind() == Kind.MESSAGE && otherWords.isPresent()) {
                fail(
                        line,
                        place(file, line) + " stands where the reference says "
                                + otherWords.get().remark.quoted() + line.cure());
            }
        }
        lacking.stream()
                .filter(Line::holdsResults)
                .forEach(line -> text.fail("the file has no line like " + place(reference, line) + line.cure(), 0, 0));
        extra.stream()
                .filter(Line::holdsResults)
                .findFirst()
                .ifPresent(line -> account.doubt("the reference has no line like " + place(file, line) + line.cure()));
    }

    private void fail(Line line, String fault) {
        text.fail(fault, 0, line.remark.line());
    }

    private static String place(Path path, Line line) {
        return line.remark.quoted() + " at " + path + (line.remark.line() == 0 ? "" : ":" + line.remark.line());
    }
}
