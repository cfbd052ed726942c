package org.equipoise.verification.checks.shocks;

import com.google.auto.service.AutoService;
import java.util.List;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Profile;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.balance.Preservation;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.runs.measures.Window;

/** The cells between two radii, which no wave should enter, stay put to round-off. */
@AutoService(CheckKind.class)
public final class UndisturbedKind extends CheckKind {
    public UndisturbedKind() {
        super("undisturbed", Category.WRONG_SOLUTION, List.of("from", "to"));
    }

    @Override
    public List<Check> read(CheckRequest request) {
        Mesh mesh = request.setup().mesh();
        double from = request.keys().number("from", mesh.innerRadius());
        double to = request.keys().number("to", mesh.outerRadius());
        int[] cells = new Window(from, to).cells(mesh).toArray();
        if (cells.length == 0) {
            throw request.keys().error("no cell's centre lies between 'from' and 'to'");
        }
        return List.of(Check.ofRun(
                "sends no wave upwind", request.sampledRun(), result -> judge(request.setup(), result, cells)));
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
