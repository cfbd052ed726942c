package org.equipoise.verification.cli;

import com.google.auto.service.AutoService;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.reports.Report;
import org.equipoise.verification.reports.ReportFolder;
import org.equipoise.verification.reports.Verification;
import org.equipoise.verification.shards.ShardManifest;
import org.equipoise.verification.shards.ShardSet;
import org.equipoise.verification.sweep.Sweep;
import org.equipoise.verification.sweep.SweepTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code equipoise merge}. */
@AutoService(Subcommand.class)
@Command(name = "merge", description = "Join the shards of a verify or a sweep into the result of one run.")
public final class MergeCommand extends Subcommand {
    @Parameters(arity = "1..*", paramLabel = "DIR", description = "The output folders of all the shards, in any order.")
    private List<Path> folders;

    @Option(names = "--out", paramLabel = "DIR", description = "Where the result goes. Default: ${DEFAULT-VALUE}.")
    private Path out = Path.of("reports", "latest");

    @Override
    public Integer call() {
        ShardSet shards = ShardSet.read(folders);
        if (Files.exists(out.resolve(ShardManifest.FILE))) {
            throw new BadInputException(out + ": this holds a shard, which would be lost; choose another --out");
        }
        if (shards.command().equals(Sweep.COMMAND)) {
            return SweepCommand.report(SweepTable.merged(shards), out, false, stdout(), stderr());
        }
        if (!shards.command().equals(Verification.COMMAND)) {
            throw new BadInputException(
                    folders.get(0) + ": this version cannot merge '" + shards.command() + "'; use the one that ran it");
        }
        Report report = Report.merged(shards);
        report.publish(ReportFolder.open(out), stdout());
        return status(report.held());
    }
}
