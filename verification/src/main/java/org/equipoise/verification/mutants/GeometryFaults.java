package org.equipoise.verification.mutants;

import static org.equipoise.verification.mutants.Scopes.ANY;
import static org.equipoise.verification.mutants.Scopes.BALANCED;
import static org.equipoise.verification.mutants.Scopes.EULER;
import static org.equipoise.verification.mutants.Scopes.GAUSS;

import java.util.List;
import org.equipoise.solver.Averages;
import org.equipoise.solver.method.Discretizable;
import org.equipoise.solver.method.Ghosts;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.Physics;
import org.equipoise.solver.method.Points;
import org.equipoise.solver.method.Seams;
import org.equipoise.verification.cases.Case;

/** Faults in where things are evaluated. */
final class GeometryFaults {
    private GeometryFaults() {}

    static List<Mutant> all() {
        return List.of(
                new Mutant(
                        "flux-lapse-at-centre",
                        "a face's flux takes the lapse at the centre of the cell beyond it",
                        ANY,
                        Fault.inPhysics(GeometryFaults::withFluxLapseAtCentres),
                        "*/convergence/*-2"),
                new Mutant(
                        "source-lapse-at-face",
                        "Euler's source takes the lapse at the cell's outer face",
                        EULER,
                        Fault.inGrid(GeometryFaults::withSourceLapseAtFaces),
                        "*/convergence/standard-2"),
                new Mutant(
                        "gauss-node",
                        "the Gauss nodes are at 1/3 of the half-width, not 1/sqrt(3)",
                        GAUSS,
                        Fault.inGrid(grid -> grid.withNodeOffset(1.0 / 6)),
                        "*/convergence/*"),
                new Mutant(
                        "inexact-averages",
                        "the scheme for exact averages fits its steady states by quadrature",
                        BALANCED.and(setup -> setup.scheme().averages() == Averages.EXACT),
                        Fault.inPhysics((physics, grid, setup) -> physicsOnNewGrid(grid, Averages.QUADRATURE, setup)),
                        "*preservation*"),
                new Mutant(
                        "inner-ghost-off-by-one",
                        "each inner ghost holds the value of the next cell out",
                        ANY,
                        shiftedGhosts(true),
                        "*preservation*"),
                new Mutant(
                        "outer-ghost-off-by-one",
                        "each outer ghost holds the value of the next cell in",
                        ANY,
                        shiftedGhosts(false),
                        "*preservation*"));
    }

    /** The physics gets a sound grid of its own, so that only the difference of the fluxes sees the wrong lapse. */
    private static Physics withFluxLapseAtCentres(Physics physics, Grid grid, Case setup) {
        for (int face = 0; face < grid.faces.fluxFactor.length; face++) {
            grid.faces.fluxFactor[face] =
                    grid.faces.fluxFactor[face] > 0 ? grid.centres.fluxFactor[face] : grid.faces.fluxFactor[face];
        }
        return physicsOnNewGrid(grid, grid.averages, setup);
    }

    private static Physics physicsOnNewGrid(Grid grid, Averages averages, Case setup) {
        Grid own = new Grid(grid.mesh, grid.geometry, setup.scheme().withAverages(averages));
        return Discretizable.of(setup.model())
                .physics(own, grid.sampling, setup.scheme().flux());
    }

    private static Grid withSourceLapseAtFaces(Grid grid) {
        for (Points nodes : List.of(grid.innerNodes, grid.outerNodes)) {
            System.arraycopy(grid.faces.fluxFactor, 1, nodes.fluxFactor, 0, nodes.fluxFactor.length - 1);
        }
        return grid;
    }

    private static Fault shiftedGhosts(boolean inner) {
        return Fault.inSeams(setup -> new Seams() {
            @Override
            public Ghosts ghosts(Ghosts sound, Grid grid) {
                return state -> {
                    sound.fill(state);
                    for (double[] values : state) {
                        System.arraycopy(values, inner ? 1 : grid.end - 1, values, inner ? 0 : grid.end, Grid.GHOSTS);
                    }
                };
            }
        });
    }
}
