package org.equipoise.solver.simulation;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.util.List;
import org.equipoise.solver.FiveCellReconstruction;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.NumericalFlux;
import org.equipoise.solver.Problem;
import org.equipoise.solver.Profile;
import org.equipoise.solver.Reconstruction;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.burgers.BurgersFlux;
import org.equipoise.solver.euler.EulerFlux;
import org.equipoise.solver.fixtures.AllSchemes;
import org.equipoise.solver.fixtures.Drift;
import org.equipoise.solver.fixtures.Flows;
import org.equipoise.solver.fixtures.Workloads;
import org.junit.jupiter.api.Test;

/** A user's part runs face by face. Disguised as one, a built-in part must give the bits of its own loops. */
class OwnPartsTest {
    private static <T> T disguised(Class<T> type, Object part) {
        return type.cast(Proxy.newProxyInstance(
                type.getClassLoader(),
                new Class<?>[] {type},
                (proxy, method, arguments) -> method.invoke(part, arguments)));
    }

    @Test
    void scalarPartsGiveTheSameBits() {
        for (Problem problem : List.of(Workloads.burgers(50), Workloads.euler(50), supersonic(1), supersonic(-1))) {
            for (Scheme scheme : AllSchemes.balancedAndStandard(problem.model())) {
                NumericalFlux flux = scheme.flux() instanceof EulerFlux
                        ? disguised(EulerFlux.class, scheme.flux())
                        : disguised(BurgersFlux.class, scheme.flux());
                Class<? extends Reconstruction> kind =
                        scheme.order() == 5 ? FiveCellReconstruction.class : Reconstruction.class;
                Scheme own = scheme.withReconstruction(disguised(kind, scheme.reconstruction()));
                // The printed flux also brings its own time step, which a disguise would lose.
                own = scheme.flux().name().equals("roe-printed") ? own : own.withFlux(flux);
                assertThat(Drift.between(solve(problem, scheme), solve(problem, own)))
                        .as("%s", scheme)
                        .isZero();
            }
        }
    }

    /** Here the built-in fluxes take the upwind state's flux, without finding the speeds. */
    private static Problem supersonic(int direction) {
        return new Problem(
                Flows.PAPER, new Mesh(3, 10, 20), r -> new double[] {2 + StrictMath.sin(r), direction * 0.8});
    }

    private static Profile solve(Problem problem, Scheme scheme) {
        Simulation simulation = Simulation.start(problem, scheme);
        simulation.advanceTo(3);
        return simulation.profile();
    }
}
