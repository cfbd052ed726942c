package org.equipoise.verification.checks.flow;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.equipoise.solver.euler.Euler;
import org.equipoise.verification.analysis.Convergence;
import org.equipoise.verification.analysis.ConvergenceViews;
import org.equipoise.verification.analysis.Judgement;
import org.equipoise.verification.analysis.Meshes;
import org.equipoise.verification.analysis.Verdict;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.plot.Figure;
import org.equipoise.verification.runs.Run;

/** {@code kind = "mass"}: what the {@linkplain MassBudget budget} misses falls at the scheme's order, or faster. */
@AutoService(CheckKind.class)
public final class MassKind implements CheckKind {
    private static final List<Integer> DEFAULT_CELLS = List.of(64, 128, 256);
    private static final double TOLERANCE = 0.1;

    /** The shell leaves out one of this many parts of the mesh at each end, where the ghosts' errors lie. */
    private static final int PARTS = 8;

    @Override
    public String name() {
        return "mass";
    }

    @Override
    public Category category() {
        return Category.WRONG_SOLUTION;
    }

    @Override
    public List<String> keys() {
        return List.of("cells", "smooth");
    }

    @Override
    public List<Check> read(CheckRequest request) {
        Section keys = request.keys();
        Case setup = request.setup();
        if (!(setup.model() instanceof Euler) || setup.end() == 0) {
            throw keys.error("a mass budget needs the Euler model, and a time.end above 0");
        }
        List<Integer> cells = keys.has("cells")
                ? keys.integers("cells", 2 * PARTS, Case.MAX_CELLS).stream()
                        .distinct()
                        .sorted()
                        .toList()
                : DEFAULT_CELLS;
        if (cells.size() < 2 || cells.stream().anyMatch(count -> count % PARTS != 0)) {
            throw keys.error("cells", "give two or more multiples of 8, so that every mesh has the same shell");
        }
        List<MassBudget> budgets = cells.stream()
                .map(count -> new MassBudget(setup.withCells(count), count / PARTS, count - count / PARTS))
                .toList();
        return List.of(new Conservation(
                budgets, keys.flag("smooth", true) ? setup.scheme().order() : 1));
    }

    private record Conservation(List<MassBudget> budgets, int order) implements Check {
        @Override
        public String title() {
            return "conserves mass to order " + order;
        }

        @Override
        public List<Run> runs() {
            return budgets.stream().map(MassBudget::run).toList();
        }

        @Override
        public Finding evaluate(Results results) {
            List<MassBudget.Account> accounts = budgets.stream()
                    .map(budget -> budget.settle(results.of(budget.run())))
                    .toList();
            Meshes meshes = Meshes.ofCells(budgets.stream()
                    .mapToInt(budget -> budget.setup().mesh().cells())
                    .toArray());
            double[] defects =
                    accounts.stream().mapToDouble(MassBudget.Account::defect).toArray();
            Convergence series = Convergence.ofErrors(meshes, defects, Convergence.roundOff(1));
            Judgement judgement =
                    series.verdict() == Verdict.ROUND_OFF ? series.judge() : series.judgeAtLeast(order - TOLERANCE);
            int finest = defects.length - 1;
            MassBudget shell = budgets.get(finest);
            String message = "mass defect: " + judgement.reason() + ". On " + meshes.describe(finest) + ", "
                    + Numbers.brief(defects[finest], 3) + " of the mass between r = "
                    + Numbers.brief(shell.setup().mesh().face(shell.from()), 8) + " and "
                    + Numbers.brief(shell.setup().mesh().face(shell.to()), 8) + " is unaccounted for, and a net "
                    + Numbers.brief(accounts.get(finest).inflow(), 3) + " flowed in.";
            return Finding.of(judgement.held(), message)
                    .comparing(series.order(), order - TOLERANCE, "at least the order less 0.1, or round-off")
                    .withMeasurements(IntStream.range(0, defects.length)
                            .mapToObj(i -> Measurement.error("mass defect, " + meshes.describe(i), defects[i], 1))
                            .toList())
                    .with(Attachment.figure(
                            "Mass defect",
                            () -> Figure.of(
                                    ConvergenceViews.plot("Mass defect", Map.of("share of the mass", series)))));
        }
    }
}
