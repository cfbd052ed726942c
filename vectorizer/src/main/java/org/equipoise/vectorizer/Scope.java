package org.equipoise.vectorizer;

import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.util.Trees;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import javax.lang.model.util.Elements;

/** What names mean inside one method. Processors run before the compiler resolves names, so this does it. */
record Scope(Trees trees, Elements elements, TypeElement owner, String self, Map<String, Operand> locals) {
    Scope enter(TypeElement type, String receiver) {
        return new Scope(trees, elements, type, receiver, new HashMap<>());
    }

    Operand receiver() {
        return Operand.uniform(self, owner.asType());
    }

    /** The class of that name, or else the bare name, which is left for the compiler to resolve. */
    Operand className(String name) {
        return type(name)
                .map(type -> Operand.uniform(type.toString(), type.asType()))
                .orElse(Operand.uniform(name));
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
