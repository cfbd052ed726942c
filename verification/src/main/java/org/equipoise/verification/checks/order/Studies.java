package org.equipoise.verification.checks.order;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.equipoise.verification.analysis.Meshes;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.theory.numerics.Require;

/** Plans studies. Those of one problem share its exact or manufactured solution, whatever their schemes. */
public final class Studies {
    public static final List<Integer> DEFAULT_CELLS = List.of(64, 128, 256, 512);
    static final int FEWEST_CELLS = 4;

    private static final int FINER_MESH = 4;
    private static final int SHORTER_STEP = 32;

    private final Map<Object, ExactReference> exact = new ConcurrentHashMap<>();
    private final Map<Object, ManufacturedReference> manufactured = new ConcurrentHashMap<>();

    /** An exact solution if one is known, and a fine mesh if not. */
    public ReferenceKind bestFor(Case setup) {
        return exact(setup).exists() ? ReferenceKind.EXACT : ReferenceKind.FINE;
    }

    /**
     * Refines the mesh at a constant CFL number.
     *
     * @param fineCells those of a fine-mesh reference, or 0 for four times the finest mesh
     * @throws IllegalArgumentException if the meshes make no study. The caller adds the flag or key to blame.
     */
    public Study ofMeshes(Case setup, ReferenceKind kind, List<Integer> cells, int fineCells) {
        List<Integer> sorted = cells.stream().sorted().toList();
        Require.that(
                sorted.size() >= 2 && sorted.stream().distinct().count() == sorted.size(),
                "give two or more different cell counts");
        int finest = sorted.get(sorted.size() - 1);
        Require.that(
                sorted.get(0) >= FEWEST_CELLS && finest <= Case.MAX_CELLS, "cell counts must be from 4 to 10 million");
        Require.that(fineCells == 0 || kind == ReferenceKind.FINE, "only the reference 'fine' has cells of its own");
        Case studied = prepare(setup, kind);
        Reference reference = switch (kind) {
            case EXACT -> exact(setup);
            case MANUFACTURED -> manufactured(setup);
            case FINE -> fineMesh(setup, finest, fineCells == 0 ? FINER_MESH * finest : fineCells);
        };
        return new Study(
                sorted.stream().map(studied::withCells).toList(),
                Meshes.ofCells(sorted.stream().mapToInt(Integer::intValue).toArray()),
                reference);
    }

    /** Shortens the time step on the case's own mesh, which shows the order of the time integrator alone. */
    public Study ofSteps(Case setup, ReferenceKind kind, List<Double> cflNumbers) {
        List<Double> sorted =
                cflNumbers.stream().sorted(Comparator.reverseOrder()).toList();
        Require.that(
                sorted.size() >= 2
                        && sorted.stream().distinct().count() == sorted.size()
                        && sorted.stream().allMatch(cfl -> cfl > 0 && Double.isFinite(cfl)),
                "give two or more different, positive CFL numbers");
        Require.that(kind != ReferenceKind.EXACT, "against an exact solution the mesh's error hides the time step's");
        Case studied = prepare(setup, kind);
        return new Study(
                sorted.stream()
                        .map(cfl -> studied.withScheme(studied.scheme().withCfl(cfl)))
                        .toList(),
                Meshes.ofSpacings(
                        sorted.stream().mapToDouble(Double::doubleValue).toArray()),
                FinerRuns.withSteps(studied, sorted.get(sorted.size() - 1) / SHORTER_STEP));
    }

    private static Reference fineMesh(Case setup, int finest, int cells) {
        Require.that(
                cells > finest && cells >= 4 * FEWEST_CELLS && cells <= Case.MAX_CELLS,
                "the fine mesh needs more cells than the study's finest, and from 16 to 10 million, not " + cells);
        return FinerRuns.onMesh(setup, cells);
    }

    private Case prepare(Case setup, ReferenceKind kind) {
        if (setup.end() == 0) {
            throw new BadInputException(setup.name() + ": time.end is 0, so there is no error to measure");
        }
        return kind == ReferenceKind.MANUFACTURED ? manufactured(setup).applyTo(setup) : setup;
    }

    private ExactReference exact(Case setup) {
        return exact.computeIfAbsent(key(setup), key -> new ExactReference(setup));
    }

    private ManufacturedReference manufactured(Case setup) {
        return manufactured.computeIfAbsent(key(setup), key -> new ManufacturedReference(setup));
    }

    private static Object key(Case setup) {
        return List.of(setup.name(), setup.problem(), setup.end());
    }
}
