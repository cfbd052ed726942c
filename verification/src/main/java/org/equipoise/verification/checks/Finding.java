package org.equipoise.verification.checks;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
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
 * @param highlights its numbers for the report's first screen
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
        List<Attachment> attachments,
        List<Highlight> highlights) {

    public static Finding of(boolean held, String message) {
        return of(held ? Status.PASSED : Status.FAILED, message);
    }

    public static Finding of(Status status, String message) {
        Category category = status == Status.BROKEN ? Category.BROKE_DOWN : null;
        return new Finding(
                status,
                category,
                message,
                Double.NaN,
                Double.NaN,
                "",
                List.of(),
                List.of(),
                null,
                List.of(),
                List.of());
    }

    public Finding comparing(double value, double target, String allowed) {
        return new Finding(
                status,
                category,
                message,
                value,
                target,
                allowed,
                measurements,
                profile,
                published,
                attachments,
                highlights);
    }

    /** The same evidence, now a failure of the given category. */
    public Finding failing(Category category, String message) {
        return withVerdict(Status.FAILED, category, message);
    }

    /** The same evidence, now a pass whose message is always shown. */
    public Finding asChoice(String message) {
        return withVerdict(Status.PASSED, Category.CHOICE, message);
    }

    public Finding withMessage(String text) {
        return withVerdict(status, category, text);
    }

    public Finding with(Measurement added) {
        return withMeasurements(List.of(added));
    }

    public Finding withMeasurements(List<Measurement> added) {
        return withEvidence(concat(measurements, added), profile, published, attachments);
    }

    /** Keeps a compact form of the profile. */
    public Finding with(Profile full) {
        return withEvidence(measurements, Curve.of(full), published, attachments);
    }

    public Finding with(Published cell) {
        return withEvidence(measurements, profile, cell, attachments);
    }

    public Finding with(Attachment added) {
        return withEvidence(measurements, profile, published, concat(attachments, List.of(added)));
    }

    public Finding with(Highlight added) {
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
                attachments,
                concat(highlights, List.of(added)));
    }

    public Optional<Highlight> worstHighlight() {
        return highlights.stream().max(Comparator.comparingDouble(Highlight::shortfall));
    }

    public Finding withVerdict(Status verdict, @Nullable Category cause, String text) {
        return new Finding(
                verdict,
                cause,
                text,
                measured,
                expected,
                tolerance,
                measurements,
                profile,
                published,
                attachments,
                highlights);
    }

    private Finding withEvidence(
            List<Measurement> numbers, List<Curve> curves, @Nullable Published cell, List<Attachment> files) {
        return new Finding(
                status, category, message, measured, expected, tolerance, numbers, curves, cell, files, highlights);
    }

    private static <T> List<T> concat(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
