package org.equipoise.vectorizer;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/** The statements of one vector loop, and those hoisted before it. */
final class VectorCode {
    private final StringBuilder prologue = new StringBuilder();
    private final StringBuilder body = new StringBuilder();
    private final Map<String, String> hoisted = new HashMap<>();
    private final Map<String, String> computed = new HashMap<>();
    private final Set<String> read = new HashSet<>();
    private final Set<String> written = new HashSet<>();
    private int names;

    String prologue() {
        return prologue.toString();
    }

    String body() {
        return body.toString();
    }

    /** Whether running a cell twice is the same as running it once, since no array is both read and written. */
    boolean isRepeatable() {
        return Collections.disjoint(read, written);
    }

    String hoist(String expression) {
        return hoisted.computeIfAbsent(expression, code -> declare(prologue, code));
    }

    Operand compute(Operand.Kind kind, String expression) {
        return new Operand(kind, computed.computeIfAbsent(expression, code -> declare(body, code)));
    }

    String vector(Operand value) {
        return switch (value.kind()) {
            case VECTOR -> value.code();
            case UNIFORM -> hoist("DoubleVector.broadcast(SPECIES, (double) " + value.code() + ")");
            case INDEX, MASK -> throw new UnsupportedKernelException("an index or a condition used as a number");
        };
    }

    String mask(Operand value) {
        if (value.kind() != Operand.Kind.MASK) {
            throw new UnsupportedKernelException("a condition that is the same in every cell");
        }
        return value.code();
    }

    Operand load(String array, String index) {
        read.add(ownName(array));
        return compute(Operand.Kind.VECTOR, "DoubleVector.fromArray(SPECIES, %s, %s)".formatted(hoist(array), index));
    }

    void store(Operand value, String array, String index) {
        written.add(ownName(array));
        body.append("%s.intoArray(%s, %s);\n".formatted(vector(value), hoist(array), index));
        // The store may alias any earlier load.
        computed.clear();
    }

    /** Hands the current lanes back to the scalar kernel, which must find nothing changed. */
    void leaveIf(String condition) {
        if (!written.isEmpty()) {
            throw new UnsupportedKernelException("an if after a store");
        }
        body.append("if (").append(condition).append(") break;\n");
    }

    /** The field or parameter that holds an array, since several paths may lead to it. */
    private static String ownName(String array) {
        return array.replaceAll("\\[.*", "").replaceAll(".*\\.", "");
    }

    private String declare(StringBuilder place, String expression) {
        String name = "t" + names++;
        place.append("var ").append(name).append(" = ").append(expression).append(";\n");
        return name;
    }
}
