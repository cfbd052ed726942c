package org.equipoise.verification.checks.order;

import com.google.auto.service.AutoService;
import java.util.List;
import org.equipoise.solver.TimeIntegrator;
import org.equipoise.solver.time.RungeKutta;
import org.equipoise.verification.analysis.Expectation;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;

/** {@code kind = "time-order"}: every known time integrator shows its declared order on the case's own mesh. */
@AutoService(CheckKind.class)
public final class TimeOrderKind extends CheckKind {
    private static final List<Double> DEFAULT_CFL_NUMBERS = List.of(0.4, 0.2, 0.1, 0.05);
    private static final int HIGHEST_ORDER_OF_SCHEMES = 3;

    private final Studies studies = new Studies();

    public TimeOrderKind() {
        super("time-order", Category.LOST_ORDER, List.of("reference", "cfl"));
    }

    @Override
    public List<Check> read(CheckRequest request) {
        // Like the families of schemes, a user's case gets the built-in fifth order only if it asks for it.
        boolean fifth = request.file().isBuiltIn()
                || request.setup().scheme().integrator().equals(RungeKutta.RK5);
        return request.parts().integrators().stream()
                .filter(integrator -> fifth || !integrator.equals(RungeKutta.RK5))
                .map(integrator -> check(request.keys(), request.setup(), integrator))
                .toList();
    }

    private Check check(Section keys, Case setup, TimeIntegrator integrator) {
        Study study = keys.blaming(() -> studies.ofSteps(
                setup.withScheme(setup.scheme().withIntegrator(integrator)),
                ConvergenceKind.referenceOf(keys),
                keys.has("cfl") ? keys.numbers("cfl") : DEFAULT_CFL_NUMBERS));
        Expectation expectation = Expectation.near(integrator.order(), ConvergenceKind.TOLERANCE);
        ConvergenceCheck check = new ConvergenceCheck(integrator.name(), study, expectation, "", true);
        return integrator.order() > HIGHEST_ORDER_OF_SCHEMES ? new HighOrderCheck(check) : check;
    }
}
