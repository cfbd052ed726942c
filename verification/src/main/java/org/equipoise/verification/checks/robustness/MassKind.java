package org.equipoise.verification.checks.robustness;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.solver.reconstruction.Reconstructions;
import org.equipoise.solver.time.RungeKutta;
import org.equipoise.verification.analysis.Convergence;
import org.equipoise.verification.analysis.ConvergenceViews;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.SchemeFamily;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.plot.Figure;
import org.equipoise.verification.runs.Run;

/** {@code kind = "mass"}: what the {@linkplain MassBudget budget} misses falls at the scheme's order, or faster. */
@AutoService(CheckKind.class)
public final class MassKind extends CheckKind {
    private static final List<Integer> DEFAULT_CELLS = List.of(64, 128, 256);

    /** The shell leaves out one of this many parts of the mesh at each end, where the ghosts' errors lie. */
    private static final int PARTS = 8;

    public MassKind() {
        super("mass", Category.WRONG_SOLUTION, List.of("cells", "smooth", "below_first_order"));
    }

    @Override
    public boolean refines() {
        return true;
    }

    @Override
    public List<Check> read(CheckRequest request) {
        Section keys = request.keys();
        Case setup = request.setup();
        request.requireFlowingFluid("a mass budget");
        List<Integer> cells = keys.has("cells")
                ? keys.integers("cells", 2 * PARTS, Case.MAX_CELLS).stream()
                        .distinct()
                        .sorted()
                        .toList()
                : DEFAULT_CELLS;
        if (cells.size() < 2 || cells.stream().anyMatch(count -> count % PARTS != 0)) {
            throw keys.error("cells", "give two or more multiples of 8, so that every mesh has the same shell");
        }
        List<MassBudget> budgets = budgets(setup, request.refined(cells));
        // A five-cell limiter such as PPM clips extrema, and the defects that this leaves cancel with no order.
        boolean mayClip =
                SchemeFamily.hasAddedFiveCells(setup.scheme()) && setup.scheme().order() > 1;
        if (!keys.flag("below_first_order", mayClip)) {
            int order = keys.flag("smooth", true)
                    ? Math.min(MassBudget.ORDER, setup.scheme().order())
                    : 1;
            return List.of(Check.of(
                    "conserves mass to order " + order, runs(budgets), results -> judge(budgets, order, results)));
        }
        if (setup.scheme().order() < 2) {
            throw keys.error("below_first_order", "needs a scheme of order 2 or more");
        }
        Case firstOrder = setup.withScheme(
                setup.scheme().withReconstruction(Reconstructions.CONSTANT).withIntegrator(RungeKutta.FORWARD_EULER));
        List<MassBudget> ceilings = budgets(firstOrder, request.refined(cells));
        return List.of(Check.of(
                "loses less mass than the first-order scheme",
                Stream.concat(runs(budgets).stream(), runs(ceilings).stream()).toList(),
                results -> belowFirstOrder(judge(budgets, 1, results), judge(ceilings, 1, results))));
    }

    private static List<MassBudget> budgets(Case setup, List<Integer> cells) {
        return cells.stream()
                .map(count -> new MassBudget(setup.withCells(count), count / PARTS, count - count / PARTS))
                .toList();
    }

    private static List<Run> runs(List<MassBudget> budgets) {
        return budgets.stream().map(MassBudget::run).toList();
    }

    /** Where the defects of several jumps all but cancel, what is left has no order. It is still of size Δr or less. */
    private static Finding belowFirstOrder(Finding found, Finding ceiling) {
        double share = IntStream.range(0, found.measurements().size())
                .mapToDouble(mesh -> found.measurements().get(mesh).value()
                        / ceiling.measurements().get(mesh).value())
                .max()
                .orElseThrow();
        String message = "the mass defect, of apparent order " + Numbers.brief(found.measured(), 2) + ", is up to "
                + Numbers.brief(share, 2) + " times that at order 1; expected at most 1. At order 1, "
                + ceiling.message();
        Finding finding = Finding.of(share <= 1 && ceiling.status() == Status.PASSED, message)
                .comparing(share, 1, "at most the first-order scheme's defect, on every mesh")
                .withMeasurements(found.measurements());
        return finding.with(found.attachments().get(0));
    }

    private static Finding judge(List<MassBudget> budgets, int order, Results results) {
        List<MassBudget.Account> accounts = budgets.stream()
                .map(budget -> budget.settle(results.of(budget.run())))
                .toList();
        Refinement meshes =
                new Refinement(budgets.stream().map(MassBudget::setup).toList());
        Convergence series = meshes.series(mesh -> accounts.get(mesh).defect());
        Finding found = Refinement.judge("mass defect", series, order);
        int finest = budgets.size() - 1;
        MassBudget shell = budgets.get(finest);
        String message = found.message() + ". On " + series.meshes().describe(finest) + ", "
                + Numbers.brief(accounts.get(finest).defect(), 3) + " of the mass between r = "
                + Numbers.brief(shell.setup().mesh().face(shell.from()), 8) + " and "
                + Numbers.brief(shell.setup().mesh().face(shell.to()), 8) + " is unaccounted for, and a net "
                + Numbers.brief(accounts.get(finest).inflow(), 3) + " flowed in.";
        return found.withMessage(message)
                .with(Attachment.figure(
                        "Mass defect",
                        () -> Figure.of(ConvergenceViews.plot("Mass defect", Map.of("share of the mass", series)))));
    }
}
