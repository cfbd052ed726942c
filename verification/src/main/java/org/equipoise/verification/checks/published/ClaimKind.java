package org.equipoise.verification.checks.published;

import com.google.auto.service.AutoService;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;

/** One verdict on a statement that takes several experiments, which may be on other cases. */
@AutoService(CheckKind.class)
public final class ClaimKind extends CheckKind {
    public ClaimKind() {
        super("claim", Category.WRONG_SOLUTION, List.of("part"));
    }

    @Override
    public List<Check> read(CheckRequest request) {
        List<Experiment> experiments = request.keys().sections("part").stream()
                .map(part -> part.allowOnly(Experiment.KEYS, List.of("title", "case")))
                .map(part -> Experiment.read(part.text("title"), part, fileOf(part, request), request.parts()))
                .toList();
        if (experiments.isEmpty()) {
            throw request.keys().error("add a [[check.part]] for each experiment that the claim rests on");
        }
        return List.of(new ExperimentCheck("every part of the claim holds", experiments));
    }

    private static CaseFile fileOf(Section part, CheckRequest request) {
        if (!part.has("case")) {
            return request.file();
        }
        if (request.keys().has("schemes") || request.keys().has("set")) {
            throw part.error(
                    "case", "the claim's 'schemes' and 'set' do not reach another case; use the part's 'over'");
        }
        Path file = request.file().sibling(part, "case");
        if (!Files.isRegularFile(file)) {
            throw part.error("case", "there is no file '" + part.text("case") + "' beside this one");
        }
        return withSolverOf(request.file(), CaseFile.load(file));
    }

    /** A claim is about one solver, so another program that runs the claim's own case runs all its parts. */
    private static CaseFile withSolverOf(CaseFile own, CaseFile other) {
        if (!own.root().has("solver")) {
            return other;
        }
        Section solver = own.root().section("solver");
        Path holder = solver.has("file") ? own.sibling(solver, "file") : own.path();
        return other.withSolver(holder);
    }
}
