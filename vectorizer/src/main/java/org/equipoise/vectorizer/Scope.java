package org.equipoise.vectorizer;

import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.Trees;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** What names mean inside one method. Processors run before the compiler resolves names, so this does it. */
record Scope(Trees trees, Elements elements, TypeElement owner, String self, Map<String, Value> locals) {
    Scope enter(TypeElement type, String receiver) {
        return new Scope(trees, elements, type, receiver, new HashMap<>());
    }

    Value lookUp(String name) {
        Value local = locals.get(name);
        if (local != null) {
            return local;
        }
        return Value.uniform(field(name)
                .map(field -> (field.getModifiers().contains(Modifier.STATIC) ? owner.toString() : self) + "." + name)
                .or(() -> type(name).map(TypeElement::toString))
                .orElse(name));
    }

    /** The class on which {@code name.method()} is called, where the name is a field or a class. */
    TypeElement receiverType(String name) {
        return field(name)
                .map(field -> (TypeElement) ((DeclaredType) field.asType()).asElement())
                .or(() -> type(name))
                .orElseThrow(() -> new UnsupportedKernelException("a call on " + name));
    }

    MethodTree method(String name, int parameters) {
        return ElementFilter.methodsIn(owner.getEnclosedElements()).stream()
                .filter(method -> method.getSimpleName().contentEquals(name))
                .filter(method -> method.getParameters().size() == parameters)
                .flatMap(method -> Stream.ofNullable(trees.getTree(method)))
                .filter(tree -> tree.getBody() != null)
                .reduce((first, second) -> {
                    throw new UnsupportedKernelException("the overloaded call " + name);
                })
                .orElseThrow(() -> new UnsupportedKernelException("a call without source, " + owner + "." + name));
    }

    private Optional<VariableElement> field(String name) {
        return ElementFilter.fieldsIn(owner.getEnclosedElements()).stream()
                .filter(field -> field.getSimpleName().contentEquals(name))
                .findFirst();
    }

    private Optional<TypeElement> type(String name) {
        Stream<String> imported = trees.getPath(owner).getCompilationUnit().getImports().stream()
                .map(ImportTree::getQualifiedIdentifier)
                .map(Object::toString)
                .filter(qualified -> qualified.endsWith("." + name));
        return Stream.concat(imported, Stream.of(elements.getPackageOf(owner) + "." + name))
                .flatMap(qualified -> Stream.ofNullable(elements.getTypeElement(qualified)))
                .findFirst();
    }
}
