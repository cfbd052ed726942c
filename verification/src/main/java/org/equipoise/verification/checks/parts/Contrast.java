package org.equipoise.verification.checks.parts;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongSupplier;
import org.equipoise.solver.Profile;
import org.equipoise.solver.Reconstruction;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.SchemePart;
import org.equipoise.solver.TimeIntegrator;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.CaseLibrary;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.cases.SchemeFamily;
import org.equipoise.verification.checks.Evaluator;
import org.equipoise.verification.checks.order.ReferenceKind;
import org.equipoise.verification.checks.order.Studies;
import org.equipoise.verification.checks.order.Study;
import org.equipoise.verification.checks.order.StudyRunner;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.io.TextTable;
import org.equipoise.verification.plot.Plot;
import org.equipoise.verification.plot.Series;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.Runner;
import org.equipoise.verification.theory.FlatLaw;
import org.equipoise.verification.theory.Theories;
import org.equipoise.verification.theory.Theory;

/** A part beside the built-in one whose place it takes, in smooth flow and at a shock. It judges nothing. */
public record Contrast(TextTable table, List<Plot> plots) {
    private static final List<Integer> SMOOTH_CELLS = List.of(32, 64, 128);
    /** For all models together. The runs are short, and the first ones time the compiler more than the part. */
    private static final long TIMING_NANOSECONDS = 500_000_000;

    private static final int FEWEST_TIMINGS = 3;

    /** Does the runs, and throws a {@link StudyRunner.BrokenException} if one breaks down. */
    public static Contrast of(SchemePart part, Evaluator evaluator) {
        List<List<String>> rows = new ArrayList<>();
        List<Plot> plots = new ArrayList<>();
        for (Theory theory : Theories.servedBy(part)) {
            compare(part, theory.schemes().flatLaws().get(0), evaluator, rows, plots);
        }
        List<String> header =
                List.of("model", "part", "smooth error", "shock error", "overshoot", "shock width", "cost");
        return new Contrast(new TextTable(header, rows), plots);
    }

    private static void compare(
            SchemePart part, FlatLaw law, Evaluator evaluator, List<List<String>> rows, List<Plot> plots) {
        Scheme usual = SchemeFamily.showing(law.model(), part);
        List<SchemePart> both = List.of(part, twinIn(usual, part));
        Case smooth = CaseLibrary.packaged(law.smoothCase()).orElseThrow().read(Parts.builtIn());
        Case shock = CaseLibrary.packaged(law.shockCase()).orElseThrow().read(Parts.builtIn());
        List<Integer> shockCells =
                List.of(shock.mesh().cells() / 2, shock.mesh().cells());
        Studies studies = new Studies();
        List<Study> planned = new ArrayList<>();
        for (SchemePart each : both) {
            Scheme scheme = SchemeFamily.with(usual, each);
            planned.add(studies.ofMeshes(smooth.withScheme(scheme), ReferenceKind.MANUFACTURED, SMOOTH_CELLS, 0));
            planned.add(studies.ofMeshes(shock.withScheme(scheme), ReferenceKind.EXACT, shockCells, 0));
        }
        var measured = StudyRunner.measure(planned, evaluator);
        double cost = costRatio(
                planned.get(1).finest(),
                planned.get(3).finest(),
                TIMING_NANOSECONDS / Theories.servedBy(part).size());

        String model = law.model().name();
        String variable = law.model().variables().get(0);
        Profile reference = measured.get(3).finest().expected();
        Plot errors = Plot.of(model + ": smooth flow", "cells", "mean error of " + variable)
                .logLog();
        Plot profiles = Plot.of(model + ": a shock", "cells from the shock", variable);
        ShockFront front = ShockFront.in(reference.values(variable));
        for (int i = 0; i < both.size(); i++) {
            String name = both.get(i).name();
            double[] byMesh = measured.get(2 * i).levels().stream()
                    .mapToDouble(level -> Norms.ofDifference(
                                    level.profile().values(variable),
                                    level.expected().values(variable))
                            .mean())
                    .toArray();
            double[] values = measured.get(2 * i + 1).finest().profile().values(variable);
            rows.add(List.of(
                    model,
                    name,
                    Numbers.scientific(byMesh[byMesh.length - 1], 3),
                    Numbers.scientific(
                            Norms.ofDifference(values, reference.values(variable))
                                    .mean(),
                            3),
                    Numbers.fixed(100 * front.overshoot(values), 1) + "%",
                    Numbers.fixed(front.width(values), 1),
                    Numbers.fixed(i == 0 ? cost : 1, 1)));
            errors = errors.with(Series.lineWithMarkers(
                    name, SMOOTH_CELLS.stream().mapToDouble(cells -> cells).toArray(), byMesh));
            profiles = profiles.with(Series.lineWithMarkers(name, front.offsets(), front.around(values)));
        }
        plots.add(errors);
        plots.add(profiles.with(Series.line("exact", front.offsets(), front.around(reference.values(variable)))
                .asReference()));
    }

    private static SchemePart twinIn(Scheme scheme, SchemePart part) {
        if (part instanceof Reconstruction) {
            return scheme.reconstruction();
        }
        return part instanceof TimeIntegrator ? scheme.integrator() : scheme.flux();
    }

    /** The two take turns, and the fastest run of each counts, so that neither pays for the compiler. */
    private static double costRatio(Case own, Case twin, long nanoseconds) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        LongSupplier clock =
                threads.isCurrentThreadCpuTimeSupported() ? threads::getCurrentThreadCpuTime : System::nanoTime;
        double[] fastest = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
        long end = clock.getAsLong() + nanoseconds;
        for (int turn = 0; turn < 2 * FEWEST_TIMINGS || clock.getAsLong() < end; turn++) {
            long start = clock.getAsLong();
            Runner.DEFAULT.run(Run.of(turn % 2 == 0 ? own : twin));
            fastest[turn % 2] = Math.min(fastest[turn % 2], (double) (clock.getAsLong() - start));
        }
        return fastest[0] / fastest[1];
    }
}
