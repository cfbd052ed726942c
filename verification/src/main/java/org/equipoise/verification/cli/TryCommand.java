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
import java.util.Optional;
import java.util.stream.Collectors;
import org.equipoise.verification.cases.PartFiles;
import org.equipoise.verification.checks.Evaluator;
import org.equipoise.verification.checks.order.StudyRunner;
import org.equipoise.verification.checks.parts.Contrast;
import org.equipoise.verification.checks.parts.Examination;
import org.equipoise.verification.checks.parts.GuardedRunner;
import org.equipoise.verification.checks.parts.Property;
import org.equipoise.verification.checks.parts.Tryout;
import org.equipoise.verification.io.AtomicFiles;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Escape;
import org.equipoise.verification.io.ShellWords;
import org.equipoise.verification.io.Suggestions;
import org.equipoise.verification.reports.TryReport;
import org.equipoise.verification.runs.Runner;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code equipoise try}. */
@AutoService(Subcommand.class)
@Command(
        name = "try",
        description = "Compile a reconstruction, flux or integrator, examine it, and run the checks that use it.")
public final class TryCommand implements Subcommand {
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

    @Spec
    private CommandSpec spec;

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
        List<Property> properties = required.stream().map(TryCommand::property).toList();
        List<PartFiles.Found> found = paths.stream()
                .distinct()
                .flatMap(path -> PartFiles.in(path).stream())
                .toList();
        List<Examination> examined = new ArrayList<>();
        List<TryReport.Refusal> refused = new ArrayList<>();
        for (PartFiles.Found each : found) {
            try {
                examined.add(Tryout.examine(each.construct()).demanding(properties));
            } catch (BadInputException e) {
                if (found.size() == 1) {
                    throw e;
                }
                // One unusable part must not cost the others their verdicts.
                refused.add(new TryReport.Refusal(each.type().getName(), String.valueOf(e.getMessage())));
            }
        }
        if (refused.isEmpty()) {
            properties.forEach(property -> requireApplicable(property, examined));
        }

        CommandReport written = new CommandReport(spec, out);
        Evaluator evaluator = Evaluator.using(new GuardedRunner(Runner.DEFAULT));
        Map<String, Integer> uses = new HashMap<>();
        List<TryReport> reports = new ArrayList<>();
        for (Examination each : examined) {
            String name = each.part().name();
            int use = uses.merge(name, 1, Integer::sum);
            Path file = (out == null ? Path.of("reports", "try") : out)
                    .resolve(name + (use == 1 ? "" : "." + use) + ".svg");
            Destinations.requireWritable(file, List.of());
            Tryout tryout;
            try (Progress progress =
                    new Progress("Trying " + name, spec.commandLine().getErr())) {
                tryout = Tryout.after(each, evaluator.withProgress(progress));
            }
            TryReport report = new TryReport(tryout, contrast(tryout, evaluator), file);
            report.figure().ifPresent(figure -> AtomicFiles.write(file, figure.svg()));
            reports.add(report);
        }
        spec.commandLine()
                .getOut()
                .print(json ? TryReport.json(reports, refused) : TryReport.terminal(reports, refused));
        spec.commandLine().getOut().flush();
        written.write(rerun -> TryReport.outcomes(reports, refused, rerun));
        if (!refused.isEmpty()) {
            throw new BadInputException(
                    refused.stream().map(TryReport.Refusal::reason).collect(Collectors.joining("; and ")));
        }
        return Subcommand.status(!TryReport.status(reports).failsTheBuild());
    }

    private Optional<Contrast> contrast(Tryout tryout, Evaluator evaluator) {
        try {
            return tryout.status().failsTheBuild()
                    ? Optional.empty()
                    : Optional.of(Contrast.of(tryout.part(), evaluator));
        } catch (StudyRunner.BrokenException e) {
            spec.commandLine()
                    .getErr()
                    .println("equipoise: no comparison, as a run broke down: "
                            + Escape.line(String.valueOf(e.getMessage())));
            return Optional.empty();
        }
    }

    private static Property property(String name) {
        return Property.named(name)
                .orElseThrow(() -> new BadInputException(
                        "--require: '" + name + "' is no property; " + Suggestions.hint(name, Property.names())));
    }

    /** A demand that no part is examined for would pass unseen. */
    private static void requireApplicable(Property property, List<Examination> parts) {
        boolean seen = parts.stream()
                .anyMatch(examination -> examination.status().failsTheBuild()
                        || property == Property.ORDER
                        || property == Property.BALANCE
                        || examination.traits().stream().anyMatch(trait -> trait.property() == property));
        if (!seen) {
            throw new BadInputException("--require: '" + property + "' applies to none of these parts");
        }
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
        spec.commandLine()
                .getOut()
                .println("Wrote " + Escape.line(file.toString()) + ". Next: "
                        + Escape.line(ShellWords.join(List.of("equipoise", "try", file.toString()))));
        return HELD;
    }
}
