package org.equipoise.verification.assertions;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.assertj.core.api.AbstractAssert;
import org.equipoise.solver.BreakdownException;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.SchemePart;
import org.equipoise.verification.analysis.Expectation;
import org.equipoise.verification.analysis.Judgement;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.SchemeFamily;
import org.equipoise.verification.checks.Evaluator;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.balance.Drift;
import org.equipoise.verification.checks.balance.Preservation;
import org.equipoise.verification.checks.order.MeasuredStudy;
import org.equipoise.verification.checks.order.Study;
import org.equipoise.verification.checks.order.StudyRequest;
import org.equipoise.verification.checks.order.StudyRunner;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.runs.Runner;
import org.equipoise.verification.runs.WorkLimit;

/** Assertions on one problem under one scheme. Each does the runs that it needs, and fails if one breaks down. */
public final class RunAssert extends AbstractAssert<RunAssert, Scheme> {
    private final Case setup;

    RunAssert(Case setup) {
        super(setup.scheme(), RunAssert.class);
        this.setup = setup;
    }

    /** The same run with this flux, reconstruction or integrator. The scheme's other parts stay. */
    public RunAssert using(SchemePart part) {

        RunAssert changed = new RunAssert(setup.withScheme(SchemeFamily.with(actual, part)));
        changed.info.description(info.description());
        return changed;
    }

    /** No cell leaves its initial value by more than round-off, at any sampled time. */
    public RunAssert preservesItsInitialData() {
        if (setup.end() == 0) {
            throw new IllegalArgumentException("with an end time of 0 nothing can move, so this could not fail");
        }
        Finding finding = Preservation.judge(setup, run());
        return require(!finding.status().failsTheBuild(), finding.message());
    }

    /**
     * The mean error of every variable falls at this order on the finest meshes, neither slower nor faster. It is
     * measured against an exact solution where one is known, and otherwise against a fine mesh.
     *
     * @param cells the meshes from coarse to fine; with none, 64, 128, 256 and 512 cells
     */
    public RunAssert convergesAtOrder(double order, double tolerance, int... cells) {
        Study study = new StudyRequest(Arrays.stream(cells).boxed().toList(), List.of(), null, 0)
                .plan(setup, List.of(), WorkLimit.byDefault());
        MeasuredStudy result = unlessBroken(() -> StudyRunner.measure(study, Evaluator.using(Runner.DEFAULT)));
        Judgement judgement = Expectation.near(order, tolerance).judge(result.errors());
        return require(result.doubt().isEmpty(), result.doubt().orElse(""))
                .require(judgement.held(), judgement.reason());
    }

    /** Goes on with the mean over the cells of how far a variable has moved by the end, which is what tables print. */
    public ValueAssert meanDrift(String variable) {
        return new ValueAssert(new Drift(run(), variable).atEnd().mean())
                .as(
                        "%smean drift of %s in %s",
                        info.hasDescription() ? descriptionText() + ": " : "", variable, name());
    }

    private RunResult run() {
        Run run = Run.of(setup).withHistory();
        WorkLimit.byDefault().require(run);
        return unlessBroken(() -> Runner.DEFAULT.run(run));
    }

    private <T> T unlessBroken(Supplier<T> work) {
        try {
            return work.get();
        } catch (BreakdownException | StudyRunner.BrokenException e) {
            throw failure("%s: %s", name(), e.getMessage());
        }
    }

    private RunAssert require(boolean held, String reason) {
        if (!held) {
            throw failure("%s: %s", name(), reason);
        }
        return this;
    }

    private String name() {
        return setup.name() + " (" + actual + ")";
    }
}
