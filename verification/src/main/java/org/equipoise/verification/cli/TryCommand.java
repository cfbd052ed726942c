package org.equipoise.verification.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.auto.service.AutoService;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.equipoise.verification.checks.Evaluator;
import org.equipoise.verification.checks.parts.Examination;
import org.equipoise.verification.checks.parts.GuardedRunner;
import org.equipoise.verification.checks.parts.Tryout;
import org.equipoise.verification.io.AtomicFiles;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Escape;
import org.equipoise.verification.io.OutputPaths;
import org.equipoise.verification.io.ShellWords;
import org.equipoise.verification.reports.TrySession;
import org.equipoise.verification.runs.Runner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code equipoise try}. */
@AutoService(Subcommand.class)
@Command(
        name = "try",
        description = "Compile a reconstruction, flux or integrator, examine it, and run the checks that use it.")
public final class TryCommand extends Subcommand {
    /** The files that {@code --new} writes. */
    enum Template {
        LIMITER("MyLimiter.java"),
        FLUX("MyFlux.java"),
        INTEGRATOR("MyIntegrator.java");

        private final String file;

        Template(String file) {
            this.file = file;
        }
    }

    @Parameters(paramLabel = "PART", description = "A .java file, a folder or a jar.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--require",
            paramLabel = "PROPERTY",
            split = ",",
            description = "Fail a part that lacks one of these, such as bounded, symmetric, monotone, upwind or ssp.")
    private List<String> required = new ArrayList<>();

    @Option(names = "--json", description = "Print the verdicts as JSON.")
    private boolean json;

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Where the plots and a report go; default: the plots alone, in reports/try. With --new, where the file goes; default: here.")
    private @Nullable Path out;

    @Option(
            names = "--new",
            paramLabel = "limiter|flux|integrator",
            description = "Write a working file to start from.")
    private @Nullable Template template;

    @Override
    public Integer call() throws IOException {
        if (template != null) {
            return start(template);
        }
        if (paths.isEmpty()) {
            throw new BadInputException(
                    "give a .java file, a folder or a jar; 'equipoise try --new limiter' writes a file to start from");
        }

        TrySession session = new TrySession(paths, required);
        CommandReport written = new CommandReport(spec, out);
        Evaluator evaluator = Evaluator.using(new GuardedRunner(Runner.DEFAULT));
        Map<String, Integer> uses = new HashMap<>();
        for (Examination each : session.examined()) {
            String name = each.part().name();
            int use = uses.merge(name, 1, Integer::sum);
            Path file = (out == null ? Path.of("reports", "try") : out)
                    .resolve(name + (use == 1 ? "" : "." + use) + ".svg");
            OutputPaths.requireWritable(file, List.of());
            Tryout tryout =
                    withProgress("Trying " + name, progress -> Tryout.after(each, evaluator.withProgress(progress)));
            session.add(tryout, evaluator, file, this::complain);
        }
        stdout().print(json ? session.json() : session.terminal());
        stdout().flush();
        written.write(session::outcomes);
        return status(session.held());
    }

    private int start(Template kind) throws IOException {
        if (!paths.isEmpty() || !required.isEmpty() || json) {
            throw new BadInputException("--new only writes a file, and takes nothing but --out DIR");
        }
        Path file = out == null ? Path.of(kind.file) : out.resolve(kind.file);
        if (Files.exists(file)) {
            throw new BadInputException(file + ": this file exists; move it away, or choose a folder with --out");
        }
        try (InputStream text = Objects.requireNonNull(TryCommand.class.getResourceAsStream(kind.file + ".txt"))) {
            AtomicFiles.write(file, new String(text.readAllBytes(), UTF_8));
        }
        stdout().println("Wrote " + Escape.line(file.toString()) + ". Next: "
                + Escape.line(ShellWords.join(List.of("equipoise", "try", file.toString()))));
        return HELD;
    }
}
