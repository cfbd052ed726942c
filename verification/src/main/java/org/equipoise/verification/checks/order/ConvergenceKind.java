package org.equipoise.verification.checks.order;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.stream.Stream;
import org.equipoise.solver.FiveCellReconstruction;
import org.equipoise.solver.Scheme;
import org.equipoise.verification.analysis.Expectation;
import org.equipoise.verification.analysis.Norm;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;

/** {@code kind = "convergence"}: the order of a scheme as the mesh is refined. */
@AutoService(CheckKind.class)
public final class ConvergenceKind extends CheckKind {
    static final String NAME = "convergence";
    static final double TOLERANCE = 0.1;
    /**
     * Five cells reach round-off before the order has settled, and their nonlinear weights can make it come from above.
     * So they get a lower bound only, this far below the design order.
     */
    public static final double FIVE_CELL_SHORTFALL = 0.2;

    private final Studies studies = new Studies();

    public ConvergenceKind() {
        super(
                NAME,
                Category.LOST_ORDER,
                List.of(
                        "reference",
                        "cells",
                        "fine_cells",
                        "norm",
                        "smooth",
                        "order",
                        "tolerance",
                        "at_least",
                        "reason",
                        "only_orders"));
    }

    @Override
    public boolean refines() {
        return true;
    }

    @Override
    public List<Check> read(CheckRequest request) {
        Section keys = request.keys();
        Case setup = request.setup();
        List<Integer> wanted = keys.integers("only_orders", 1, 5);
        if (request.fromFamily()
                && !wanted.isEmpty()
                && !wanted.contains(setup.scheme().order())) {
            return List.of();
        }
        boolean smooth = keys.flag("smooth", true);
        Study study = keys.blaming(() -> studies.ofMeshes(
                setup, referenceOf(keys), refined(request, smooth), request.refined(fineCellsOf(keys))));
        Expectation expectation = expectation(keys, setup.scheme(), smooth);
        return List.of(new ConvergenceCheck("", study, expectation, keys.text("reason", ""), smooth));
    }

    /** A shock's error jitters with its place in a cell, so a refined study measures it over a wide ratio of meshes. */
    private static List<Integer> refined(CheckRequest request, boolean smooth) {
        List<Integer> cells = cellsOf(request.keys());
        if (smooth || request.doublings() == 0) {
            return request.refined(cells);
        }
        List<Integer> sorted = cells.stream().sorted().toList();
        int last = sorted.size() - 1;
        return List.of(sorted.get(Math.max(0, last - 2)), request.refined(sorted.get(last)));
    }

    public static ReferenceKind referenceOf(Section keys) {
        return keys.choice("reference", ReferenceKind.FINE);
    }

    public static List<Integer> cellsOf(Section keys) {
        return keys.has("cells") ? keys.integers("cells", Studies.FEWEST_CELLS, Case.MAX_CELLS) : Studies.DEFAULT_CELLS;
    }

    public static int fineCellsOf(Section keys) {
        return keys.integer("fine_cells", 1, Case.MAX_CELLS, 0);
    }

    private static Expectation expectation(Section keys, Scheme scheme, boolean smooth) {
        Norm norm = keys.choice("norm", Norm.MEAN);
        int designOrder = smooth ? scheme.order() : 1;
        boolean unstated = Stream.of("order", "tolerance", "at_least").noneMatch(keys::has);
        if (unstated && smooth && scheme.reconstruction() instanceof FiveCellReconstruction) {
            return Expectation.atLeast(designOrder - FIVE_CELL_SHORTFALL).in(norm);
        }
        double tolerance = keys.number("tolerance", TOLERANCE);
        double order = keys.number("order", designOrder);
        if (tolerance <= 0) {
            throw keys.error("tolerance", "must be positive");
        }
        if (keys.has("at_least") && (keys.has("order") || keys.has("tolerance"))) {
            throw keys.error("at_least", "a lower bound takes no 'order' or 'tolerance'; remove one or the other");
        }
        boolean looser = keys.number("at_least", order - tolerance) < order - TOLERANCE;
        if (looser && keys.text("reason", "").isBlank()) {
            throw keys.error("a bound more than 0.1 from the order needs a 'reason'");
        }
        return keys.has("at_least")
                ? Expectation.atLeast(keys.number("at_least")).in(norm)
                : Expectation.near(order, tolerance).in(norm);
    }
}
