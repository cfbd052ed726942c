package org.equipoise.verification.checks.balance;

import java.util.List;
import org.equipoise.solver.simulation.Schemes;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.runs.Run;

/**
 * A flux loses a steady shock beyond the Mach number that it declares. The default flux must keep the same shock, which
 * shows that neither the data nor the equations are to blame.
 */
record LostShockCheck(Run losing, Run keeping) implements Check {
    /** The shock is lost once the density of some cell has changed by this share of its own size. */
    private static final double LOST = 0.01;

    static LostShockCheck of(CheckRequest request) {
        Case setup = request.setup();
        if (!Claims.exceedsMachLimit(setup)) {
            throw request.keys().error("lost", "needs a flux that declares a Mach limit, and a shock beyond it");
        }
        return new LostShockCheck(
                Run.of(setup).withHistory(),
                Run.of(setup.withScheme(setup.scheme()
                                .withFlux(Schemes.of(setup.model(), 1).flux())))
                        .withHistory());
    }

    @Override
    public String title() {
        return "loses a shock beyond its Mach limit";
    }

    @Override
    public List<Run> runs() {
        return List.of(losing, keeping);
    }

    @Override
    public Finding evaluate(Results results) {
        double moved =
                RoundOff.EPSILON * Preservation.judge(results.of(losing), 1, "").measured();
        Finding kept = Preservation.judge(keeping.setup(), results.of(keeping));
        boolean isKept = kept.status() == Status.PASSED;
        String message = Preservation.beyondMachLimit(losing.setup()) + ". A cell moved by " + Numbers.brief(moved, 3)
                + " of its size; expected at least " + Numbers.brief(LOST) + ". With "
                + keeping.setup().scheme().flux().name() + " the shock is "
                + (isKept ? "kept" : "lost too: " + kept.message());
        return Finding.of(moved >= LOST && isKept, message)
                .comparing(moved, LOST, "at least a hundredth of the cell's size")
                .with(Measurement.of("largest change", moved))
                .with(results.of(losing).last())
                .with(DriftFigure.of(
                        losing, List.of(keeping), losing.setup().model().variables(), results));
    }
}
