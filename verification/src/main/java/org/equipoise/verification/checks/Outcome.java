package org.equipoise.verification.checks;

import java.util.Objects;

/**
 * A check and what it found: plain data, from which every report is written.
 *
 * @param seconds what the check and its runs took; a shared run counts for each check that needs it
 */
public record Outcome(CheckInfo check, Finding finding, double seconds) {
    public String id() {
        return check.id();
    }

    public Status status() {
        return finding.status();
    }

    /** What a failure means. */
    public Category category() {
        return Objects.requireNonNullElse(finding.category(), check.category());
    }

    /** Whether the check failed, and the built-in scheme in its place would not. */
    public boolean blamesItsParts() {
        return status().failsTheBuild() && category() != Category.SHARED_FAILURE;
    }

    /** What was measured and expected, where, and how to run just this check again. */
    public String explanation() {
        return finding.message() + "\nRerun: " + check.rerun();
    }

    public Outcome withFinding(Finding value) {
        return new Outcome(check, value, seconds);
    }
}
