package org.equipoise.verification.baselines;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.io.TextTable;
import org.equipoise.verification.plot.Figure;

/** A check's results set against its baseline. docs/baselines.md gives the reasons for the two bounds. */
public record BaselineComparison(
        Snapshot snapshot, Movement movement, List<NumberChange> numbers, List<CurveChange> curves) {
    /** A change counts as round-off up to this fraction of the solution's size, which is 2.3e-13. */
    static final double ROUND_OFF = 1024 * Math.ulp(1.0);

    /** The wider bound for a number such as an order. It is a ratio of small errors, which magnifies round-off. */
    private static final double MAGNIFIED_ROUND_OFF = 1e-6;

    /** For a check that has nothing to be compared with, or no numbers to compare. */
    static BaselineComparison uncompared(Snapshot snapshot, Movement why) {
        return new BaselineComparison(snapshot, why, List.of(), List.of());
    }

    static BaselineComparison of(Optional<Baseline> recorded, Snapshot snapshot) {
        boolean gaveNothing = snapshot.status() == Status.BROKEN
                || (snapshot.status() == Status.FAILED && snapshot.allNumbers().isEmpty());
        if (gaveNothing || snapshot.notFinite().isPresent()) {
            return uncompared(snapshot, Movement.UNMEASURED);
        }
        if (recorded.isEmpty()) {
            return uncompared(snapshot, Movement.MISSING);
        }
        Baseline before = recorded.get();
        Baseline after = Baseline.of(snapshot, before.reason());
        List<NumberChange> numbers = numberChanges(before, after, snapshot);
        List<CurveChange> curves = Stream.concat(after.profile().keySet().stream(), before.profile().keySet().stream())
                .distinct()
                .map(variable -> new CurveChange(
                        variable,
                        before.profile().getOrDefault(variable, List.of()),
                        after.profile().getOrDefault(variable, List.of())))
                .filter(curve -> !curve.before().equals(curve.after()))
                .toList();
        boolean roundOff = numbers.stream().allMatch(NumberChange::isRoundOff)
                && curves.stream().allMatch(CurveChange::isRoundOff);
        Movement movement = after.equals(before) ? Movement.IDENTICAL : roundOff ? Movement.ROUND_OFF : Movement.MOVED;
        return new BaselineComparison(snapshot, movement, numbers, curves);
    }

    private static List<NumberChange> numberChanges(Baseline before, Baseline after, Snapshot snapshot) {
        boolean solutionChanged = !before.checksum().equals(after.checksum());
        List<NumberChange> changes = new ArrayList<>();
        for (Measurement number : snapshot.allNumbers()) {
            double old = before.numbers().getOrDefault(number.name(), Double.NaN);
            // "measured" is derived from the check's other numbers, and may count epsilons, which round-off alone
            // changes a lot. So it is compared only when the check has no other numbers.
            boolean restated = number.name().equals(Snapshot.MEASURED)
                    && !snapshot.numbers().isEmpty();
            if (old != number.value() && !restated) {
                boolean ownSize = number.size() == Math.abs(number.value()) && !RunDigest.isTotal(number.name());
                // An error can be larger than the solution, and then its own size sets its round-off.
                double size = Math.max(number.size(), Math.abs(number.value()));
                double roundOff = (ownSize && solutionChanged ? MAGNIFIED_ROUND_OFF : ROUND_OFF) * size;
                changes.add(new NumberChange(number.name(), old, number.value(), number.ideal(), roundOff));
            }
        }
        before.numbers().forEach((name, old) -> {
            if (!after.numbers().containsKey(name)) {
                changes.add(new NumberChange(name, old, Double.NaN, Double.NaN, 0));
            }
        });
        return changes;
    }

    /** In a line: whether it moved, which way, by how much and where. */
    public String summary() {
        return movement == Movement.MOVED ? "moved; " + details() : movement.phrase();
    }

    private List<NumberChange> moved() {
        return numbers.stream().filter(number -> !number.isRoundOff()).toList();
    }

    /** The largest change of a number, as a fraction of its larger value. Numbers that can get worse count first. */
    double weight() {
        return moved().stream()
                .filter(number -> directions().isEmpty() || !number.direction().isEmpty())
                .mapToDouble(NumberChange::weight)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }

    /** "better", "worse", both or neither. */
    private String directions() {
        return moved().stream()
                .map(NumberChange::direction)
                .filter(direction -> !direction.isEmpty())
                .distinct()
                .sorted()
                .collect(joining(" and "));
    }

    private String details() {
        String directions = directions();
        List<String> places = curves.stream()
                .filter(curve -> !curve.isRoundOff())
                .map(CurveChange::sentence)
                .toList();
        Optional<NumberChange> chief = moved().stream()
                .filter(number -> places.isEmpty() || !RunDigest.isTotal(number.name()))
                .max(Comparator.<NumberChange, Boolean>comparing(
                                number -> !number.direction().isEmpty())
                        .thenComparingDouble(NumberChange::weight));
        return (directions.isEmpty() ? "" : directions + ": ")
                + Stream.concat(chief.stream().map(number -> number.sentence(directions)), places.stream())
                        .collect(joining("; "));
    }

    /** The numbers that changed. */
    public TextTable table() {
        return new TextTable(
                NumberChange.HEADER, numbers.stream().map(NumberChange::row).toList());
    }

    List<Attachment> attachments() {
        List<Attachment> attachments = new ArrayList<>();
        if (!curves.isEmpty()) {
            attachments.add(Attachment.figure(
                    "Difference from the baseline",
                    () -> Figure.of(curves.stream().flatMap(CurveChange::plots).toList())));
        }
        if (!numbers.isEmpty()) {
            attachments.add(Attachment.table("Numbers that differ from the baseline", table()));
        }
        return attachments;
    }
}
