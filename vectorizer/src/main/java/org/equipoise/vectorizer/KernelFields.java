package org.equipoise.vectorizer;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;

/**
 * The fields that one kernel uses. A field that it only reads is the same in every iteration. A field that it assigns
 * is scratch space: the vector loop keeps that value in a local, and never touches the field.
 */
final class KernelFields {
    private final Map<String, Operand> scratch = new HashMap<>();
    private final Set<VariableElement> assigned = new HashSet<>();
    private final Set<VariableElement> readAsUniform = new HashSet<>();

    Optional<Operand> read(Operand object, String name) {
        return find(object, name).map(field -> {
            Operand held = scratch.get(path(object, field));
            if (held != null) {
                return held;
            }
            readAsUniform.add(field);
            requireOneRole(field);
            return Operand.uniform(path(object, field), field.asType());
        });
    }

    void assign(Operand object, String name, Operand value) {
        VariableElement field = find(object, name)
                .filter(found -> found.asType().getKind() == TypeKind.DOUBLE)
                .orElseThrow(() -> new UnsupportedKernelException("an assignment to " + name));
        assigned.add(field);
        requireOneRole(field);
        scratch.put(path(object, field), value.widened());
    }

    // Such a field could carry a value from one iteration to the next, which lanes cannot do.
    private void requireOneRole(VariableElement field) {
        if (assigned.contains(field) && readAsUniform.contains(field)) {
            throw new UnsupportedKernelException("a field that is read before it is assigned, " + field);
        }
    }

    private static Optional<VariableElement> find(Operand object, String name) {
        return Optional.ofNullable(object.type()).map(TypeElement::getEnclosedElements).stream()
                .flatMap(members -> ElementFilter.fieldsIn(members).stream())
                .filter(field -> field.getSimpleName().contentEquals(name))
                .findFirst();
    }

    private static String path(Operand object, VariableElement field) {
        return (field.getModifiers().contains(Modifier.STATIC) ? field.getEnclosingElement() : object.code()) + "."
                + field;
    }
}
