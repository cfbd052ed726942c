package org.equipoise.verification.mutants;

import static org.equipoise.solver.euler.EulerFluxes.LAX_FRIEDRICHS;
import static org.equipoise.solver.euler.EulerFluxes.ROE;
import static org.equipoise.solver.euler.EulerFluxes.ROE_PRINTED;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import org.equipoise.solver.Balance;
import org.equipoise.solver.burgers.BurgersFlux;
import org.equipoise.solver.burgers.Godunov;
import org.equipoise.solver.euler.EulerFace;
import org.equipoise.solver.euler.EulerFlux;
import org.equipoise.solver.euler.EulerState;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.Physics;
import org.equipoise.verification.mutants.AlteredRoe.Slip;

/** Faults in the numerical flux. */
final class FluxFaults {
    private FluxFaults() {}

    static List<Mutant> all() {
        return List.of(
                Mutant.replacing(
                        ROE,
                        "printed-eigenvalues",
                        "Roe's flux has the printed eigenvalues, with k^2 v in the denominator",
                        new AlteredRoe(Slip.PRINTED_EIGENVALUES),
                        "*/undisturbed/*"),
                Mutant.replacing(
                        ROE_PRINTED,
                        "printed-eigenvalues-lost",
                        "roe-printed has the right eigenvalues, and so is not the paper's flux",
                        new AlteredRoe(Slip.NO_ENTROPY_FIX),
                        "*/table-6/non-*"),
                Mutant.replacing(
                        ROE,
                        "no-entropy-fix",
                        "Roe's flux has no entropy fix",
                        new AlteredRoe(Slip.NO_ENTROPY_FIX),
                        "*expansion*"),
                Mutant.replacing(
                        ROE,
                        "entropy-fix-at-shocks",
                        "the entropy fix also acts where a shock crosses the speed of sound",
                        new AlteredRoe(Slip.FIX_AT_SHOCKS),
                        "*random-preservation*"),
                Mutant.replacing(
                        ROE,
                        "roe-average",
                        "Roe's average is the plain mean of the two velocities",
                        new AlteredRoe(Slip.ARITHMETIC_MEAN),
                        "*/undisturbed/*"),
                Mutant.replacing(
                        LAX_FRIEDRICHS,
                        "printed-dissipation",
                        "Lax-Friedrichs dissipates with dt/dr in place of dr/dt, as printed",
                        new InvertedDissipation(),
                        "*random-preservation*"),
                Mutant.replacing(
                        Godunov.INSTANCE,
                        "burgers-no-entropy-fix",
                        "Godunov's flux takes every jump for a shock",
                        new Upwind((left, right) -> left + right >= 0 ? left : right),
                        "*expansion*"),
                Mutant.replacing(
                        Godunov.INSTANCE,
                        "burgers-shock-side",
                        "Godunov's flux takes the left state at every shock",
                        new Upwind((left, right) -> left > 0 ? left : Math.min(right, 0)),
                        "*shock-order*"),
                new Mutant(
                        "shock-loses-mass",
                        "the cells beside a face see mass fluxes that differ by the square of the jump there",
                        Scopes.EULER,
                        Fault.inPhysics((physics, grid, setup) -> leakingAtJumps(physics, grid)),
                        "*riemann*"));
    }

    private record Upwind(DoubleBinaryOperator faceValue) implements BurgersFlux {
        @Override
        public String name() {
            return Godunov.INSTANCE.name();
        }

        @Override
        public Balance balance() {
            return Godunov.INSTANCE.balance();
        }

        @Override
        public double evaluate(double left, double right, double gridSpeed) {
            double v = faceValue.applyAsDouble(left, right);
            return 0.5 * (v * v - 1);
        }
    }

    private record InvertedDissipation() implements EulerFlux {
        @Override
        public String name() {
            return LAX_FRIEDRICHS.name();
        }

        @Override
        public Balance balance() {
            return LAX_FRIEDRICHS.balance();
        }

        @Override
        public void evaluate(EulerFace face) {
            EulerState left = face.left();
            EulerState right = face.right();
            double speed = 1 / face.gridSpeed();
            face.setFlux(
                    0.5 * (left.momentum() + right.momentum() - speed * (right.energy() - left.energy())),
                    0.5 * (left.momentumFlux() + right.momentumFlux() - speed * (right.momentum() - left.momentum())));
        }
    }

    /** As in a scheme that is not in conservation form: smooth flow keeps its order, and shocks move wrongly. */
    private static Physics leakingAtJumps(Physics physics, Grid grid) {
        return new WrappedPhysics(physics) {

            @Override
            public void findFluxes() {
                super.findFluxes();
                for (int face = 1; face < block.size; face++) {
                    double left = block.outerFace[0][face - 1];
                    double right = block.innerFace[0][face];
                    double lost = 0.25 * (right - left) * ((right - left) / (right + left));
                    block.source[0][face] -= grid.faces.fluxFactor[block.first + face] * lost / grid.mesh.cellWidth();
                }
            }
        };
    }
}
