package org.equipoise.verification.cli;

import com.google.auto.service.AutoService;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.checks.Evaluator;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Escape;
import org.equipoise.verification.io.OutputPaths;
import org.equipoise.verification.shards.Shard;
import org.equipoise.verification.sweep.Sweep;
import org.equipoise.verification.sweep.SweepTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code equipoise sweep}. */
@AutoService(Subcommand.class)
@Command(name = Sweep.COMMAND, description = "Run a case over the values of a setting, and tabulate measures.")
public final class SweepCommand extends Subcommand {
    @Mixin
    private CaseOptions options;

    @Mixin
    private ShardOption shard;

    @Mixin
    private WorkOption work;

    @Option(
            names = "--over",
            required = true,
            paramLabel = "KEY=V1,V2",
            description = "The values of a setting: alpha=0.1,0.2,0.5 or alpha=0,0.1,...,1. Repeat it for every"
                    + " combination.")
    private List<String> over = new ArrayList<>();

    @Option(
            names = "--measure",
            paramLabel = "FORMULA",
            description = "A column: perturbation, distance, shock (the default three), max_distance, exact_shock,"
                    + " exact_distance, v_outer, rho_outer, rho_distance, flux_spread, dr, t, or a formula of them."
                    + " Repeatable.")
    private List<String> measures = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where the tables, the plot and the finished runs go. Default: reports/sweeps/CASE.")
    private @Nullable Path out;

    @Option(names = "--fresh", description = "Do every run again, even if it has finished before.")
    private boolean fresh;

    @Option(names = "--threads", paramLabel = "N", description = "Runs at a time. Default: one for each core.")
    private int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--json", description = "Print JSON in place of the table.")
    private boolean json;

    @Override
    public Integer call() {
        if (threads < 1) {
            throw new BadInputException("--threads must be at least 1");
        }
        if (shard.value().isPresent() && out == null) {
            throw new BadInputException("--shard needs --out, with a folder of its own for each shard");
        }
        CaseFile file = options.file();
        Sweep sweep = new Sweep(file, options.parts(), over, measures, options.inputs());
        Path folder = out != null ? out : Path.of("reports", "sweeps", file.name());
        sweep.runs().forEach(work.limit()::require);
        Shard share = shard.value().orElse(new Shard(1, 1));
        if (shard.isDryRun()) {
            stdout().println("Rows to fill: " + sweep.manifest(share).own().size());
            return HELD;
        }
        SweepTable.files(folder).forEach(output -> OutputPaths.requireWritable(output, List.of(file.path())));
        Consumer<String> notes = note -> stderr().println("note: " + Escape.line(note));
        Evaluator evaluator = work.evaluator().withThreads(threads);
        SweepTable table = withProgress(
                "Sweeping", progress -> sweep.run(share, folder, fresh, evaluator.withProgress(progress), notes));
        int status = report(table, folder, json, stdout(), stderr());
        shard.value().ifPresent(own -> sweep.manifest(own).write(folder));
        return status;
    }

    static int report(SweepTable table, Path folder, boolean json, PrintWriter out, PrintWriter err) {
        out.print(json ? table.json() : table.rounded().terminal());
        out.flush();
        table.write(folder);
        table.failures().forEach(failure -> err.println("broke down: " + Escape.terminal(failure)));
        err.println(Escape.line("Tables and plot: " + folder));
        return table.failures().isEmpty() ? HELD : FAILED;
    }
}
