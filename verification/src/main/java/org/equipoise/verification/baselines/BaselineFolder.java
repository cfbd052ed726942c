package org.equipoise.verification.baselines;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.equipoise.solver.simulation.Schemes;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.checks.PlannedCheck;
import org.equipoise.verification.checks.Selection;
import org.equipoise.verification.io.AtomicFiles;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Folders;

/** A folder with one file of baselines for each case. It need not exist yet. */
public final class BaselineFolder {
    private static final String EXTENSION = ".json";

    /** A baseline whose check is gone. */
    public record Orphan(String caseName, String id) {}

    private final Path folder;
    private final Map<String, BaselineFile> files = new ConcurrentHashMap<>();

    public BaselineFolder(Path folder) {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new BadInputException(folder + ": this is a file, where a folder of baselines should be");
        }
        this.folder = folder;
    }

    public Path path() {
        return folder;
    }

    /** Reads now what the plan will need, so that a damaged file is refused before any work. */
    public void readFor(Plan plan) {
        plan.checks().forEach(check -> file(nameFor(check)));
    }

    /**
     * The name of the file that holds a check's baseline. Extra parts have files of their own, since a plug-in that takes
     * the place of one has the same ids but other results.
     */
    static String nameFor(PlannedCheck planned) {
        boolean extra = planned.check().parts().stream().anyMatch(Schemes.extraParts()::contains);
        return planned.info().caseName() + (extra ? ".extra" : "");
    }

    /** Refuses a folder that could not take new baselines. */
    public void requireWritable() {
        if (!folder.getFileSystem().equals(FileSystems.getDefault())) {
            throw new BadInputException("the built-in baselines are inside the jar; accept them in a checkout,"
                    + " or keep your own with --baselines DIR");
        }
    }

    public BaselineComparison compare(Snapshot snapshot) {
        return BaselineComparison.of(
                Optional.ofNullable(file(snapshot.caseName()).checks().get(snapshot.id())), snapshot);
    }

    /** The baselines that belong to no check of the suite. A single case file answers only for its own. */
    List<Orphan> orphans(Selection selection) {
        Path cases = selection.suite().cases();
        List<String> names = cases != null && Files.isRegularFile(cases)
                ? selection.suite().files().stream().map(CaseFile::name).toList()
                : caseNames();
        List<String> ids = selection.everything().ids();
        return names.stream()
                .flatMap(name -> file(name).checks().keySet().stream()
                        .filter(id -> !ids.contains(id))
                        .map(id -> new Orphan(name, id)))
                .toList();
    }

    private List<String> caseNames() {
        try {
            return (Files.exists(folder) ? Folders.names(folder) : List.<String>of())
                    .stream()
                            .filter(name -> name.endsWith(EXTENSION) && !name.startsWith("."))
                            .map(name -> name.substring(0, name.length() - EXTENSION.length()))
                            .sorted()
                            .toList();
        } catch (IOException e) {
            throw new BadInputException(folder + ": cannot list the baselines: " + AtomicFiles.reason(e), e);
        }
    }

    /** Records the snapshots and drops the orphans, all or none. Other baselines and files stay as they are. */
    public void accept(List<Snapshot> snapshots, List<Orphan> dropped, String reason) {
        Map<String, Map<String, Baseline>> changed = new HashMap<>();
        for (Snapshot snapshot : snapshots) {
            snapshot.objection().ifPresent(objection -> {
                throw new IllegalArgumentException(snapshot.id() + ": " + objection);
            });
            changed.computeIfAbsent(snapshot.caseName(), this::current)
                    .put(snapshot.id(), Baseline.of(snapshot, reason));
        }
        dropped.forEach(orphan ->
                changed.computeIfAbsent(orphan.caseName(), this::current).remove(orphan.id()));
        Map<String, Optional<String>> texts = new TreeMap<>();
        changed.forEach((name, checks) -> texts.put(
                name + EXTENSION, checks.isEmpty() ? Optional.empty() : Optional.of(new BaselineFile(checks).text())));
        try {
            FileBatch.write(folder, texts);
        } catch (IOException e) {
            throw new BadInputException(folder + ": cannot write the baselines: " + AtomicFiles.reason(e), e);
        }
        files.clear();
    }

    /** Read afresh, since other checks of the case may have been accepted while these ran. */
    private Map<String, Baseline> current(String caseName) {
        return new HashMap<>(read(caseName).checks());
    }

    private BaselineFile file(String caseName) {
        return files.computeIfAbsent(caseName, this::read);
    }

    private BaselineFile read(String caseName) {
        Path file = folder.resolve(caseName + EXTENSION);
        return Files.notExists(file) ? new BaselineFile(Map.of()) : BaselineFile.read(file);
    }
}
