package org.equipoise.verification.checks.order;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.function.Function;
import org.equipoise.solver.Balance;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;

/** {@code kind = "small-wave"}: the case's perturbation is resolved by a balanced scheme, and lost by its standard twin. */
@AutoService(CheckKind.class)
public final class SmallWaveKind extends CheckKind {
    private final Studies studies = new Studies();

    public SmallWaveKind() {
        super("small-wave", Category.LOST_BALANCE, List.of("cells", "fine_cells"));
    }

    @Override
    public boolean refines() {
        return true;
    }

    @Override
    public List<Check> read(CheckRequest request) {
        Section keys = request.keys();
        Case setup = request.setup();
        if (request.fromFamily() && setup.scheme().balanced() && setup.scheme().balance() == Balance.NONE) {
            return List.of();
        }
        if (!setup.scheme().balanced()
                || setup.problem().equals(setup.unperturbed().problem())) {
            throw keys.error("this check needs a balanced scheme, and a [[perturbation]] of a steady state");
        }
        Function<Boolean, Study> study = balanced -> keys.blaming(() -> studies.ofMeshes(
                (balanced || setup.law().isEmpty() ? setup : setup.withOwnSolver())
                        .withScheme(setup.scheme().withBalanced(balanced)),
                ReferenceKind.FINE,
                request.refined(ConvergenceKind.cellsOf(keys)),
                request.refined(ConvergenceKind.fineCellsOf(keys))));
        return List.of(new SmallWaveCheck(
                study.apply(true), study.apply(false), !request.file().madeUp("initial")));
    }
}
