package org.equipoise.verification.mutants;

import static org.equipoise.verification.mutants.Scopes.BALANCED;
import static org.equipoise.verification.mutants.Scopes.BURGERS;
import static org.equipoise.verification.mutants.Scopes.EULER;
import static org.equipoise.verification.mutants.Scopes.GAUSS;

import java.util.List;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.Rates;
import org.equipoise.solver.method.Seams;

/** Faults in what is added to a cell. */
final class SourceFaults {
    private static final double DRIFT = 1e-12;

    private SourceFaults() {}

    @FunctionalInterface
    private interface Factor {
        double of(int variable, boolean steady, Grid grid);
    }

    static List<Mutant> all() {
        return List.of(
                new Mutant(
                        "burgers-source-sign",
                        "the Burgers source has the wrong sign",
                        BURGERS,
                        scaled((variable, steady, grid) -> -1),
                        "*/convergence/standard-*"),
                new Mutant(
                        "burgers-source-factor",
                        "the Burgers source has M in place of 2M",
                        BURGERS,
                        scaled((variable, steady, grid) -> 0.5),
                        "*/convergence/standard-*"),
                new Mutant(
                        "momentum-source-sign",
                        "Euler's momentum source has the wrong sign",
                        EULER,
                        scaled((variable, steady, grid) -> variable == 1 ? -1 : 1),
                        "*/convergence/standard-*"),
                new Mutant(
                        "mass-source-factor",
                        "Euler's mass source is a cylinder's, -A V1/r, so r^2 V0 is not conserved",
                        EULER,
                        scaled((variable, steady, grid) -> variable == 0 ? 0.5 : 1),
                        "*mass*standard*"),
                new Mutant(
                        "source-over-width",
                        "a cell without a steady state divides its source by its width, as printed",
                        BALANCED,
                        scaled((variable, steady, grid) -> steady ? 1 : 1 / grid.mesh.cellWidth()),
                        "burgers-shock-order/*"),
                new Mutant(
                        "no-gauss-correction",
                        "the third-order balanced scheme leaves out the source of the fluctuations",
                        BALANCED.and(GAUSS),
                        scaled((variable, steady, grid) -> steady ? 0 : 1),
                        "*/convergence/*"),
                new Mutant("burgers-drift", "v gains 1e-12 over a whole run", BURGERS, drift(), "*preservation*"),
                new Mutant(
                        "euler-drift",
                        "the density gains 1e-12 of itself over a whole run",
                        EULER,
                        drift(),
                        "*preservation*"));
    }

    /** The source is complete once the fluxes are found, or at order 3 once that of the nodes is added. */
    private static Fault scaled(Factor factor) {
        return Fault.inPhysics((physics, grid, setup) -> new WrappedPhysics(physics) {

            @Override
            public void findFluxes() {
                super.findFluxes();
                if (!grid.gauss()) {
                    scale();
                }
            }

            @Override
            public void addNodeSources() {
                super.addNodeSources();
                scale();
            }

            private void scale() {
                for (int variable = 0; variable < block.source.length; variable++) {
                    for (int cell = 0; cell < block.size; cell++) {
                        block.source[variable][cell] *= factor.of(variable, hasSteadyState(cell), grid);
                    }
                }
            }
        });
    }

    /** The gain is spread over the run, and the flow carries part of it out of the mesh. */
    private static Fault drift() {
        return Fault.inSeams(setup -> new Seams() {
            @Override
            public Rates rates(Rates sound, Grid grid) {
                double rate = DRIFT / setup.end();
                return (state, time, gridSpeed, demotions, rates) -> {
                    int flattened = sound.evaluate(state, time, gridSpeed, demotions, rates);
                    for (int variable = 0; variable < state.length; variable++) {
                        for (int cell = Grid.GHOSTS; cell < grid.end; cell++) {
                            rates[variable][cell] += state.length == 1 ? rate : rate * state[variable][cell];
                        }
                    }
                    return flattened;
                };
            }
        });
    }
}
