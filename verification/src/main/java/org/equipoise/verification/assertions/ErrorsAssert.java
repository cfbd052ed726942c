package org.equipoise.verification.assertions;

import java.util.Map;
import org.assertj.core.api.AbstractAssert;
import org.equipoise.verification.analysis.Convergence;
import org.equipoise.verification.analysis.ConvergenceViews;
import org.equipoise.verification.analysis.Expectation;
import org.equipoise.verification.analysis.Judgement;
import org.equipoise.verification.analysis.Meshes;

/** Assertions on a series of errors. The order is that of the two finest meshes, never a mean. */
public final class ErrorsAssert extends AbstractAssert<ErrorsAssert, double[]> {
    private final Meshes meshes;
    private double solutionSize = 1;

    ErrorsAssert(int[] cells, double[] errors) {
        super(errors.clone(), ErrorsAssert.class);
        meshes = Meshes.ofCells(cells);
    }

    /** Errors at the round-off of a solution of this size have no order. The default is 1. */
    public ErrorsAssert ofSolutionSize(double size) {
        solutionSize = size;
        return this;
    }

    /** Too high an order fails as well as too low a one. */
    public ErrorsAssert convergeAtOrder(double order, double tolerance) {
        return require(Expectation.near(order, tolerance));
    }

    public ErrorsAssert convergeAtLeastAtOrder(double order) {
        return require(Expectation.atLeast(order));
    }

    private ErrorsAssert require(Expectation expectation) {
        Convergence errors = Convergence.ofErrors(meshes, actual, Convergence.roundOff(solutionSize));
        Judgement judgement = expectation.judge(errors);
        if (!judgement.held()) {
            throw failure(
                    "%s%n%s",
                    judgement.reason(),
                    ConvergenceViews.table(Map.of("error", errors)).terminal());
        }
        return this;
    }
}
