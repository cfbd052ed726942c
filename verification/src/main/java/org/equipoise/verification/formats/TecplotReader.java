package org.equipoise.verification.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.equipoise.verification.formats.ReadOptions.Delimiter;
import org.jspecify.annotations.Nullable;

/** Reads Tecplot's ASCII format, ordered or of finite elements, packed by point or by block. */
final class TecplotReader implements FormatReader {
    private static final Pattern VARIABLES = Pattern.compile("(?i)\\s*+variables\\s*+=");
    private static final Pattern ZONE = Pattern.compile("(?i)\\s*+zone\\b");
    private static final Pattern OTHER_RECORD = Pattern.compile("(?i)\\s*+(\\w++\\s*+=|\\w*auxdata\\b|text\\b)");
    private static final Pattern NAME = Pattern.compile("\"([^\"]*+)\"|'([^']*+)'|([^\\s,\"']++)");
    private static final Pattern REPEATED = Pattern.compile("(\\d{1,7})\\*([-+.\\d][-+.\\dEeDd]*+)");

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
    private TecplotZone zone = new TecplotZone("");
    private IntStream.Builder connectivity = IntStream.builder();

    // These count values: to the end of the current block, of all the variables, and so far.
    private long blockEnd;
    private long promised;
    private long values;
    private int zoneLine;
    private int lastLine;

    TecplotReader(Path file, ReadOptions options) {
        this.file = file;
        this.style = options.decimal() == NumberStyle.COMMA ? NumberStyle.COMMA : NumberStyle.UNKNOWN;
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
        if (promised == 0 && !partRow.isEmpty()) {
            throw FileLine.error(
                    file,
                    lastLine,
                    "this row does not have one value for each of the " + names.size()
                            + " variables; if rows span lines, give the zone's I=, and for decimal commas, --decimal comma");
        }
    }

    private void startZone() {
        zone = new TecplotZone(zoneHeader.toString());
        if (!zone.isSupported()) {
            throw FileLine.error(
                    file, lastLine, "only zones that list all their variables, on cells of one shape, can be read");
        }
        if (zone.byBlock && zone.points == 0) {
            throw FileLine.error(file, lastLine, "a zone that is packed by block needs its number of points, as I=");
        }
        promised = IntStream.range(0, names.size()).mapToLong(this::lengthOf).sum();
        blockEnd = 0;
        connectivity = IntStream.builder();
        List<List<String>> variables = List.of(List.copyOf(names));
        points = zone.byBlock ? null : new TableBuilder(file, title(), style, false, width -> variables);
    }

    private int lengthOf(int variable) {
        return zone.isCentred(variable) ? zone.cells : zone.points;
    }

    private long promisedWithCorners() {
        return promised + (long) zone.corners * zone.cells;
    }

    private void addValue(String cell) {
        if (promised > 0 && values == promisedWithCorners()) {
            throw FileLine.error(
                    file, lastLine, "the zone has more than the " + zone.points + " points that it promises");
        }
        if (promised > 0 && values >= promised) {
            int corner = cell.matches("\\d{1,9}") ? Integer.parseInt(cell) : 0;
            if (corner < 1 || corner > zone.points) {
                throw FileLine.error(
                        file, lastLine, "the corner " + FileLine.quote(cell) + " is none of the zone's points");
            }
            connectivity.add(corner - 1);
        } else if (points != null) {
            partRow.add(cell);
            if (partRow.size() == names.size()) {
                points.add(List.copyOf(partRow), lastLine);
                partRow.clear();
            }
        } else {
            if (values == blockEnd) {
                blockEnd += lengthOf(blocks.size());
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
        if (values > 0 && values < promisedWithCorners()) {
            throw FileLine.error(
                    file,
                    lastLine,
                    "the zone has " + values + " values where its header promises " + promisedWithCorners()
                            + "; was the file cut short?");
        }
        if (values > 0 && points != null) {
            add(points.build().withShape(zone.shape));
        } else if (values > 0) {
            List<Column> columns = IntStream.range(0, blocks.size())
                    .mapToObj(i -> blocks.get(i).build(i + 1, List.of(names.get(i))))
                    .toList();
            int[] lines = Arrays.copyOf(blockLines, lengthOf(0));
            zone.tables(file, title(), columns, lines, connectivity.build().toArray())
                    .forEach(this::add);
        }
        blocks.clear();
        zoneHeader.setLength(0);
        values = 0;
    }

    private void add(DataTable table) {
        List<TimeStamp> times =
                zone.setting("solutiontime", "([^\\s,]++)").flatMap(time -> TimeStamp.of(time, zoneLine)).stream()
                        .toList();
        remarks.add(new Remark(Remark.Kind.SETTING, zoneLine, "zone " + title()));
        tables.add(table.with(table.facts().withTimes(times).withRemarks(remarks)));
        remarks.clear();
    }

    private String title() {
        String header = zoneHeader.toString();
        return TecplotZone.setting(header, "t", "\"([^\"]*+)\"")
                .or(() -> TecplotZone.setting(header, "t", "([^\\s,]++)"))
                .orElse("")
                .strip();
    }

    @Override
    public List<DataTable> finish() {
        endZone();
        return tables;
    }
}
