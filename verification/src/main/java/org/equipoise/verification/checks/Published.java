package org.equipoise.verification.checks;

/**
 * The printed number that a check is about.
 *
 * @param isBound whether ours must be at or below it, and not equal to it
 * @param reason why it does not reproduce, or empty
 */
public record Published(String table, String row, String column, String printed, boolean isBound, String reason) {}
