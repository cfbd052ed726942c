package org.equipoise.vectorizer;

/** A translated expression: Java source, and how it varies over the loop. */
record Value(Kind kind, String code) {
    enum Kind {
        /** The same in every iteration. */
        UNIFORM,
        /** The loop's index plus a uniform offset. */
        INDEX,
        VECTOR,
        MASK
    }

    static Value uniform(String code) {
        return new Value(Kind.UNIFORM, code);
    }

    boolean isUniform() {
        return kind == Kind.UNIFORM;
    }
}
