package org.equipoise.verification.runs.program;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.equipoise.solver.Profile;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.io.AtomicFiles;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Escape;
import org.equipoise.verification.io.Folders;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.io.ShellWords;
import org.equipoise.verification.io.WorkFolder;
import org.equipoise.verification.runs.RunFailedException;

/** Takes a program through one case in a fresh folder, which is removed afterwards. */
final class Execution {
    private static final int LINES_QUOTED = 3;
    private static final int LONGEST_QUOTE = 300;

    private final ExternalSolver solver;
    private final Case setup;
    private final StringBuilder log;
    private final Map<String, String> values;
    private final String output;

    Execution(ExternalSolver solver, Case setup, StringBuilder log) {
        this.solver = solver;
        this.setup = setup;
        this.log = log;
        values = Placeholders.of(setup);
        output = Placeholders.fill(solver.output().name(), values);
        values.put("folder", solver.folder().toAbsolutePath().toString());
        values.put("initial", InitialFile.NAME);
        values.putIfAbsent("faces", InitialFile.FACES);
        values.putIfAbsent("fields", InitialFile.FIELDS);
        values.put("output", output);
    }

    Profile perform(InitialFile initial) {
        try (WorkFolder work = WorkFolder.temporary()) {
            return performIn(work, initial);
        } catch (IOException e) {
            throw failure("could not use a temporary folder: " + AtomicFiles.reason(e));
        }
    }

    private Profile performIn(WorkFolder folder, InitialFile initial) throws IOException {
        Path work = folder.path();
        initial.write(work.resolve(InitialFile.NAME), solver.ghosts());
        Language language = solver.forcing().language();
        if (language != null) {
            values.putIfAbsent("manufactured", language.fileName());
            Files.writeString(work.resolve(language.fileName()), ForcingSource.of(setup, language));
        }
        if (solver.support().passed().contains("fields")) {
            initial.writeFields(work.resolve(InitialFile.FIELDS), solver.ghosts());
        }
        if (solver.support().passed().contains("faces")) {
            initial.writeFaces(work.resolve(InitialFile.FACES), solver.ghosts());
        }
        for (Map.Entry<String, String> template : solver.templates().entrySet()) {
            Files.writeString(work.resolve(template.getKey()), Placeholders.fill(template.getValue(), values));
        }
        Path file = work.resolve(output);
        Files.createDirectories(file.resolveSibling(""));
        List<String> before = Folders.names(work);
        // The file system's own clock, which can differ from this process's.
        FileTime start = Files.getLastModifiedTime(work.resolve(InitialFile.NAME));
        execute(folder);
        if (!Files.isRegularFile(file)) {
            List<String> written = Folders.names(work).stream()
                    .filter(name -> !before.contains(name))
                    .limit(8)
                    .toList();
            throw failure("did not write " + output
                    + (written.isEmpty()
                            ? ""
                            : ", but " + String.join(", ", written) + "; name the result with 'output'"));
        }
        if (Files.getLastModifiedTime(file).compareTo(start) < 0 || wasThere(file, work, before)) {
            throw failure("left a stale " + output + ": the file is older than the run");
        }
        try {
            return solver.output()
                    .read(file, setup, solver.ghosts(), note -> log.append("note: " + local(note, work) + "\n"));
        } catch (BadInputException e) {
            String problem = local(String.valueOf(e.getMessage()), work);
            throw failure("gave no usable result: " + problem
                    + (problem.contains(" --") ? " (in [solver], each such flag is a key)" : ""));
        }
    }

    private static boolean wasThere(Path file, Path work, List<String> before) throws IOException {
        for (String name : before) {
            if (Files.exists(work.resolve(name)) && Files.isSameFile(file, work.resolve(name))) {
                return true;
            }
        }
        return false;
    }

    private void execute(WorkFolder work) {
        List<String> command = new ArrayList<>();
        solver.command().forEach(word -> command.add(Placeholders.fill(word, values)));

        command.set(0, solver.program(command.get(0)));
        log.append("$ " + Escape.terminal(ShellWords.join(command)) + "\n");
        Program program;
        try {
            program = Program.run(command, work, solver.seconds());
        } catch (IOException e) {
            String reason = String.valueOf((e.getCause() == null ? e : e.getCause()).getMessage());
            throw failure("could not be started: " + command.get(0) + ": " + reason
                    + "; build it first, and write ./NAME for a program beside the .toml file");
        }
        String printed = Escape.terminal(program.printed().replace("\r\n", "\n").replace('\r', '\n'));
        log.append(printed).append(printed.isEmpty() || printed.endsWith("\n") ? "" : "\n");
        if (program.status().isEmpty()) {
            throw failure(
                    "was stopped at its time_limit of " + Numbers.brief(solver.seconds()) + " s" + ending(printed));
        }
        if (program.status().getAsInt() != 0) {
            throw failure("exited with status " + program.status().getAsInt() + ending(printed));
        }
    }

    private static String ending(String printed) {
        List<String> lines = printed.lines()
                .map(String::strip)
                .filter(line -> !line.isEmpty())
                .toList();
        String last = String.join(" | ", lines.subList(Math.max(0, lines.size() - LINES_QUOTED), lines.size()));
        return last.isEmpty() ? "" : "; it last printed: " + last.substring(Math.max(0, last.length() - LONGEST_QUOTE));
    }

    private RunFailedException failure(String what) {
        return new RunFailedException("on " + setup.mesh().cells() + " cells, the solver " + what, log.toString());
    }

    private static String local(String message, Path work) {
        return message.replace(work + File.separator, "");
    }
}
