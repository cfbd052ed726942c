package org.equipoise.verification.checks;

/** A check that has its place in a plan. */
public record PlannedCheck(CheckInfo info, Check check) {
    public String id() {
        return info.id();
    }
}
