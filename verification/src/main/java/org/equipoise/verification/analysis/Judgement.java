package org.equipoise.verification.analysis;

/** Whether something held, and one sentence that says why. */
public record Judgement(boolean held, String reason) {}
