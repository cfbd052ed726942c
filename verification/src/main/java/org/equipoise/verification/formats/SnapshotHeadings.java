package org.equipoise.verification.formats;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Follows the times in a text file. A run that dies while it writes leaves a last time with no rows under it. */
final class SnapshotHeadings {
    private @Nullable FileLine announced;
    private @Nullable FileLine heading;
    private String firstCell = "";

    /** Whether the rows begin anew under each time. Those of a history run on across the lines of a log. */
    private boolean repeating;

    void announce(FileLine time) {
        announced = time;
    }

    void begin(String cell) {
        repeating = cell.equals(firstCell);
        firstCell = cell;
        heading = announced;
        announced = null;
    }

    void requireWhole(Path file) {
        if (repeating && announced != null && heading != null && isLaterHeading(announced, heading)) {
            throw FileLine.error(
                    file,
                    announced.number(),
                    "no rows follow " + FileLine.quote(announced.text()) + ", so the file seems to be cut off");
        }
    }

    private static boolean isLaterHeading(FileLine line, FileLine before) {
        return Phrase.of(line.text()).wording().equals(Phrase.of(before.text()).wording())
                && TimeStamp.in(line).orElseThrow().value()
                        > TimeStamp.in(before).orElseThrow().value();
    }
}
