package org.equipoise.vectorizer;

import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A translated expression: Java source, and how it varies over the loop.
 *
 * @param type the class of an object, in which its fields and methods are looked up
 */
record Operand(Kind kind, String code, @Nullable TypeElement type) {
    enum Kind {
        /** The same in every iteration. */
        UNIFORM,
        /** The loop's index plus a uniform offset. */
        INDEX,
        VECTOR,
        MASK
    }

    Operand(Kind kind, String code) {
        this(kind, code, null);
    }

    static Operand uniform(String code, TypeMirror type) {
        return new Operand(
                Kind.UNIFORM, code, type instanceof DeclaredType object ? (TypeElement) object.asElement() : null);
    }

    static Operand uniform(String code) {
        return new Operand(Kind.UNIFORM, code);
    }

    /** Keeps Java's widening to double, without which a later 1 / x would divide integers. */
    Operand widened() {
        return isUniform() ? uniform("((double) " + code + ")") : this;
    }

    boolean isUniform() {
        return kind == Kind.UNIFORM;
    }
}
