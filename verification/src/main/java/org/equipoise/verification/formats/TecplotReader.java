package org.equipoise.verification.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.verification.formats.ReadOptions.DecimalMark;
import org.equipoise.verification.formats.ReadOptions.Delimiter;
import org.jspecify.annotations.Nullable;

/** Reads Tecplot's ASCII format, one table for each ordered zone, packed by point or by block. */
final class TecplotReader implements FormatReader {
    private static final Pattern VARIABLES = Pattern.compile("(?i)\\s*+variables\\s*+=");
    private static final Pattern ZONE = Pattern.compile("(?i)\\s*+zone\\b");
    private static final Pattern OTHER_RECORD = Pattern.compile("(?i)\\s*+(\\w++\\s*+=|\\w*auxdata\\b|text\\b)");
    private static final Pattern NAME = Pattern.compile("\"([^\"]*+)\"|'([^']*+)'|([^\\s,\"']++)");
    private static final Pattern REPEATED = Pattern.compile("(\\d{1,7})\\*([-+.\\d][-+.\\dEeDd]*+)");
    private static final Pattern UNSUPPORTED = Pattern.compile("(?i)=\\s*+fe|cellcentered|varsharelist|passivevarlist");

    private final Path file;
    private final NumberStyle style;
    private final List<DataTable> tables = new ArrayList<>();
    private final List<String> names = new ArrayList<>();
    private final StringBuilder zoneHeader = new StringBuilder();
    private final List<String> partRow = new ArrayList<>();
    /** For a zone packed by block: its columns so far, and the lines of the first. */
    private final List<ColumnBuilder> blocks = new ArrayList<>();

    /** The text since the last zone ended. */
    private final List<Remark> remarks = new ArrayList<>();

    private int[] blockLines = new int[0];
    private @Nullable TableBuilder points;
    private boolean inNames;
    private boolean byBlock;
    private long promisedRows;
    private long values;
    private int zoneLine;
    private int lastLine;

    TecplotReader(Path file, ReadOptions options) {
        this.file = file;
        this.style = options.decimal() == DecimalMark.COMMA ? NumberStyle.COMMA : NumberStyle.UNKNOWN;
    }

    static boolean recognizes(List<FileLine> sample) {
        return sample.stream().anyMatch(line -> VARIABLES.matcher(line.text()).lookingAt());
    }

    @Override
    public void accept(FileLine line) {
        if (line.isBlank() || line.isComment()) {
            return;
        }
        String text = line.text().strip();
        Matcher variables = VARIABLES.matcher(text);
        if (variables.lookingAt()) {
            endZone();
            names.clear();
            addNames(text.substring(variables.end()));
        } else if (inNames && (text.startsWith("\"") || text.startsWith(","))) {
            addNames(text);
        } else if (ZONE.matcher(text).lookingAt()) {
            endZone();
            inNames = false;
            zoneHeader.append(text);
            zoneLine = line.number();
        } else if (OTHER_RECORD.matcher(text).lookingAt()) {
            inNames = false;
            if (values == 0
                    && !zoneHeader.isEmpty()
                    && !text.toLowerCase(Locale.ROOT).contains("auxdata")) {
                zoneHeader.append(' ').append(text);
            } else {
                remarks.add(new Remark(Remark.Kind.SETTING, line.number(), text));
            }
        } else if (!names.isEmpty()) {
            inNames = false;
            lastLine = line.number();
            addValues(text);
        } else if (style.isNumber(cells(text).stream().findFirst().orElse(""))) {
            throw FileLine.error(
                    file, line.number(), "numbers come before the VARIABLES line; pass over them with --skip");
        } else {
            remarks.add(new Remark(Remark.Kind.TITLE, line.number(), text));
        }
    }

    private void addNames(String text) {
        inNames = true;
        for (Matcher name = NAME.matcher(text); name.find(); ) {
            names.add(name.group(name.group(1) != null ? 1 : name.group(2) != null ? 2 : 3));
        }
    }

    private List<String> cells(String text) {
        return Fields.split(style == NumberStyle.COMMA ? text : text.replace(',', ' '), Delimiter.SPACE);
    }

    private void addValues(String text) {
        if (values == 0) {
            startZone();
        }
        for (String cell : cells(text)) {
            Matcher repeated = cell.indexOf('*') > 0 ? REPEATED.matcher(cell) : null;
            if (repeated != null && repeated.matches()) {
                IntStream.range(0, Integer.parseInt(repeated.group(1))).forEach(i -> addValue(repeated.group(2)));
            } else {
                addValue(cell);
            }
        }
        // Unless the header gives a count to check by, a short row would shift all that follow.
        if (promisedRows == 0 && !partRow.isEmpty()) {
            throw FileLine.error(
                    file,
                    lastLine,
                    "this row does not have one value for each of the " + names.size()
                            + " variables; if rows span lines, give the zone's I=, and for decimal commas, --decimal comma");
        }
    }

    private void startZone() {
        String header = zoneHeader.toString().replaceAll("\"[^\"]*+\"", "\"\"");
        if (UNSUPPORTED.matcher(header).find()) {
            throw FileLine.error(
                    file, lastLine, "only ordered zones that list every variable at every point can be read");
        }
        byBlock = setting(header, "(?:f|datapacking)", "(block)").isPresent();
        promisedRows = setting(header, "i", "(\\d{1,9})").isEmpty() ? 0 : 1;
        for (String axis : List.of("i", "j", "k")) {
            long count = Long.parseLong(setting(header, axis, "(\\d{1,9})").orElse("1"));
            promisedRows = Math.min(promisedRows * count, Integer.MAX_VALUE);
        }
        if (byBlock && promisedRows == 0) {
            throw FileLine.error(file, lastLine, "a zone that is packed by block needs its number of points, as I=");
        }
        List<List<String>> variables = List.of(List.copyOf(names));
        points = byBlock ? null : new TableBuilder(file, title(), style, false, width -> variables);
    }

    private void addValue(String cell) {
        if (promisedRows > 0 && values == promisedRows * names.size()) {
            throw FileLine.error(
                    file, lastLine, "the zone has more than the " + promisedRows + " points that it promises");
        }
        if (points != null) {
            partRow.add(cell);
            if (partRow.size() == names.size()) {
                points.add(List.copyOf(partRow), lastLine);
                partRow.clear();
            }
        } else {
            if (values % promisedRows == 0) {
                blocks.add(new ColumnBuilder(style));
            }
            blocks.get(blocks.size() - 1).add(cell);
            if (blocks.size() == 1) {
                blockLines =
                        values < blockLines.length ? blockLines : Arrays.copyOf(blockLines, (int) (2 * values + 8));
                blockLines[(int) values] = lastLine;
            }
        }
        values++;
    }

    private void endZone() {
        if (values > 0 && values < promisedRows * names.size()) {
            throw FileLine.error(
                    file,
                    lastLine,
                    "the zone has " + values + " values where its header promises " + promisedRows * names.size()
                            + "; was the file cut short?");
        }
        if (values > 0 && points != null) {
            add(points.build());
        } else if (values > 0) {
            List<Column> columns = IntStream.range(0, blocks.size())
                    .mapToObj(i -> blocks.get(i).build(i + 1, List.of(names.get(i))))
                    .toList();
            add(new DataTable(file, title(), columns, Arrays.copyOf(blockLines, (int) promisedRows)));
        }
        blocks.clear();
        zoneHeader.setLength(0);
        values = 0;
    }

    private void add(DataTable zone) {
        String header = zoneHeader.toString().replaceAll("\"[^\"]*+\"", "\"\"");
        List<TimeStamp> times =
                setting(header, "solutiontime", "([^\\s,]++)").flatMap(time -> TimeStamp.of(time, zoneLine)).stream()
                        .toList();
        List<Integer> shape = Stream.of("i", "j", "k")
                .flatMap(axis -> setting(header, axis, "(\\d{1,9})").stream())
                .map(Integer::valueOf)
                .toList();
        remarks.add(new Remark(Remark.Kind.SETTING, zoneLine, "zone " + title()));
        tables.add(zone.with(TableFacts.NONE.withTimes(times).withShape(shape).withRemarks(remarks)));
        remarks.clear();
    }

    private String title() {
        String header = zoneHeader.toString();
        return setting(header, "t", "\"([^\"]*+)\"")
                .or(() -> setting(header, "t", "([^\\s,]++)"))
                .orElse("")
                .strip();
    }

    private static Optional<String> setting(String header, String key, String value) {
        Matcher found = Pattern.compile("(?i)\\b" + key + "\\s*+=\\s*+" + value).matcher(header);
        return found.find() ? Optional.of(found.group(1)) : Optional.empty();
    }

    @Override
    public List<DataTable> finish() {
        endZone();
        return tables;
    }
}
