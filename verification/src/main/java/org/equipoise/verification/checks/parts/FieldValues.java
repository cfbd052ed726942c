package org.equipoise.verification.checks.parts;

import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads all that a part's fields hold, static ones and those of its nested classes included. */
final class FieldValues {
    private static final int DEEPEST = 6;

    private FieldValues() {}

    /** A hash of each field's contents, under a name such as "static field last". */
    static Map<String, Integer> of(Object part) {
        Map<String, Integer> values = new LinkedHashMap<>();
        Stream<Field> ofNested = Arrays.stream(part.getClass().getDeclaredClasses())
                .flatMap(nested -> fieldsOf(nested).stream())
                .filter(FieldValues::isStatic);
        Stream.concat(fieldsOf(part.getClass()).stream(), ofNested)
                .forEach(field -> values.merge(
                        (isStatic(field) ? "static field " : "field ") + field.getName(),
                        hash(read(field, part), Collections.newSetFromMap(new IdentityHashMap<>()), 0),
                        (one, other) -> 31 * one + other));
        return values;
    }

    private static int hash(@Nullable Object value, Set<Object> seen, int depth) {
        if (value instanceof Number
                || value instanceof CharSequence
                || value instanceof Boolean
                || value instanceof AtomicBoolean
                || value instanceof Character
                || value instanceof Enum) {
            return value.toString().hashCode();
        }
        if (value == null || depth > DEEPEST || !seen.add(value)) {
            return 0;
        }
        if (value.getClass().isArray() && value.getClass().getComponentType().isPrimitive()) {
            return Arrays.deepHashCode(new Object[] {value});
        }
        int hash = 1;
        for (Object inner : contents(value)) {
            hash = 31 * hash + hash(inner, seen, depth + 1);
        }
        return hash;
    }

    private static Collection<?> contents(Object value) {
        if (value instanceof Object[] array) {
            return Arrays.asList(array);
        }
        // A concurrent map is the safe way to keep a cache, and a wrong entry in it shows in the answers.
        if (value instanceof Map<?, ?> map && !(map instanceof ConcurrentHashMap)) {
            return Arrays.asList(map.keySet().toArray(), map.values().toArray());
        }
        if (value instanceof Collection<?> collection) {
            return Arrays.asList(collection.toArray());
        }
        if (value instanceof AtomicReference<?> reference) {
            return Collections.singletonList(reference.get());
        }
        return fieldsOf(value.getClass()).stream()
                .map(field -> read(field, value))
                .toList();
    }

    /** The platform's own classes are closed to reflection, and are left out. */
    private static List<Field> fieldsOf(Class<?> type) {
        return Stream.<Class<?>>iterate(
                        type, owner -> owner != null && !owner.getModule().isNamed(), Class::getSuperclass)
                .flatMap(owner -> Arrays.stream(owner.getDeclaredFields()))
                .filter(field -> !field.isSynthetic() && field.trySetAccessible())
                .toList();
    }

    private static boolean isStatic(Field field) {
        return Modifier.isStatic(field.getModifiers());
    }

    private static @Nullable Object read(Field field, Object owner) {
        try {
            return field.get(owner);
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }
}
