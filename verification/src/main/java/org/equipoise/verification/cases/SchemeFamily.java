package org.equipoise.verification.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.solver.Averages;
import org.equipoise.solver.Model;
import org.equipoise.solver.NumericalFlux;
import org.equipoise.solver.Reconstruction;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.SchemePart;
import org.equipoise.solver.TimeIntegrator;
import org.equipoise.solver.simulation.Schemes;
import org.equipoise.verification.theory.Theories;

/** The schemes that a {@code [[check]]} can ask for by one word. They grow with the catalogue of parts. */
public enum SchemeFamily {
    BALANCED,
    STANDARD;

    /**
     * Every flux at every order that it allows, exact averages if the model has them, and every other reconstruction
     * and integrator in the default scheme of its order. Boundaries, the CFL number and the fallback stay the case's.
     */
    public List<List<Setting>> members(Model model, Parts parts) {
        List<Scheme> defaults = IntStream.rangeClosed(1, 3)
                .mapToObj(order -> Schemes.of(model, order))
                .toList();
        List<Scheme> schemes = new ArrayList<>();
        for (Scheme scheme : defaults) {
            for (NumericalFlux flux : parts.fluxes(model)) {
                if (flux.order() >= scheme.order()) {
                    schemes.add(scheme.withFlux(flux));
                }
            }
            if (Theories.of(model).schemes().hasExactAverages()) {
                schemes.add(scheme.withAverages(Averages.EXACT));
            }
        }
        for (Reconstruction part : parts.reconstructions()) {
            schemes.add(defaultFor(model, part).withReconstruction(part));
        }
        for (TimeIntegrator part : parts.integrators()) {
            schemes.add(defaultFor(model, part).withIntegrator(part));
        }
        return schemes.stream().distinct().map(this::settings).toList();
    }

    /** A short, stable name: {@code balanced-2}, and then whatever parts are not the default, as in {@code standard-1-hll}. */
    public static String label(Model model, Scheme scheme) {
        Scheme usual = Schemes.of(model, SchemeReader.orderFor(scheme.order()));
        List<String> usualNames = partNames(usual).toList();
        StringBuilder label = new StringBuilder(scheme.balanced() ? "balanced-" : "standard-").append(scheme.order());
        partNames(scheme)
                .filter(name -> !usualNames.contains(name))
                .forEach(name -> label.append('-').append(name));
        return label.append(scheme.averages() == Averages.EXACT ? "-exact" : "").toString();
    }

    private static Stream<String> partNames(Scheme scheme) {
        return Stream.of(scheme.flux(), scheme.reconstruction(), scheme.integrator())
                .map(SchemePart::name);
    }

    private static Scheme defaultFor(Model model, SchemePart part) {
        return Schemes.of(model, SchemeReader.orderFor(part.order()));
    }

    private List<Setting> settings(Scheme scheme) {
        return List.of(
                Setting.of("scheme.balanced", this == BALANCED),
                Setting.of("scheme.flux", scheme.flux().name()),
                Setting.of("scheme.reconstruction", scheme.reconstruction().name()),
                Setting.of("scheme.integrator", scheme.integrator().name()),
                Setting.of("scheme.averages", Section.spelling(scheme.averages())));
    }
}
