package org.equipoise.verification.cli;

import com.google.auto.service.AutoService;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.equipoise.verification.analysis.Expectation;
import org.equipoise.verification.analysis.Judgement;
import org.equipoise.verification.analysis.Norm;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.Setting;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.checks.order.MeasuredStudy;
import org.equipoise.verification.checks.order.NamedStudy;
import org.equipoise.verification.checks.order.ReferenceKind;
import org.equipoise.verification.checks.order.Study;
import org.equipoise.verification.checks.order.StudyRequest;
import org.equipoise.verification.checks.order.StudyRunner;
import org.equipoise.verification.checks.order.StudySet;
import org.equipoise.verification.checks.order.StudyViews;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Escape;
import org.equipoise.verification.io.OutputPaths;
import org.equipoise.verification.plot.Figure;
import org.equipoise.verification.sweep.Sweep;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code equipoise converge}. */
@AutoService(Subcommand.class)
@Command(
        name = "converge",
        sortOptions = false,
        description = "Run a case on finer and finer meshes, and measure its errors and its order.")
public final class ConvergeCommand extends Subcommand {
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
            names = "--over",
            paramLabel = "KEY=V1,V2",
            description =
                    "Put several schemes in one table and plot, as in order=1,2,3. Repeat it for every combination.")
    private List<String> over = new ArrayList<>();

    @Option(
            names = "--reference",
            paramLabel = "KIND",
            description = "fine, exact or manufactured. Default: that of the case's convergence check, or else exact"
                    + " where a solution is known.")
    private @Nullable ReferenceKind reference;

    @Option(names = "--fine-cells", paramLabel = "N", description = "The fine mesh. Default: 4 times the finest.")
    private int fineCells;

    @Option(
            names = "--expect",
            split = ",",
            paramLabel = "P",
            description = "Fail unless every variable has this order. With --over, one for all or one for each.")
    private List<Double> expected = new ArrayList<>();

    @Option(names = "--tolerance", paramLabel = "X", description = "How far from P. Default: ${DEFAULT-VALUE}.")
    private double tolerance = Expectation.DEFAULT_TOLERANCE;

    @Option(names = "--norm", paramLabel = "NORM", description = "The error to judge: mean (default), l2 or max.")
    private Norm norm = Norm.MEAN;

    @Mixin
    private FormatOptions printing;

    @Option(names = "--plot", paramLabel = "FILE.svg", description = "Plot the errors against resolution and cost.")
    private @Nullable Path plot;

    @Option(names = "--out", paramLabel = "DIR", description = "Also write the report, as verify does.")
    private @Nullable Path out;

    @Override
    public Integer call() {
        List<Expectation> expectations = expectations();
        CaseFile file = caseOptions.file();
        if (plot != null) {
            OutputPaths.requireWritable(plot, List.of(file.path()));
        }
        List<NamedStudy> studies = NamedStudy.of(Sweep.choices(over), expectations, settings -> plan(file, settings));
        // An exact solution that does not exist is refused before anything runs.
        studies.forEach(named -> named.study().reference().description());
        CommandReport report = new CommandReport(spec, out);

        List<MeasuredStudy> results;
        try {
            List<Study> all = studies.stream().map(NamedStudy::study).toList();
            results = withProgress(
                    "Refining",
                    progress -> StudyRunner.measure(all, work.evaluator().withProgress(progress)));
        } catch (StudyRunner.BrokenException e) {
            complain(String.valueOf(e.getMessage()));
            Finding broken = Finding.of(Status.BROKEN, String.valueOf(e.getMessage()));
            report.write(rerun -> studies.stream()
                    .map(named -> new Outcome(named.describe(rerun), broken, 0))
                    .toList());
            return FAILED;
        }
        Map<String, StudyViews> views = new LinkedHashMap<>();
        studies.forEach(
                named -> views.put(named.name(), new StudyViews(results.get(views.size()), named.expectation())));
        StudySet set = new StudySet(views);
        boolean held = show(set);
        report.write(rerun -> IntStream.range(0, studies.size())
                .mapToObj(i -> {
                    Finding finding = studies.get(i).finding(results.get(i));
                    return new Outcome(
                            studies.get(i).describe(rerun),
                            over.isEmpty() ? finding : finding.with(Attachment.figure("All studies", set::figure)),
                            0);
                })
                .toList());
        return status(held);
    }

    /** Prints and plots the studies, and tells whether all held. */
    private boolean show(StudySet set) {
        StudyViews first = set.studies().values().iterator().next();
        List<String> lines = new ArrayList<>(over.isEmpty() ? first.notes() : List.of());
        List<String> warnings = new ArrayList<>();
        boolean held = true;
        for (Map.Entry<String, StudyViews> entry : set.studies().entrySet()) {
            String name = over.isEmpty() ? "" : entry.getKey() + ": ";
            MeasuredStudy result = entry.getValue().result();
            Judgement judgement = entry.getValue().expectation().judge(result.errors());
            held &= judgement.held();
            lines.add((judgement.held() ? "" : "FAILED: ") + name + judgement.reason());
            result.doubt().ifPresent(doubt -> warnings.add(name + doubt));
        }
        String verdicts = String.join("\n", lines);
        printing.print(
                spec.commandLine(),
                plot,
                over.isEmpty()
                        ? new FormatOptions.Printout(
                                first.heading(), first.tables(), first.data(), verdicts, first.json())
                        : new FormatOptions.Printout(set.heading(), set.tables(), set.data(), verdicts, set.json()));
        for (String warning : warnings) {
            stderr().println("warning: " + Escape.line(warning) + (cflNumbers.isEmpty() ? "; raise --fine-cells" : ""));
        }
        if (plot != null) {
            Figure figure = over.isEmpty() ? first.figure() : set.figure();
            Destinations.write(spec.commandLine(), plot, writer -> writer.write(figure.svg()));
        }
        return held;
    }

    private List<Expectation> expectations() {
        if (!expected.stream().allMatch(Double::isFinite) || !(tolerance > 0 && Double.isFinite(tolerance))) {
            throw new BadInputException("--expect takes a finite number, and --tolerance a positive one");
        }
        if (printing.json && printing.format != FormatOptions.Format.TEXT) {
            throw new BadInputException("--json and --format both say how to print; give one of them");
        }
        return expected.isEmpty()
                ? List.of(Expectation.ANY.in(norm))
                : expected.stream()
                        .map(order -> Expectation.near(order, tolerance).in(norm))
                        .toList();
    }

    private Study plan(CaseFile file, List<Setting> choice) {
        Case setup = choice.isEmpty()
                ? file.read(caseOptions.parts())
                : Sweep.asOver(() -> file.with(choice).read(caseOptions.parts()));
        try {
            return new StudyRequest(cells, cflNumbers, reference, fineCells).plan(setup, file.checks(), work.limit());
        } catch (IllegalArgumentException e) {
            throw new BadInputException((cflNumbers.isEmpty() ? "--cells: " : "--cfl: ") + e.getMessage(), e);
        }
    }
}
