package org.equipoise.verification.formats;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads an OpenFOAM field in ASCII: a table for the cells, and one for each list of values on a patch. */
final class FoamReader implements FormatReader {
    static final String INTERIOR = "internalField";

    private static final Pattern FIELD_CLASS = Pattern.compile("\\s*+class\\s++\\w+Field(::Internal)?\\s*+;.*");
    private static final Pattern TOKEN = Pattern.compile("//.*|/\\*|\\*/|\"[^\"]*+\"|[(){};]|[^\\s(){};*]++|\\*");
    private static final List<String> VECTOR = List.of("x", "y", "z");

    private final Path file;
    private final List<DataTable> tables = new ArrayList<>();
    private final List<Remark> remarks = new ArrayList<>();
    private final List<String> dictionaries = new ArrayList<>();

    /** The words of the entry so far, up to its values. */
    private final List<String> entry = new ArrayList<>();

    private final List<String> row = new ArrayList<>();
    private @Nullable TableBuilder values;
    private Optional<TimeStamp> time = Optional.empty();
    private String field = "value";
    private boolean inComment;
    private int depth;
    private int rows;
    private int line;

    FoamReader(Path file) {
        this.file = file;
    }

    static boolean recognizes(List<FileLine> sample) {
        return sample.stream().anyMatch(line -> line.text().startsWith("FoamFile"))
                && sample.stream()
                        .anyMatch(line -> FIELD_CLASS.matcher(line.text()).matches());
    }

    @Override
    public void accept(FileLine text) {
        line = text.number();
        for (Matcher found = TOKEN.matcher(text.text()); found.find(); ) {
            String token = found.group();
            if (inComment || token.equals("/*")) {
                inComment = !token.endsWith("*/");
            } else if (values != null && !token.startsWith("//")) {
                addValue(values, token);
            } else if (!token.startsWith("//")) {
                addWord(token);
            }
        }
    }

    private void addWord(String token) {
        if (token.equals("{")) {
            dictionaries.add(String.join(" ", entry));
            entry.clear();
        } else if (token.equals("}") && !dictionaries.isEmpty()) {
            dictionaries.remove(dictionaries.size() - 1);
            entry.clear();
        } else if (token.equals(";")) {
            endSetting();
        } else if (token.equals("(") && entry.contains("nonuniform")) {
            startValues();
        } else {
            entry.add(token);
            if (token.equals("uniform") && entry.size() == 2) {
                startValues();
            }
        }
    }

    private void endSetting() {
        String setting = String.join(" ", entry);
        if (!dictionaries.contains("FoamFile")) {
            Remark.Kind kind = Phrase.of(setting).numbers().isEmpty() ? Remark.Kind.MESSAGE : Remark.Kind.SETTING;
            remarks.add(new Remark(kind, line, (patch() + " " + setting).strip()));
        } else if (setting.startsWith("object ")) {
            field = entry.get(1);
        } else if (setting.startsWith("location ")) {
            // Files that are made by hand from the initial one keep its location.
            time = TimeStamp.of(entry.get(1).replace("\"", ""), line).filter(stamp -> stamp.value() != 0);
        }
        entry.clear();
    }

    private String patch() {
        return dictionaries.size() < 2 ? "" : dictionaries.get(1);
    }

    private void startValues() {
        String key = entry.get(0);
        String title = patch().isEmpty() ? key : key.equals("value") ? patch() : patch() + " " + key;
        values = new TableBuilder(file, title, NumberStyle.UNKNOWN, false, this::names);
        depth = 0;
        rows = 0;
    }

    private List<List<String>> names(int width) {
        return List.of(
                IntStream.range(0, width)
                        .mapToObj(i -> width == 1 ? field : field + "_" + (width == 3 ? VECTOR.get(i) : i + 1))
                        .toList(),
                IntStream.range(0, width).mapToObj(i -> field).toList());
    }

    private void addValue(TableBuilder table, String token) {
        if (token.equals(";")) {
            endValues(table);
        } else if (token.equals("(") || token.equals(")")) {
            depth += token.equals("(") ? 1 : -1;
        } else {
            row.add(token);
        }
        if (depth == 0 && !row.isEmpty()) {
            table.add(List.copyOf(row), line);
            row.clear();
            rows++;
        }
    }

    private void endValues(TableBuilder table) {
        boolean uniform = entry.contains("uniform");
        String promised = uniform ? "1" : entry.get(entry.size() - 1);
        if (!row.isEmpty() || (promised.matches("\\d+") && !promised.equals(String.valueOf(rows)))) {
            throw FileLine.error(file, line, "this list has " + rows + " values where it promises " + promised);
        }
        if (rows > 0) {
            tables.add(table.build()
                    .with(TableFacts.NONE
                            .withTimes(time.stream().toList())
                            .withShape(uniform ? DataTable.UNIFORM : List.of())));
        }
        values = null;
        entry.clear();
    }

    @Override
    public List<DataTable> finish() {
        if (values != null || !dictionaries.isEmpty()) {
            throw FileLine.error(file, line, "this OpenFOAM field is cut off; write or copy it again");
        }
        if (!tables.isEmpty()) {
            tables.set(0, tables.get(0).with(tables.get(0).facts().withRemarks(remarks)));
        }
        return tables;
    }
}
