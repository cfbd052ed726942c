package org.equipoise.verification.formats;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Tells a row from text. A line that might be a damaged row counts as a row, so that using it is an error.
 *
 * @param published whether the first full line is a header, whatever it holds
 */
record RowRule(Layout layout, boolean published) {
    private static final Pattern MISPRINT = Pattern.compile("[-+]?\\d++(\\.\\d|[eE])\\S*+");
    private static final Pattern OPENS_WITH_DIGIT = Pattern.compile("[-+.−]*+\\d");
    private static final Pattern INTEGER = Pattern.compile("\\d+");
    private static final Pattern WORD =
            Pattern.compile("(?i)(?!null$|none$)[\\[<(*]*+(\\p{L}[\\p{L}_].*|\\p{L}\\d?( .*)?|\\p{L}.*[=:].*)");
    private static final Pattern SUMMARY =
            Pattern.compile("(?i)(grand )?(totals?|sum|mean|average|avg|median|min|max|minimum"
                    + "|maximum|std|rms|overall|rates?|orders?|eoc|slope|fit)(?![\\p{L}\\d_]).*");

    /**
     * Where a line stands.
     *
     * @param rowBefore the first cell of a row before; empty if there is none
     * @param inBody whether no text stands between that row and this line
     * @param textWidth the cells in the last line of text since that row, or 0
     * @param named whether the table has a header
     */
    record Context(List<String> rowBefore, boolean adjacent, boolean inBody, int textWidth, boolean named) {
        boolean followsNumber() {
            return !rowBefore.isEmpty()
                    && OPENS_WITH_DIGIT.matcher(rowBefore.get(0)).lookingAt();
        }
    }

    /** Whether the line gives totals, means or rates, in a table whose rows start with a number. */
    boolean isSummary(List<String> cells, Context context) {
        return !published
                && context.followsNumber()
                && SUMMARY.matcher(cells.stream()
                                .filter(cell -> !cell.isEmpty())
                                .findFirst()
                                .orElse(""))
                        .matches()
                && cells.stream().anyMatch(layout.style()::isNumber);
    }

    boolean isRow(List<String> cells, Context context) {
        boolean usualWidth = cells.size() == layout.width();
        if (!published && isOtherText(cells, context)) {
            return false;
        }
        if (usualWidth && context.adjacent()) {
            return true;
        }
        int numbers = (int) cells.stream().filter(layout.style()::isNumber).count();
        boolean underHeader = context.textWidth() == cells.size();
        if (numbers == 0) {
            // Under a paper's header, a row can hold nothing but misprints and dashes.
            return published && underHeader && cells.stream().skip(1).anyMatch(cell -> isMisprintOrDash(cell, cells));
        }
        boolean inBody = context.inBody();
        boolean headed = context.textWidth() == layout.width();
        if (!inBody
                && !underHeader
                && ((published && context.rowBefore().isEmpty() && !headed) || isHeaderOfNumbers(cells, headed))) {
            return false;
        }
        int words =
                (int) cells.stream().filter(cell -> !NumberStyle.isBlank(cell)).count() - numbers;
        int labels = (int) layout.labels().stream().filter(label -> label).count();
        boolean startsWithNumber = layout.style().isNumber(cells.get(0));
        if (words == 0 || (inBody && startsWithNumber)) {
            return true;
        }
        if (!usualWidth) {
            return labels > 0 && (inBody || underHeader || headed) && words >= labels && numbers >= 2;
        }
        return hasUsualShape(cells) || inBody || underHeader || startsWithNumber || numbers > words - labels;
    }

    /** Words where the rows have a number, or a line of a log that is not worded like the rows. */
    private boolean isOtherText(List<String> cells, Context context) {
        String first = cells.isEmpty() ? "" : cells.get(0);
        boolean isWord = (WORD.matcher(first).matches() || cells.indexOf("=") > 0)
                && !layout.style().isNumber(first)
                && !NumberStyle.isBlank(first);
        if (!isWord || layout.width() == 0) {
            return false;
        }
        if (!layout.labels().get(0)) {
            return layout.width() > 1 || cells.size() > 1 || !context.adjacent();
        }
        boolean likeRowBefore =
                cells.size() == layout.width() && context.rowBefore().contains(first);
        boolean hasHeader = context.named() || context.textWidth() == layout.width();
        return !hasHeader && !likeRowBefore && !hasUsualShape(cells);
    }

    private boolean hasUsualShape(List<String> cells) {
        return cells.size() == layout.width()
                && IntStream.range(0, cells.size())
                        .allMatch(i -> layout.labels().get(i)
                                || NumberStyle.isBlank(cells.get(i))
                                || layout.style().isNumber(cells.get(i)));
    }

    private static boolean isMisprintOrDash(String cell, List<String> cells) {
        return MISPRINT.matcher(cell).matches()
                || (!cell.isEmpty()
                        && NumberStyle.isBlank(cell)
                        && !cells.get(0).isEmpty());
    }

    /** A count of rows on a line of its own, or the column numbers that pandas writes when there are no names. */
    private boolean isHeaderOfNumbers(List<String> cells, boolean headed) {
        if (cells.size() == 1) {
            return layout.width() > 1
                    && !headed
                    && INTEGER.matcher(cells.get(0)).matches();
        }
        return cells.get(0).isEmpty() && countsFromZero(cells.subList(1, cells.size()));
    }

    static boolean countsFromZero(List<String> cells) {
        return IntStream.range(0, cells.size()).allMatch(i -> cells.get(i).equals(Integer.toString(i)));
    }
}
