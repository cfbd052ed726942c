package org.equipoise.verification.assertions;

import java.nio.file.Path;
import java.util.Arrays;
import org.equipoise.solver.Problem;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.SchemePart;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.CaseLibrary;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.cases.Setting;

/**
 * The entry points. They judge by the rules of {@code equipoise verify}. What does not hold throws an {@link
 * AssertionError}; a wrong case file, setting or part throws a {@link RuntimeException} that names the cure.
 */
public final class EquipoiseAssertions {
    private EquipoiseAssertions() {}

    /** A reconstruction, flux or time integrator, to be put through the built-in checks. It need not be registered. */
    public static PartAssert assertThatPart(SchemePart part) {
        return new PartAssert(part);
    }

    /**
     * The run of a built-in case.
     *
     * @param settings as {@code --set} takes them: {@code "cells=200"}, {@code "order=3"}
     */
    public static RunAssert assertThatCase(String name, String... settings) {
        return assertThatCase(CaseLibrary.find(name), settings);
    }

    /** The run of a case file. */
    public static RunAssert assertThatCase(Path file, String... settings) {
        return assertThatCase(CaseFile.load(file), settings);
    }

    private static RunAssert assertThatCase(CaseFile file, String... settings) {
        return new RunAssert(
                file.with(Arrays.stream(settings).map(Setting::parse).toList()).read(Parts.builtIn()));
    }

    /** The run of a problem that was made in code, up to the time {@code end}. */
    public static RunAssert assertThatRun(Problem problem, Scheme scheme, double end) {
        if (!(end >= 0 && Double.isFinite(end))) {
            throw new IllegalArgumentException("the end time must be finite and not negative, but is " + end);
        }
        return new RunAssert(Case.of(problem.model().name(), problem, scheme, end));
    }

    /** The errors of any solver, on one-dimensional meshes from coarse to fine. */
    public static ErrorsAssert assertThatErrors(int[] cells, double[] errors) {
        return new ErrorsAssert(cells, errors);
    }

    /** Any number, to be set against a printed one. */
    public static ValueAssert assertThatValue(double value) {
        return new ValueAssert(value);
    }
}
