package org.equipoise.verification.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equipoise.verification.formats.NumberStyle.RawRow;
import org.equipoise.verification.formats.ReadOptions.Delimiter;

/** How a file's rows are laid out, and for each column of the usual row, whether it holds a label. */
record Layout(Delimiter delimiter, NumberStyle style, List<Boolean> labels) {
    private static final int FEW_LINES = 60;

    /** The commonest shape of row under one delimiter, with how many digits it accounts for. */
    private record Fit(Delimiter delimiter, List<Boolean> labels, List<RawRow> rows, long digits) {}

    /** Tries each delimiter, and takes the one that reads the most digits as numbers in rows of the same shape. */
    static Layout detect(Path file, List<FileLine> sample, ReadOptions options) {
        List<FileLine> lines = telling(sample.stream()
                .filter(line -> !line.isBlank() && !line.isComment())
                .map(Brackets::open)
                .toList());
        Delimiter given = options.delimiter();
        Fit spaced = fit(lines, given == null ? Delimiter.SPACE : given);
        Fit best = spaced;
        for (Delimiter delimiter : Delimiter.values()) {
            if (given == null && lines.stream().anyMatch(line -> line.text().indexOf(delimiter.symbol) >= 0)) {
                Fit fit = delimiter == Delimiter.SPACE ? spaced : fit(lines, delimiter);
                boolean splits = fit.labels.size() > 1;
                boolean tied = fit.digits == best.digits && best.delimiter == Delimiter.SPACE;
                boolean headed = best.delimiter == Delimiter.SPACE && isHeadedBy(delimiter, lines, spaced);
                if (splits
                        && (fit.digits > best.digits
                                || headed
                                || (tied && winsTie(file, fit, spaced, lines, options)))) {
                    best = fit;
                }
            }
        }
        if (best.digits == 0 && given == null && !lines.isEmpty()) {
            // A paper's table can hold nothing but misprints; then only its header shows the delimiter.
            for (Delimiter delimiter : Delimiter.values()) {
                int width = Fields.split(lines.get(0).text(), delimiter).size();
                if (width > 1) {
                    return new Layout(delimiter, NumberStyle.UNKNOWN, Collections.nCopies(width, true));
                }
            }
        }
        return new Layout(best.delimiter, NumberStyle.of(file, best.rows, best.delimiter, options), best.labels);
    }

    /** Rows of decimals that all have the same marks in the same order tell no more than the first few of them do. */
    private static List<FileLine> telling(List<FileLine> lines) {
        if (lines.size() <= FEW_LINES) {
            return lines;
        }
        String usual = marks(lines.get(FEW_LINES / 2).text());
        for (FileLine line : lines.subList(FEW_LINES / 2, lines.size())) {
            if (line.text().indexOf('.') < 0 || !marks(line.text()).equals(usual)) {
                return lines;
            }
        }
        return lines.subList(0, FEW_LINES);
    }

    private static String marks(String text) {
        StringBuilder marks = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ((c < '0' || c > '9') && "+-.eE ".indexOf(c) < 0) {
                marks.append(c);
            }
        }
        return marks.toString();
    }

    /** Whether a header and all rows have the same number of this delimiter, while spaces would not fit the header. */
    private static boolean isHeadedBy(Delimiter delimiter, List<FileLine> lines, Fit spaced) {
        String header = lines.get(0).text();
        int width = Fields.split(header, delimiter).size();
        return spaced.labels.contains(true)
                && Phrase.of(header).numbers().isEmpty()
                && Fields.split(header, Delimiter.SPACE).size() != spaced.labels.size()
                && lines.stream()
                        .allMatch(line -> Fields.split(line.text(), delimiter).size() == width);
    }

    /** "1,5" alone on a line is two whole numbers or one with a decimal comma. A header can tell which. */
    private static boolean winsTie(Path file, Fit fit, Fit spaced, List<FileLine> lines, ReadOptions options) {
        if (fit.delimiter != Delimiter.COMMA || spaced.labels.size() != 1) {
            return true;
        }
        if (options.decimal() != null) {
            return options.decimal() == NumberStyle.POINT;
        }
        RawRow first = fit.rows.get(0);
        if (lines.stream()
                .anyMatch(line -> line.number() < first.line()
                        && Fields.split(line.text(), Delimiter.COMMA).size() == fit.labels.size())) {
            return true;
        }
        throw FileLine.error(
                file,
                first.line(),
                FileLine.quote(String.join(",", first.cells())) + " could be one number or " + fit.labels.size()
                        + "; say --decimal comma or --delimiter comma");
    }

    private static Fit fit(List<FileLine> lines, Delimiter delimiter) {
        Map<List<Boolean>, List<RawRow>> rows = new LinkedHashMap<>();
        Map<List<Boolean>, Long> digits = new LinkedHashMap<>();
        for (FileLine line : lines) {
            List<String> cells = Fields.split(line.text(), delimiter);
            List<Boolean> labels = new ArrayList<>();
            long count = 0;
            for (String cell : cells) {
                boolean number = NumberStyle.couldBeNumber(cell);
                labels.add(!number && !NumberStyle.isBlank(cell));
                count += number
                        ? Math.max(1, cell.chars().filter(Character::isDigit).count())
                        : 0;
            }
            if (count > 0) {
                rows.computeIfAbsent(labels, shape -> new ArrayList<>()).add(new RawRow(cells, line.number()));
                // A title can hold a long number too, so lines with words count for less.
                digits.merge(labels, labels.contains(true) ? count : 2 * count, Long::sum);
            }
        }
        Fit best = new Fit(delimiter, List.of(), List.of(), 0);
        for (Map.Entry<List<Boolean>, Long> shape : digits.entrySet()) {
            if (shape.getValue() >= best.digits) {
                best = new Fit(
                        delimiter, shape.getKey(), rows.getOrDefault(shape.getKey(), List.of()), shape.getValue());
            }
        }
        return best;
    }

    int width() {
        return labels.size();
    }
}
