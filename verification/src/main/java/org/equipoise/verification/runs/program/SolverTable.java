package org.equipoise.verification.runs.program;

import com.google.auto.service.AutoService;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.equipoise.verification.cases.CaseExtension;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.CaseLibrary;
import org.equipoise.verification.cases.LawTable;
import org.equipoise.verification.cases.ModelFiles;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.io.TextFiles;
import org.equipoise.verification.models.ModelFile;

/** Reads {@code [solver]}. Nothing is run. */
@AutoService(CaseExtension.class)
public final class SolverTable implements CaseExtension {
    static final String NAME = "solver";

    private static final List<String> KEYS =
            List.of("command", "time_limit", "templates", "ghost_cells", "supports", "forcing");
    private static final double DEFAULT_SECONDS = 600;
    private static final int MOST_GHOSTS = 4;

    @Override
    public String table() {
        return NAME;
    }

    @Override
    public Object read(Section table, CaseFile file) {
        return solver(table, file);
    }

    /** The files of the program that solves the case; none if the built-in solver does. */
    public static List<Path> filesOf(CaseFile file) {
        return file.root().has(NAME) ? solver(file.root().section(NAME), file).files() : List.of();
    }

    private static ExternalSolver solver(Section table, CaseFile file) {
        Optional<ModelFile> named = LawTable.named(file);
        List<ModelFile> laws = Stream.concat(
                        named.stream(), ModelFiles.BUILT_IN.stream().map(ModelFiles::builtIn))
                .toList();
        Set<String> parameters =
                new LinkedHashSet<>(file.root().section("parameters").keys());
        if (!table.has("file")) {
            ExternalSolver own = read(table, folderOf(file), List.of(), parameters, laws);
            return named.map(law -> own.writtenFor(law.law().name())).orElse(own);
        }
        // --solver sets this key, and then overrules whatever else the case says of a solver.
        CaseFile shared = CaseFile.load(resolve(folderOf(file), table, "file", table.text("file")));
        if (!shared.root().has(NAME) || shared.root().section(NAME).has("file")) {
            throw table.error("file", shared.path() + " must have a [solver] table with a 'command', and no 'file'");
        }
        return read(shared.root().section(NAME), folderOf(shared), List.of(shared.path()), parameters, laws);
    }

    private static ExternalSolver read(
            Section table, Path folder, List<Path> shared, Set<String> parameters, List<ModelFile> laws) {
        List<String> constants =
                laws.stream().flatMap(law -> law.constants().keySet().stream()).toList();
        parameters.addAll(constants);
        laws.forEach(law -> parameters.addAll(law.fields().keySet()));
        table.allowOnly(KEYS, OutputFile.KEYS, List.of("file"));
        List<String> command = table.texts("command");
        if (command.isEmpty() || command.get(0).isBlank() || command.get(0).matches("(?s).*\\s[{<>|-].*")) {
            throw table.error(
                    "command",
                    "no shell is used, so list the program and each argument apart, as in"
                            + " [\"python3\", \"{folder}/solver.py\", \"{cells}\", \"{output}\"]");
        }
        if (command.stream().anyMatch(word -> word.indexOf(0) >= 0)) {
            throw table.error("command", "an argument cannot hold a zero byte");
        }
        double seconds = table.number("time_limit", DEFAULT_SECONDS);
        if (seconds <= 0) {
            throw table.error("time_limit", "must be a positive number of seconds");
        }
        Map<String, String> templates = templates(table, folder);
        OutputFile output = OutputFile.of(
                table,
                laws.stream().flatMap(law -> law.law().variables().stream()).toList());
        if (output.name().equals(InitialFile.NAME) || templates.containsKey(output.name())) {
            throw table.error("output", "that is the name of an input, which would pass for a result; choose another");
        }
        List<String> used = new ArrayList<>();
        command.forEach(
                word -> used.addAll(Placeholders.in(word, parameters, problem -> table.error("command", problem))));
        templates.forEach((name, text) -> used.addAll(
                Placeholders.in(text, parameters, problem -> table.error("templates", name + ": " + problem))));
        if (!used.contains("output") && !table.has("output")) {
            throw table.error("pass {output} to the program, or name the file that it writes with 'output'");
        }
        Placeholders.in(output.name(), parameters, problem -> table.error("output", problem));
        return new ExternalSolver(
                command,
                folder,
                Stream.concat(shared.stream(), table.texts("templates").stream().map(folder::resolve))
                        .toList(),
                templates,
                seconds,
                table.integer("ghost_cells", 0, MOST_GHOSTS, 0),
                output,
                Support.of(table.section("supports"), used, constants),
                forcing(table, used));
    }

    private static ForcingAccess forcing(Section table, List<String> used) {
        if (table.holdsText("forcing")) {
            return new ForcingAccess(table.choice("forcing", List.of(Language.values()), Section::spelling), false);
        }
        if (used.contains("manufactured")) {
            throw table.error("{manufactured} needs a language: add forcing = \"c\", \"fortran\" or \"python\"");
        }
        return new ForcingAccess(null, table.flag("forcing", false));
    }

    private static Map<String, String> templates(Section table, Path folder) {
        Map<String, String> templates = new TreeMap<>();
        for (String name : table.texts("templates")) {
            Path path = resolve(folder, table, "templates", name);
            String text = TextFiles.read(path, TextFiles.CASE_FILE_LIMIT);
            String copy = String.valueOf(path.getFileName());
            if (copy.equals(InitialFile.NAME) || templates.put(copy, text) != null) {
                throw table.error("templates", "the run's folder would have two files named " + copy + "; rename one");
            }
        }
        return templates;
    }

    /** A built-in case has no folder of its own, so its paths are relative to the working directory. */
    private static Path folderOf(CaseFile file) {
        return file.path().startsWith(CaseLibrary.referenceData())
                ? Path.of("")
                : file.path().resolveSibling("");
    }

    private static Path resolve(Path folder, Section table, String key, String name) {
        try {
            return folder.resolve(name);
        } catch (InvalidPathException e) {
            throw table.error(key, "not a file name: " + e.getReason());
        }
    }
}
