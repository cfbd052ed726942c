package org.equipoise.vectorizer;

import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import javax.annotation.processing.AbstractProcessor;
import javax.annotation.processing.RoundEnvironment;
import javax.annotation.processing.SupportedAnnotationTypes;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.util.ElementFilter;
import javax.tools.Diagnostic;

/** For each class {@code X} with kernels, writes {@code XLoops}, which runs them over a range of indices. */
@SupportedAnnotationTypes("org.equipoise.solver.internal.Kernel")
public final class KernelProcessor extends AbstractProcessor {
    @Override
    public SourceVersion getSupportedSourceVersion() {
        return SourceVersion.latestSupported();
    }

    @Override
    public boolean process(Set<? extends TypeElement> annotations, RoundEnvironment round) {
        Map<TypeElement, LoopsSource> sources = new LinkedHashMap<>();
        for (TypeElement annotation : annotations) {
            for (ExecutableElement kernel : ElementFilter.methodsIn(round.getElementsAnnotatedWith(annotation))) {
                if (kernel.getEnclosingElement() instanceof TypeElement owner) {
                    translate(owner, kernel, sources.computeIfAbsent(owner, unused -> new LoopsSource()));
                }
            }
        }
        sources.forEach(this::write);
        return false;
    }

    private void translate(TypeElement owner, ExecutableElement kernel, LoopsSource source) {
        Trees trees = Trees.instance(processingEnv);
        Scope scope = new Scope(trees, processingEnv.getElementUtils(), owner, "self", new HashMap<>());
        VectorCode code = new VectorCode();
        try {
            Signature signature = Signature.of(kernel);
            Operand result = new Translator(code, new KernelFields(), scope)
                    .inline(
                            scope.method(
                                    signature.name(), kernel.getParameters().size()),
                            signature.values());
            if (kernel.getReturnType().getKind() == TypeKind.VOID) {
                source.addPass(signature, code);
            } else {
                source.addMaximum(signature, code, code.vector(result));
            }
        } catch (UnsupportedKernelException e) {
            processingEnv.getMessager().printMessage(Diagnostic.Kind.ERROR, e.getMessage(), kernel);
        }
    }

    private void write(TypeElement owner, LoopsSource source) {
        String packageName = processingEnv.getElementUtils().getPackageOf(owner).toString();
        try (Writer file = processingEnv
                .getFiler()
                .createSourceFile(owner + "Loops", owner)
                .openWriter()) {
            file.write(source.text(packageName, owner.getSimpleName().toString()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
