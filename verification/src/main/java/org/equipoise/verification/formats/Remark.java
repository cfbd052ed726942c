package org.equipoise.verification.formats;

import java.util.regex.Pattern;

/** A line that is neither a row, a header nor a comment. Its numbers count as much as those in the rows. */
public record Remark(Kind kind, int line, String text) {
    /** What the line is to its table. */
    public enum Kind {
        /** Part of a format's own description of the data, which a file of another format cannot have. */
        SETTING,
        /** Text above the first row. */
        TITLE,
        /** Totals, means or rates that were worked out from the rows. */
        SUMMARY,
        /** Any other text among or below the rows. */
        MESSAGE
    }

    private static final Pattern ALARM = Pattern.compile(
            "(?i)\\b(diverg(ed|ing)|not converged?|segmentation|(mpi_)?abort\\w*+|fatal|forrtl|sig(segv|fpe|abrt|term|kill|bus)"
                    + "|backtrace|core dumped|out of memory|oom.kill\\w*+|runtime error|bus error|cancell?ed|terminated by"
                    + "|negative (density|pressure|depth)"
                    + "|fail(ed|ure)|killed|crash\\w*+|bl[oe]w[ -]?up|traceback|exception)\\b|^\\W*+error\\W*+(\\p{L}\\D*+)?$");

    /** Whether the line says that the run broke down. */
    public boolean isAlarm() {
        return kind == Kind.MESSAGE && ALARM.matcher(text).find();
    }

    /** Whether this number of the line is the time of the solution. */
    public boolean givesTime(Phrase.Quantity number) {
        return TimeStamp.in(new FileLine(text, line))
                .filter(time -> time.value() == number.value())
                .isPresent();
    }

    public Phrase phrase() {
        return Phrase.of(text);
    }

    /** The text in quotation marks, cut short if it is long. */
    public String quoted() {
        return FileLine.quote(text);
    }
}
