package org.equipoise.verification.cli;

import static java.util.stream.Collectors.joining;

import com.google.auto.service.AutoService;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.equipoise.verification.analysis.Convergence;
import org.equipoise.verification.analysis.Judgement;
import org.equipoise.verification.analysis.Norm;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.checks.Evaluator;
import org.equipoise.verification.checks.order.ConvergenceKind;
import org.equipoise.verification.checks.order.Expectation;
import org.equipoise.verification.checks.order.ReferenceKind;
import org.equipoise.verification.checks.order.Studies;
import org.equipoise.verification.checks.order.Study;
import org.equipoise.verification.checks.order.StudyRunner;
import org.equipoise.verification.checks.order.StudyViews;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Escape;
import org.equipoise.verification.io.Json;
import org.equipoise.verification.io.TextTable;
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
    private enum Format {
        TEXT,
        CSV,
        MARKDOWN,
        LATEX
    }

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
    private double tolerance = Convergence.ORDER_TOLERANCE;

    @Option(names = "--norm", paramLabel = "NORM", description = "The error to judge: mean (default), l2 or max.")
    private Norm norm = Norm.MEAN;

    @Option(names = "--json", description = "Print JSON.")
    private boolean json;

    @Option(names = "--format", paramLabel = "FORMAT", description = "Print the table as text, csv, markdown or latex.")
    private Format format = Format.TEXT;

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
        // An exact solution that does not exist is refused here, before anything runs.
        study.reference();
        PrintWriter err = spec.commandLine().getErr();
        StudyViews views;
        try (Progress progress = new Progress("Refining", err)) {
            Evaluator evaluator = work.evaluator().withProgress(progress);
            views = new StudyViews(
                    StudyRunner.measure(List.of(study), evaluator).get(0), expectation);
        } catch (StudyRunner.BrokenException e) {
            err.println("equipoise: " + Escape.line(String.valueOf(e.getMessage())));
            return FAILED;
        }
        Judgement judgement = expectation.judge(views.result());
        print(views, judgement);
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
        if (json && format != Format.TEXT) {
            throw new BadInputException("--json and --format both say how to print; give one of them");
        }
        return new Expectation(norm, expected == null ? Double.NaN : expected, tolerance);
    }

    private Study plan(CaseFile file) {
        Case setup = file.read(caseOptions.parts());
        Studies studies = new Studies();
        Optional<Section> check = ConvergenceKind.firstIn(file);
        Optional<ReferenceKind> declared = check.map(ConvergenceKind::referenceOf);
        Optional<ReferenceKind> asked =
                Optional.ofNullable(reference == null && fineCells != 0 ? ReferenceKind.FINE : reference);
        // Settings may have taken the case out of reach of its exact solution, so that choice is made afresh.
        Optional<ReferenceKind> chosen = asked.or(() -> declared.filter(kind -> kind != ReferenceKind.EXACT));
        try {
            if (cflNumbers.isEmpty()) {
                List<Integer> meshes =
                        cells.isEmpty() ? check.map(ConvergenceKind::cellsOf).orElse(Studies.DEFAULT_CELLS) : cells;
                Studies.requireWithin(work.limit(), setup, meshes);
                return studies.ofMeshes(setup, chosen.orElseGet(() -> studies.bestFor(setup)), meshes, fineCells);
            }
            if (!cells.isEmpty() || fineCells != 0) {
                throw new BadInputException("--cfl keeps the mesh; choose it with --set cells=N");
            }
            return studies.ofSteps(setup, chosen.orElse(ReferenceKind.FINE), cflNumbers);
        } catch (IllegalArgumentException e) {
            throw new BadInputException((cflNumbers.isEmpty() ? "--cells: " : "--cfl: ") + e.getMessage(), e);
        }
    }

    /** A table that is meant for a file or a paper stands alone, and the sentences go to standard error. */
    private void print(StudyViews views, Judgement judgement) {
        PrintWriter out = Destinations.printer(spec.commandLine(), plot);
        if (json) {
            out.print(Json.text(views.json()));
        } else if (format == Format.TEXT) {
            out.print(Escape.line(views.heading()) + "\n\n" + tables(views, TextTable::terminal) + "\n");
        } else if (format == Format.CSV) {
            out.print(views.data().csv());
        } else {
            out.print(tables(views, format == Format.LATEX ? TextTable::latex : TextTable::markdown));
        }
        if (!json) {
            PrintWriter prose = format == Format.TEXT ? out : spec.commandLine().getErr();
            views.notes().forEach(prose::println);
            prose.println((judgement.held() ? "" : "FAILED: ") + judgement.reason());
        }
        out.flush();
    }

    private static String tables(StudyViews views, Function<TextTable, String> rendering) {
        return views.tables().stream().map(rendering).collect(joining("\n"));
    }
}
