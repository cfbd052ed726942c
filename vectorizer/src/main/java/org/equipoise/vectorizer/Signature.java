package org.equipoise.vectorizer;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/**
 * A kernel's name and parameters. Those after the index are numbered, so that none clashes with a name in the loop.
 *
 * @param parameters their declarations, each after a comma
 * @param arguments their names, each after a comma
 * @param values what the kernel is called with, the index first
 */
record Signature(String name, String parameters, String arguments, List<Operand> values) {
    static Signature of(ExecutableElement kernel) {
        List<? extends VariableElement> declared = kernel.getParameters();
        if (declared.isEmpty() || declared.get(0).asType().getKind() != TypeKind.INT) {
            throw new UnsupportedKernelException("parameters that do not start with an int index");
        }
        StringBuilder parameters = new StringBuilder();
        StringBuilder arguments = new StringBuilder();
        List<Operand> values = new ArrayList<>(List.of(new Operand(Operand.Kind.INDEX, "i")));
        for (VariableElement parameter : declared.subList(1, declared.size())) {
            String name = "p" + values.size();
            parameters.append(", ").append(parameter.asType()).append(' ').append(name);
            arguments.append(", ").append(name);
            values.add(Operand.uniform(name, parameter.asType()));
        }
        return new Signature(kernel.getSimpleName().toString(), parameters.toString(), arguments.toString(), values);
    }
}
