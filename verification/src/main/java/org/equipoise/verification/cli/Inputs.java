package org.equipoise.verification.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.io.TextFiles;
import org.equipoise.verification.runs.program.SolverTable;
import org.equipoise.verification.shards.Fingerprint;

/** What the results of some cases depend on. */
final class Inputs {
    private static final Pattern QUOTED = Pattern.compile("\"[^\"\n]+\"|'[^'\n]+'");

    private Inputs() {}

    /** Of the program, the plug-ins, the case files, and the files that those name: tables, data, other solvers. */
    static String fingerprint(List<CaseFile> cases, PluginOptions plugins) {
        List<Path> files = new ArrayList<>(plugins.rerunOptions().stream()
                .filter(word -> !word.equals("--plugins"))
                .map(Path::of)
                .toList());
        for (CaseFile file : cases) {
            files.add(file.path());
            files.addAll(SolverTable.filesOf(file));
            QUOTED.matcher(TextFiles.read(file.path(), TextFiles.CASE_FILE_LIMIT))
                    .results()
                    .map(quoted -> quoted.group().substring(1, quoted.group().length() - 1))
                    .flatMap(text -> named(text, file.path()))
                    .distinct()
                    .forEach(files::add);
        }
        return Fingerprint.of(files, cases.stream().map(CaseFile::name).toList());
    }

    private static Stream<Path> named(String text, Path caseFile) {
        try {
            return Stream.of(caseFile.resolveSibling(text))
                    .filter(path -> Files.isRegularFile(path) && Files.isReadable(path));
        } catch (InvalidPathException notAFileName) {
            return Stream.empty();
        }
    }
}
