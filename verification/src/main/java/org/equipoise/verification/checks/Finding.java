package org.equipoise.verification.checks;

import java.util.List;
import java.util.stream.Stream;
import org.equipoise.solver.Profile;
import org.jspecify.annotations.Nullable;

/**
 * What a check found. Start with {@link #of} and add to it.
 *
 * @param category set only where it is not the kind's own
 * @param message what was measured, what was expected and where, in a sentence or two
 * @param measured the one number that the verdict turns on, or NaN
 * @param expected its expected value or its bound, or NaN
 * @param tolerance how far the two may be apart, and why
 * @param measurements every number that is worth comparing between two versions of a scheme
 */
public record Finding(
        Status status,
        @Nullable Category category,
        String message,
        double measured,
        double expected,
        String tolerance,
        List<Measurement> measurements,
        List<Curve> profile,
        @Nullable Published published,
        List<Attachment> attachments) {

    public static Finding of(boolean held, String message) {
        return of(held ? Status.PASSED : Status.FAILED, message);
    }

    public static Finding of(Status status, String message) {
        Category category = status == Status.BROKEN ? Category.BROKE_DOWN : null;
        return new Finding(
                status, category, message, Double.NaN, Double.NaN, "", List.of(), List.of(), null, List.of());
    }

    public Finding comparing(double measured, double expected, String tolerance) {
        return new Finding(
                status,
                category,
                message,
                measured,
                expected,
                tolerance,
                measurements,
                profile,
                published,
                attachments);
    }

    /** The same evidence, now a failure of the given category. */
    public Finding failing(Category category, String message) {
        return new Finding(
                Status.FAILED,
                category,
                message,
                measured,
                expected,
                tolerance,
                measurements,
                profile,
                published,
                attachments);
    }

    public Finding with(Measurement added) {
        return withMeasurements(List.of(added));
    }

    public Finding withMeasurements(List<Measurement> added) {
        List<Measurement> all =
                Stream.concat(measurements.stream(), added.stream()).toList();
        return new Finding(
                status, category, message, measured, expected, tolerance, all, profile, published, attachments);
    }

    /** Keeps a compact form of the profile. */
    public Finding with(Profile full) {
        return new Finding(
                status,
                category,
                message,
                measured,
                expected,
                tolerance,
                measurements,
                Curve.of(full),
                published,
                attachments);
    }

    public Finding with(Published cell) {
        return new Finding(
                status, category, message, measured, expected, tolerance, measurements, profile, cell, attachments);
    }

    public Finding with(Attachment added) {
        List<Attachment> all =
                Stream.concat(attachments.stream(), Stream.of(added)).toList();
        return new Finding(
                status, category, message, measured, expected, tolerance, measurements, profile, published, all);
    }
}
