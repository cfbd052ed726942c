package org.equipoise.verification.checks.shocks;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.stream.IntStream;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Profile;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.OneRunCheck;
import org.equipoise.verification.checks.balance.Preservation;
import org.equipoise.verification.runs.RunResult;

/** The cells between two radii, which no wave should enter, stay put to round-off. */
@AutoService(CheckKind.class)
public final class UndisturbedKind implements CheckKind {
    @Override
    public String name() {
        return "undisturbed";
    }

    @Override
    public Category category() {
        return Category.WRONG_SOLUTION;
    }

    @Override
    public List<String> keys() {
        return List.of("from", "to");
    }

    @Override
    public List<Check> read(CheckRequest request) {
        Mesh mesh = request.setup().mesh();
        double from = request.keys().number("from", mesh.innerRadius());
        double to = request.keys().number("to", mesh.outerRadius());
        int[] cells = IntStream.range(0, mesh.cells())
                .filter(cell -> mesh.centre(cell) >= from && mesh.centre(cell) <= to)
                .toArray();
        if (cells.length == 0) {
            throw request.keys().error("no cell's centre lies between 'from' and 'to'");
        }
        return OneRunCheck.of("sends no wave upwind", request, result -> judge(request.setup(), result, cells));
    }

    private static Finding judge(Case setup, RunResult result, int[] cells) {
        List<Profile> history = result.history().stream()
                .map(profile -> changedOnlyIn(cells, result.initial(), profile))
                .toList();
        Profile last = history.get(history.size() - 1);
        return Preservation.judge(
                        setup,
                        new RunResult(
                                result.initial(),
                                last,
                                List.of(),
                                history,
                                result.steps(),
                                result.fallbacks(),
                                result.log()))
                .with(result.last());
    }

    private static Profile changedOnlyIn(int[] cells, Profile initial, Profile later) {
        double[][] conserved = new double[initial.model().variables().size()][];
        for (int variable = 0; variable < conserved.length; variable++) {
            conserved[variable] = initial.conserved(variable);
            double[] values = later.conserved(variable);
            for (int cell : cells) {
                conserved[variable][cell] = values[cell];
            }
        }
        return new Profile(initial.model(), initial.mesh(), later.time(), conserved);
    }
}
