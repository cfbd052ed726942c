package org.equipoise.verification.checks.files;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.analysis.PublishedNumber;
import org.equipoise.verification.formats.Phrase;
import org.equipoise.verification.formats.Phrase.Quantity;
import org.equipoise.verification.formats.Reading;
import org.equipoise.verification.io.Numbers;

/** Compares text: its words must be the same, and its numbers are held to the tolerances, like any others. */
final class TextComparison {
    /** What spreadsheets, JSON and Julia write for a number that could not be had. */
    private static final Pattern BROKEN = Pattern.compile("#[A-Z/0]++[!?]|null|-?(NaN|Inf)(16|32)");

    private final Reading reading;
    private final DoubleStream.Builder differences = DoubleStream.builder();
    private String tolerance = "same text";
    private String firstFault = "";
    private double size;
    private int failures;
    private int firstRow;
    private int firstLine;

    TextComparison(Reading reading) {
        this.reading = reading;
    }

    /** A column of labels, or of numbers with marks or units around them. */
    static ColumnResult ofColumn(
            Overlay overlay, ColumnPair pair, Tolerances.Rule rule, Reading reading, Account account) {
        TextComparison text = new TextComparison(reading);
        Rows file = overlay.file.rows();
        for (int place = 0; place < overlay.places(); place++) {
            int row = overlay.file.nearest()[place];
            int referenceRow = overlay.reference.nearest()[place];
            Optional<String> fault =
                    text.cell(pair.own().text(row), pair.reference().text(referenceRow), rule);
            fault.ifPresent(gap -> text.fail(
                    pair.label() + " at " + file.describe(row) + " is " + ColumnComparison.shown(pair.own(), row)
                            + " against " + ColumnComparison.shown(pair.reference(), referenceRow) + gap,
                    row + 1,
                    file.table().line(row)));
        }
        return text.result(pair.label(), account);
    }

    private Optional<String> cell(String own, String theirs, Tolerances.Rule rule) {
        if (BROKEN.matcher(own).matches()) {
            differences.add(Double.NaN);
            return Optional.of("");
        }
        Phrase found = Phrase.ofCell(own);
        Phrase wanted = Phrase.ofCell(theirs);
        if (wanted.numbers().isEmpty() || !found.wording().equals(wanted.wording())) {
            boolean same = own.equalsIgnoreCase(theirs);
            differences.add(same ? 0 : 1);
            return same ? Optional.empty() : Optional.of("");
        }
        Optional<String> fault = Optional.empty();
        for (int i = 0; i < wanted.numbers().size(); i++) {
            Quantity number = found.numbers().get(i);
            Quantity reference = wanted.numbers().get(i);
            // A whole number in a label, as in "case 2" or "64x64", is part of a name.
            boolean naming = number.isWhole() && reference.isWhole();
            Optional<String> gap = number(number, reference, naming ? 0 : allowed(reference, rule));
            fault = fault.or(() -> gap);
        }
        return fault;
    }

    /** A number that stands alone is its own scale. */
    double allowed(Quantity reference, Tolerances.Rule rule) {
        double scale = Math.abs(reference.value());
        tolerance = rule.isStated() ? rule.description() : "printed digits";
        return (rule.isStated() ? rule.allowed(scale, scale) : printed(reference))
                + (reading.flags().singlePrecision() ? Tolerances.SINGLE_ROUND_OFF * scale : 0);
    }

    /** With no neighbours to show the digits, 0.1 and 1.0 may be exact, and so get one digit more. */
    static double printed(Quantity number) {
        boolean isShort = number.printed().matches("[-+]?(0\\.0*+\\d?|\\d\\.0)");
        return PublishedNumber.UNITS_ALLOWED * PublishedNumber.powerOfTen(number.lastDigit() - (isShort ? 1 : 0));
    }

    /** By how much the number misses, in words; empty if it agrees. */
    Optional<String> number(Quantity found, Quantity wanted, double allowed) {
        if (reading.fills().include(found.value()) && reading.fills().include(wanted.value())) {
            return Optional.empty();
        }
        double gap = Math.abs(found.value() - wanted.value());
        differences.add(gap);
        size = Math.max(size, Math.abs(wanted.value()));
        if (!Double.isFinite(gap)) {
            return Optional.of("");
        }
        return gap <= allowed
                ? Optional.empty()
                : Optional.of(", off by " + Numbers.brief(gap) + " where " + Numbers.brief(allowed) + " is allowed");
    }

    void fail(String fault, int row, int line) {
        if (failures++ == 0) {
            firstFault = fault;
            firstRow = row;
            firstLine = line;
        }
    }

    ColumnResult result(String name, Account account) {
        double[] all = differences.build().toArray();
        if (failures > 0) {
            account.fail(firstFault + (failures == 1 ? "" : " (the first of " + failures + ")"));
        }
        Norms norms = all.length == 0 ? new Norms(0, 0, 0, 0) : Norms.of(all);
        return new ColumnResult(name, tolerance, all.length, failures, norms, size, firstRow, firstLine, List::of);
    }
}
