package org.equipoise.verification.cases;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.FilePatterns;
import org.equipoise.verification.io.TextFiles;

/** A case file, parsed but not yet interpreted, so that settings can still replace its values. Immutable. */
public final class CaseFile {
    static final String EXTENSION = ".toml";
    private static final String MADE = "built-in checks";

    /** The file's path; for a built-in case, only its name. */
    private final Path path;

    private final boolean builtIn;
    private final Value document;

    private CaseFile(Path path, boolean builtIn, Value document) {
        this.path = path;
        this.builtIn = builtIn;
        this.document = document;
    }

    static CaseFile builtIn(String name, String text) {
        return new CaseFile(Path.of(name + EXTENSION), true, Value.parse(text, name + EXTENSION));
    }

    public static CaseFile load(Path path) {
        return parse(TextFiles.read(path, TextFiles.CASE_FILE_LIMIT), path);
    }

    /** From text in memory, as if it had been read from the path. */
    public static CaseFile parse(String text, Path path) {
        return CaseLibrary.isBuiltIn(path)
                ? builtIn(nameOf(path), text)
                : own(path, Value.parse(text, path.toString()), text);
    }

    /** A model file stands for a case that names it, and poses a problem that suits it. */
    private static CaseFile own(Path path, Value document, String text) {
        CaseFile file = new CaseFile(path, false, document);
        Section root = file.root();
        if (root.has(LawTable.NAME)
                || Stream.of("variables", "conserved", "flux").noneMatch(root::has)) {
            return file;
        }
        return MadeCases.ofModel(
                new CaseFile(path, false, Value.table(Map.of(), path.toString())), ModelFiles.parse(text, path));
    }

    /** The same file with some top-level tables replaced. Keys of {@code [model]} are replaced one by one. */
    public CaseFile replacing(String toml) {
        Map<String, Value> tables = new LinkedHashMap<>(document.entries());
        Value.parse(toml, MADE).from(path + " (" + MADE + ")").entries().forEach((name, table) -> {
            Map<String, Value> keys =
                    new LinkedHashMap<>(tables.getOrDefault(name, table).entries());
            keys.putAll(table.entries());
            tables.put(name, name.equals(LawTable.NAME) ? Value.table(keys, table.place()) : table);
        });
        return new CaseFile(path, builtIn, Value.table(tables, document.place()));
    }

    /** Whether Equipoise, and not the user, wrote a top-level table. */
    public boolean madeUp(String table) {
        return root().has(table) && root().value(table).place().endsWith("(" + MADE + ")");
    }

    /** The file's name without its extension. */
    public String name() {
        return nameOf(path);
    }

    static String nameOf(Path path) {
        return String.valueOf(path.getFileName()).replaceFirst("(?i)(?<=.)\\.toml$", "");
    }

    /** Where the file is. That of a built-in case lies inside the jar: use {@code Files}, not {@code toFile}. */
    public Path path() {
        return builtIn ? CaseLibrary.builtInCases().resolve(path.toString()) : path;
    }

    public boolean isBuiltIn() {
        return builtIn;
    }

    /** The file that a key names, relative to this one. */
    public Path sibling(Section section, String key) {
        try {
            return path().resolveSibling(section.text(key));
        } catch (InvalidPathException e) {
            throw section.error(key, "not a file name: " + e.getReason());
        }
    }

    /** The files that a name or a pattern stands for, relative to this one. */
    public List<Path> siblings(String pattern) {
        try {
            return FilePatterns.matching(path().resolveSibling(""), pattern);
        } catch (InvalidPathException e) {
            throw new BadInputException(path + ": '" + pattern + "' is not a file name: " + e.getReason(), e);
        }
    }

    public String title() {
        return root().text("title", name());
    }

    /** Whether it describes no run, and its checks judge files that are already there. */
    public boolean judgesFiles() {
        return root().has("check") && Stream.of("model", "mesh", "initial").noneMatch(root()::has);
    }

    /** The {@code [[check]]} tables. */
    public List<Section> checks() {
        return root().sections("check");
    }

    public CaseFile with(List<Setting> settings) {
        Value changed = document;
        for (Setting setting : settings) {
            CaseFile before = new CaseFile(path, builtIn, changed);
            changed = setting.applyTo(changed, () -> LawTable.replaceable(before));
        }
        return new CaseFile(path, builtIn, changed);
    }

    /** The same case, with the program that another file describes as its solver. */
    public CaseFile withSolver(Path file) {
        return with(List.of(Setting.of("solver.file", file.toAbsolutePath().toString())));
    }

    /** Interprets the file, looking the parts of its scheme up in the catalogue. */
    public Case read(Parts parts) {
        if (judgesFiles()) {
            throw new BadInputException(
                    path + ": with no [model] there is nothing to run; check its files with verify --cases");
        }
        return CaseReader.read(this, parts);
    }

    /** The whole file, for an extension that reads a table of another one. */
    public Section root() {
        return new Section("", document);
    }
}
