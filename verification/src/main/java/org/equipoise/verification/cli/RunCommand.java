package org.equipoise.verification.cli;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.equipoise.solver.Profile;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.checks.Planner;
import org.equipoise.verification.io.AtomicFiles;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Escape;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.io.OutputPaths;
import org.equipoise.verification.reports.RunOutput;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code equipoise run}. */
@AutoService(Subcommand.class)
@Command(name = "run", description = "Run one case and write its final profile as CSV.")
public final class RunCommand extends Subcommand {
    @Mixin
    private CaseOptions options;

    @Mixin
    private WorkOption work;

    @Option(names = "--out", paramLabel = "FILE.csv", description = "Write the profile here, not to standard output.")
    private @Nullable Path out;

    @Option(
            names = "--plot",
            paramLabel = "FILE.svg",
            description = "Plot the first and last profile and the snapshots.")
    private @Nullable Path plot;

    @Option(
            names = "--snapshots",
            paramLabel = "T",
            split = ",",
            description = "Also stop at these times. Each is plotted, and written beside --out as FILE-tT.csv.")
    private List<Double> times = new ArrayList<>();

    @Override
    public Integer call() throws IOException {
        CaseFile file = options.file();
        Run run = describe(file.read(options.parts()));
        work.limit().require(run);
        if (!file.isBuiltIn() && !file.checks().isEmpty()) {
            new Planner(options.parts(), List.of()).requireKnownKeys(file);
        }
        requireDestinations(file, run.snapshotTimes());
        RunResult result =
                withProgress("Running", progress -> work.evaluator().runner().run(run, progress));
        RunOutput output = new RunOutput(run.setup(), result);
        CommandLine command = spec.commandLine();
        if (out == null) {
            output.writeCsv(result.last(), command.getOut());
        } else {
            Destinations.write(command, out, writer -> output.writeCsv(result.last(), writer));
            for (Profile snapshot : result.snapshots()) {
                AtomicFiles.write(snapshotFile(out, snapshot.time()), writer -> output.writeCsv(snapshot, writer));
            }
            Destinations.printer(command, out, plot).println(Escape.line(out + ": " + output.summary()));
        }
        if (plot != null) {
            Destinations.write(
                    command, plot, writer -> writer.write(output.figure().svg()));
        }
        return HELD;
    }

    private Run describe(Case setup) {
        for (double time : times) {
            if (!(time >= 0 && time <= setup.end())) {
                throw new BadInputException(
                        "--snapshots: " + Numbers.exact(time) + " is not between 0 and the end time "
                                + Numbers.exact(setup.end()) + "; drop it, or use --set time.end=...");
            }
        }
        if (!times.isEmpty() && out == null && plot == null) {
            throw new BadInputException("--snapshots needs --out, --plot or both");
        }
        return Run.of(setup).withSnapshots(times);
    }

    /** A slip in a file's name should not cost a long run, or the case file. */
    private void requireDestinations(CaseFile caseFile, List<Double> snapshotTimes) {
        List<Path> files = new ArrayList<>();
        if (out != null) {
            if (!snapshotTimes.isEmpty() && OutputPaths.isStream(out)) {
                throw new BadInputException("--snapshots are written beside --out, so give it a file, not " + out);
            }
            files.add(out);
            for (double time : snapshotTimes) {
                files.add(snapshotFile(out, time));
            }
        }
        if (plot != null) {
            if (out == null && OutputPaths.isStandardOutput(plot)) {
                throw new BadInputException("--plot " + plot + " would mix the plot into the profile; add --out FILE");
            }
            files.add(plot);
        }
        List<Path> taken = new ArrayList<>(caseFile.isBuiltIn() ? List.of() : List.of(caseFile.path()));
        for (Path file : files) {
            OutputPaths.requireWritable(file, taken);
            taken.add(file);
        }
    }

    private static Path snapshotFile(Path out, double time) {
        String name = String.valueOf(out.getFileName());
        int dot = name.lastIndexOf('.') > 0 ? name.lastIndexOf('.') : name.length();
        return out.resolveSibling(name.substring(0, dot) + "-t" + Numbers.exact(time) + name.substring(dot));
    }
}
