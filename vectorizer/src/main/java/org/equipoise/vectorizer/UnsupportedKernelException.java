package org.equipoise.vectorizer;

/** A kernel uses Java that has no lane-by-lane form. */
final class UnsupportedKernelException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    UnsupportedKernelException(Object source) {
        super("a kernel cannot contain: " + source);
    }
}
