package org.equipoise.verification.checks.published;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.equipoise.verification.analysis.PublishedNumber;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.checks.Published;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Numbers;
import org.jspecify.annotations.Nullable;

/** One cell of a published table, and the rules by which our number is set against it. */
public final class PublishedCell {
    /** The keys that this class reads. */
    public static final List<String> KEYS = List.of("row", "column", "at_most", "read_as", "differs", "ours");

    /** How the statement of a tolerance ends, unless a check has widened it. */
    public static final String FROM_DIGITS = ", from the last printed digit";

    private static final int DIGITS = 6;

    private final Path table;
    private final String row;
    private final String column;
    private final boolean atMost;
    private final @Nullable PublishedNumber correction;
    private final String reason;
    private final @Nullable PublishedNumber ours;

    public PublishedCell(Path table, Section keys) {
        this(table, keys.text("row"), keys.text("column"), keys);
    }

    public PublishedCell(Path table, String row, String column, Section keys) {
        this.table = table;
        this.row = row;
        this.column = column;
        this.atMost = keys.flag("at_most", false);
        this.correction = keys.has("read_as") ? printed(keys, "read_as") : null;
        this.reason = keys.text("differs", "").strip();
        if (keys.has("differs") != keys.has("ours") || (keys.has("differs") && reason.isEmpty())) {
            throw keys.error("a number that differs needs both the reason, in 'differs', and our own value, in 'ours'");
        }
        this.ours = keys.has("ours") ? printed(keys, "ours") : null;
    }

    private static PublishedNumber printed(Section keys, String key) {
        return PublishedNumber.parse(keys.text(key))
                .orElseThrow(() -> keys.error(key, "expected a number in quotes, with the digits that count"));
    }

    /** The row and the column, fit for an id. */
    public String label() {
        return slug(row) + "/" + slug(column);
    }

    private static String slug(String name) {
        return name.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}.+-]+", " ")
                .strip()
                .replace(' ', '-');
    }

    public String title() {
        return row + ", " + column;
    }

    /** Fails if the table, the row or the column is missing. */
    public Finding judge(Measurement measurement) {
        PublishedTable read;
        String printed;
        try {
            read = PublishedTable.read(table);
            printed = read.cell(row, column);
        } catch (BadInputException e) {
            return Finding.of(false, "the published value is missing: " + e.getMessage());
        }
        Optional<PublishedNumber> parsed = PublishedNumber.parse(printed);
        if (parsed.isPresent() == (correction != null)) {
            String problem = parsed.isPresent()
                    ? "is a number, so 'read_as' must not replace it"
                    : "is not a number; if it is a misprint, say in 'read_as' how to read it";
            return Finding.of(false, read.file() + ", " + title() + ": '" + printed + "' " + problem);
        }
        return judge(measurement, correction != null ? correction : parsed.orElseThrow())
                .with(new Published(read.title(), row, column, printed, atMost, reason, read.place(row, column)))
                .with(measurement);
    }

    private Finding judge(Measurement measurement, PublishedNumber published) {
        double value = measurement.value();
        boolean reproduced = atMost ? published.bounds(value) : published.matches(value);
        String facts = measurement.name() + " is " + Numbers.brief(value, DIGITS) + "; published: "
                + (atMost ? "at most " : "") + published;
        String tolerance = atMost
                ? "at or below the published value, whose digits are rounding noise"
                : "±" + Numbers.brief(published.tolerance()) + FROM_DIGITS;
        Finding finding;
        if (ours == null) {
            finding = Finding.of(reproduced, facts + (atMost ? "" : " ± " + Numbers.brief(published.tolerance())));
        } else if (reproduced) {
            finding = Finding.of(false, facts + ". It now reproduces: remove 'differs' and 'ours' from the case file");
        } else if (ours.matches(value)) {
            finding = Finding.of(Status.DIFFERS, facts + ". " + reason);
        } else {
            finding = Finding.of(false, facts + ", which is known to differ; but our own value has moved from " + ours);
        }
        return finding.comparing(value, published.value(), tolerance);
    }
}
