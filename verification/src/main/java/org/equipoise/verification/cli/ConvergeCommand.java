package org.equipoise.verification.cli;

import com.google.auto.service.AutoService;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.equipoise.verification.analysis.Expectation;
import org.equipoise.verification.analysis.Judgement;
import org.equipoise.verification.analysis.Norm;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.checks.Evaluator;
import org.equipoise.verification.checks.order.ReferenceKind;
import org.equipoise.verification.checks.order.Study;
import org.equipoise.verification.checks.order.StudyRequest;
import org.equipoise.verification.checks.order.StudyRunner;
import org.equipoise.verification.checks.order.StudyViews;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Escape;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code equipoise converge}. */
@AutoService(Subcommand.class)
@Command(
        name = "converge",
        sortOptions = false,
        description = "Run a case on finer and finer meshes, and measure its errors and its order.")
public final class ConvergeCommand implements Subcommand {

    @Spec
    private CommandSpec spec;

    @Mixin
    private CaseOptions caseOptions;

    @Mixin
    private WorkOption work;

    @Option(
            names = "--cells",
            split = ",",
            paramLabel = "N",
            description = "The meshes. Default: those of the case's convergence check, or 64,128,256,512.")
    private List<Integer> cells = new ArrayList<>();

    @Option(
            names = "--cfl",
            split = ",",
            paramLabel = "C",
            description = "Shorten the time step on the case's own mesh instead, as in 0.4,0.2,0.1.")
    private List<Double> cflNumbers = new ArrayList<>();

    @Option(
            names = "--reference",
            paramLabel = "KIND",
            description = "fine, exact or manufactured. Default: that of the case's convergence check, or else exact"
                    + " where a solution is known.")
    private @Nullable ReferenceKind reference;

    @Option(names = "--fine-cells", paramLabel = "N", description = "The fine mesh. Default: 4 times the finest.")
    private int fineCells;

    @Option(names = "--expect", paramLabel = "P", description = "Fail unless every variable has this order.")
    private @Nullable Double expected;

    @Option(names = "--tolerance", paramLabel = "X", description = "How far from P. Default: ${DEFAULT-VALUE}.")
    private double tolerance = Expectation.DEFAULT_TOLERANCE;

    @Option(names = "--norm", paramLabel = "NORM", description = "The error to judge: mean (default), l2 or max.")
    private Norm norm = Norm.MEAN;

    @Mixin
    private FormatOptions printing;

    @Option(names = "--plot", paramLabel = "FILE.svg", description = "Plot the errors against resolution and cost.")
    private @Nullable Path plot;

    @Override
    public Integer call() {
        Expectation expectation = expectation();
        CaseFile file = caseOptions.file();
        if (plot != null) {
            Destinations.requireWritable(plot, List.of(file.path()));
        }
        Study study = plan(file);

        PrintWriter err = spec.commandLine().getErr();
        StudyViews views;
        try (Progress progress = new Progress("Refining", err)) {
            Evaluator evaluator = work.evaluator().withProgress(progress);
            views = new StudyViews(StudyRunner.measure(study, evaluator), expectation);
        } catch (StudyRunner.BrokenException e) {
            err.println("equipoise: " + Escape.line(String.valueOf(e.getMessage())));
            return FAILED;
        }
        Judgement judgement = expectation.judge(views.result().errors());
        List<String> lines = new ArrayList<>(views.notes());
        lines.add((judgement.held() ? "" : "FAILED: ") + judgement.reason());
        printing.print(
                spec.commandLine(),
                plot,
                new FormatOptions.Printout(
                        views.heading(), views.tables(), views.data(), String.join("\n", lines), views.json()));
        views.result()
                .doubt()
                .ifPresent(doubt ->
                        err.println("warning: " + doubt + (cflNumbers.isEmpty() ? "; raise --fine-cells" : "")));
        if (plot != null) {
            Destinations.write(
                    spec.commandLine(),
                    plot,
                    writer -> writer.write(views.figure().svg()));
        }
        return judgement.held() ? HELD : FAILED;
    }

    private Expectation expectation() {
        if ((expected != null && !Double.isFinite(expected)) || !(tolerance > 0 && Double.isFinite(tolerance))) {
            throw new BadInputException("--expect takes a finite number, and --tolerance a positive one");
        }
        if (printing.json && printing.format != FormatOptions.Format.TEXT) {
            throw new BadInputException("--json and --format both say how to print; give one of them");
        }
        return expected == null
                ? Expectation.ANY.in(norm)
                : Expectation.near(expected, tolerance).in(norm);
    }

    private Study plan(CaseFile file) {
        Case setup = file.read(caseOptions.parts());
        try {
            return new StudyRequest(cells, cflNumbers, reference, fineCells).plan(setup, file.checks(), work.limit());
        } catch (IllegalArgumentException e) {
            throw new BadInputException((cflNumbers.isEmpty() ? "--cells: " : "--cfl: ") + e.getMessage(), e);
        }
    }
}
