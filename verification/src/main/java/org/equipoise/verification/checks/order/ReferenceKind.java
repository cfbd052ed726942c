package org.equipoise.verification.checks.order;

/** What errors are measured against. */
public enum ReferenceKind {
    FINE,
    EXACT,
    MANUFACTURED
}
