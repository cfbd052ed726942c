package org.equipoise.verification.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.equipoise.verification.baselines.Review;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.io.ShellWords;
import org.equipoise.verification.reports.GatheredReport;
import org.equipoise.verification.reports.Report;
import org.equipoise.verification.reports.ReportFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** The report that a command writes beside its usual output, if it is given {@code --out}. */
final class CommandReport {
    private final CommandSpec spec;
    private final Optional<ReportFolder> folder;
    private final long start = System.nanoTime();

    /** Refuses now, before the work, a folder that could not take the report. */
    CommandReport(CommandSpec spec, @Nullable Path out) {
        this.spec = spec;
        Optional.ofNullable(out).ifPresent(GatheredReport::requireNoFailureIn);
        folder = Optional.ofNullable(out).map(ReportFolder::open);
    }

    /** @param outcomes makes them, given the command as it was typed, which reruns them */
    void write(Function<String, List<Outcome>> outcomes) {
        folder.ifPresent(opened -> {
            double seconds = (System.nanoTime() - start) / 1e9;
            new Report(outcomes.apply(asTyped(spec)), Review.NONE, Optional.empty(), seconds).write(opened);
            spec.commandLine().getErr().println(ReportFolder.announcement(opened.path()));
        });
    }

    static String asTyped(CommandSpec spec) {
        return "equipoise "
                + ShellWords.join(spec.root().commandLine().getParseResult().originalArgs());
    }
}
