package org.equipoise.verification.convergence;

/** What errors are measured against. */
public enum ReferenceKind {
    FINE,
    EXACT,
    MANUFACTURED
}
