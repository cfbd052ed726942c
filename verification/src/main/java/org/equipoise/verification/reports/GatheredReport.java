package org.equipoise.verification.reports;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.io.AtomicFiles;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.StoredJson;

/**
 * The report of commands that each make one check. Those with the same folder add to one report, so that a later pass
 * cannot hide an earlier failure. A command that is run again replaces its own check.
 */
public final class GatheredReport {
    private static final String FILE = "commands.json";
    private static final String LOCK = ".equipoise-lock";
    private static final StoredJson<Gathered> JSON = new StoredJson<>(Gathered.class, 1, "remove the folder");

    private record CommandOutcome(String command, Outcome outcome) {}

    private record Gathered(List<CommandOutcome> entries) {}

    private GatheredReport() {}

    /**
     * Adds a check, and returns those of the other commands.
     *
     * @param command the words that decide the verdict
     * @param outcome makes the outcome, given its id: {@code wantedId}, with a number if another command has that
     */
    public static List<Outcome> add(Path folder, String command, String wantedId, Function<String, Outcome> outcome) {
        ReportFolder opened = ReportFolder.open(folder);
        try (FileChannel lock =
                FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
            awaitTurn(lock);
            List<CommandOutcome> entries = new ArrayList<>(entriesIn(folder));
            if (entries.isEmpty()) {
                refuseToHide(folder, JsonSummary.failuresIn(folder));
            }
            int place = entries.stream().map(CommandOutcome::command).toList().indexOf(command);
            String id = place < 0
                    ? freeId(entries, wantedId)
                    : entries.remove(place).outcome().id();
            List<Outcome> others = entries.stream().map(CommandOutcome::outcome).toList();
            entries.add(place < 0 ? entries.size() : place, new CommandOutcome(command, outcome.apply(id)));
            Report report =
                    Report.of(entries.stream().map(CommandOutcome::outcome).toList());
            opened.replace(staging -> {
                Files.writeString(staging.resolve(FILE), JSON.text(new Gathered(entries)));
                Reports.write(report, report.screen(), folder, staging);
            });
            return others;
        } catch (IOException e) {
            throw new BadInputException(folder + ": cannot write the report: " + AtomicFiles.reason(e), e);
        }
    }

    /** Commands may run side by side, as under {@code make -j}. Closing the channel ends the turn. */
    private static void awaitTurn(FileChannel lock) {
        try {
            lock.lock();
        } catch (IOException ignored) {
            // Some cluster file systems have no locks, and commands that run one after another need none.
        }
    }

    /** Refuses a folder in which a whole new report would take the place of a command's failure. */
    public static void requireNoFailureIn(Path folder) {
        refuseToHide(
                folder,
                entriesIn(folder).stream()
                        .map(CommandOutcome::outcome)
                        .filter(outcome -> outcome.status().failsTheBuild())
                        .map(Outcome::id)
                        .toList());
    }

    private static void refuseToHide(Path folder, List<String> failures) {
        if (!failures.isEmpty()) {
            throw new BadInputException(folder + ": a new report here would hide the failure of '" + failures.get(0)
                    + "', which another command found; choose another --out, or remove the folder");
        }
    }

    private static List<CommandOutcome> entriesIn(Path folder) {
        Path file = folder.resolve(FILE);
        return Files.isRegularFile(file) ? JSON.read(file).entries() : List.of();
    }

    private static String freeId(List<CommandOutcome> entries, String wanted) {
        List<String> taken = entries.stream().map(entry -> entry.outcome().id()).toList();
        String id = wanted;
        for (int number = 2; taken.contains(id); number++) {
            id = wanted + " (" + number + ")";
        }
        return id;
    }
}
