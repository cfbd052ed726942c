package org.equipoise.verification.checks.robustness;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.solver.Profile;
import org.equipoise.verification.analysis.Convergence;
import org.equipoise.verification.analysis.Expectation;
import org.equipoise.verification.analysis.Judgement;
import org.equipoise.verification.analysis.Meshes;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.analysis.Verdict;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.runs.Run;

/** Finer and finer meshes, on which an error such as the distance between two profiles must fall at a given order. */
record Refinement(List<Case> setups) {
    private static final double TOLERANCE = 0.1;

    /** The case's own cells, and two and four times as many. */
    static Refinement of(Case setup) {
        return new Refinement(Stream.of(1, 2, 4)
                .map(factor -> setup.withCells(factor * setup.mesh().cells()))
                .toList());
    }

    /** The mean difference of the conserved variable that differs most, as a share of the solution's size. */
    static double distance(Profile one, Profile other) {
        double difference = 0;
        double size = 0;
        for (int variable = 0; variable < one.model().variables().size(); variable++) {
            difference = Math.max(
                    difference,
                    Norms.ofDifference(one.conserved(variable), other.conserved(variable), one.mesh()::relativeWidth)
                            .mean());
            size = Math.max(size, Norms.size(other.conserved(variable)));
        }
        return difference / size;
    }

    Refinement changed(UnaryOperator<Case> change) {
        return new Refinement(setups.stream().map(change).toList());
    }

    List<Run> runs() {
        return setups.stream().map(Run::of).toList();
    }

    /** @param errorOn is given the number of each mesh */
    Convergence series(IntToDoubleFunction errorOn) {
        Meshes meshes = Meshes.ofCells(
                setups.stream().mapToInt(setup -> setup.mesh().cells()).toArray());
        double[] errors = IntStream.range(0, setups.size()).mapToDouble(errorOn).toArray();
        return Convergence.ofErrors(meshes, errors, Convergence.roundOff(1));
    }

    static Finding judge(String subject, Convergence series, int order) {
        Judgement judgement = (series.verdict() == Verdict.ROUND_OFF
                        ? Expectation.ANY
                        : Expectation.atLeast(order - TOLERANCE))
                .judge(series);
        return Finding.of(judgement.held(), subject + ": " + judgement.reason())
                .comparing(series.order(), order - TOLERANCE, "at least the order less 0.1, or round-off")
                .withMeasurements(IntStream.range(0, series.meshes().count())
                        .mapToObj(mesh -> Measurement.error(
                                subject + ", " + series.meshes().describe(mesh),
                                series.given().get(mesh),
                                1))
                        .toList());
    }
}
