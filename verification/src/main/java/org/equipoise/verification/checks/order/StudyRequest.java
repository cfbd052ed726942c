package org.equipoise.verification.checks.order;

import java.util.List;
import java.util.Optional;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.WorkLimit;
import org.jspecify.annotations.Nullable;

/**
 * What a user asks of a study. Whatever is left open is taken from the case's first convergence check.
 *
 * @param cells the meshes; may be empty
 * @param cflNumbers empty unless the time step is to be refined, and not the mesh
 * @param fineCells those of a fine-mesh reference, or 0 for the default
 */
public record StudyRequest(
        List<Integer> cells,
        List<Double> cflNumbers,
        @Nullable ReferenceKind reference,
        int fineCells) {
    /**
     * Plans the study of a case whose file has these {@code [[check]]} tables.
     *
     * @throws IllegalArgumentException if the meshes or CFL numbers make no study
     */
    public Study plan(Case setup, List<Section> checks, WorkLimit limit) {
        Optional<Section> check = checks.stream()
                .filter(table -> table.text("kind", "").equals(ConvergenceKind.NAME))
                .findFirst();
        // Settings may have changed the case so that it has no exact solution, so that choice is made afresh.
        Optional<ReferenceKind> declared =
                check.map(ConvergenceKind::referenceOf).filter(kind -> kind != ReferenceKind.EXACT);
        Optional<ReferenceKind> chosen = Optional.ofNullable(
                        reference == null && fineCells != 0 ? ReferenceKind.FINE : reference)
                .or(() -> declared);
        Studies studies = new Studies();
        if (!cflNumbers.isEmpty()) {
            if (!cells.isEmpty() || fineCells != 0) {
                throw new BadInputException("--cfl keeps the mesh; choose it with --set cells=N");
            }
            return studies.ofSteps(setup, chosen.orElse(ReferenceKind.FINE), cflNumbers);
        }
        List<Integer> meshes =
                cells.isEmpty() ? check.map(ConvergenceKind::cellsOf).orElse(Studies.DEFAULT_CELLS) : cells;
        // The limit comes first, because even looking for an exact solution is slow if the end time is absurd.
        meshes.stream()
                .filter(count -> count >= Studies.FEWEST_CELLS && count <= Case.MAX_CELLS)
                .forEach(count -> limit.require(Run.of(setup.withCells(count))));
        return studies.ofMeshes(setup, chosen.orElseGet(() -> studies.bestFor(setup)), meshes, fineCells);
    }
}
