package org.equipoise.verification.cases;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.solver.Averages;
import org.equipoise.solver.FiveCellReconstruction;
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
     * Every flux at orders 1 to 3, exact averages if the model has them, and every added reconstruction and
     * integrator in the default scheme of its order. Boundaries, the CFL number and the fallback stay the case's. The
     * built-in fifth order is not among them, as it needs meshes of its own.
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
            ordersFor(part)
                    .forEach(order -> schemes.add(Schemes.of(model, order).withReconstruction(part)));
        }
        for (TimeIntegrator part : parts.integrators()) {
            ordersFor(part)
                    .forEach(order -> schemes.add(Schemes.of(model, order).withIntegrator(part)));
        }
        return schemes.stream()
                .distinct()
                .map(scheme -> settings(scheme.withBalanced(this == BALANCED)))
                .toList();
    }

    /**
     * The scheme with each added part that suits its order in place of the default one. A scheme with other parts than
     * the default ones gives none.
     */
    public static List<List<Setting>> withAddedParts(Model model, Scheme scheme, Parts parts) {
        if (scheme.averages() == Averages.EXACT || !partsOf(scheme).equals(partsOf(usualFor(model, scheme)))) {
            return List.of();
        }
        Predicate<SchemePart> suits = part -> ordersFor(part).contains(scheme.order());
        return Stream.of(
                        parts.fluxes(model).stream()
                                .filter(flux -> flux.order() >= scheme.order() && scheme.order() <= 3)
                                .map(scheme::withFlux),
                        parts.reconstructions().stream().filter(suits).map(scheme::withReconstruction),
                        parts.integrators().stream().filter(suits).map(scheme::withIntegrator))
                .flatMap(schemes -> schemes)
                .filter(changed -> !addedParts(changed).isEmpty())
                .map(SchemeFamily::settings)
                .toList();
    }

    /** The same scheme, with the default parts of its order in place of the added ones. */
    public static List<Setting> twin(Model model, Scheme scheme) {
        Scheme usual = usualFor(model, scheme);
        return settings(scheme.withFlux(unlessAdded(scheme.flux(), usual.flux()))
                .withReconstruction(unlessAdded(scheme.reconstruction(), usual.reconstruction()))
                .withIntegrator(unlessAdded(scheme.integrator(), usual.integrator())));
    }

    private static <T extends SchemePart> T unlessAdded(T part, T otherwise) {
        return Parts.isAdded(part) ? otherwise : part;
    }

    /** The scheme with this part in place of its own of that kind. */
    public static Scheme with(Scheme scheme, SchemePart part) {
        if (part instanceof NumericalFlux flux) {
            return scheme.withFlux(flux);
        }
        if (part instanceof Reconstruction reconstruction) {
            return scheme.withReconstruction(reconstruction);
        }
        if (part instanceof TimeIntegrator integrator) {
            return scheme.withIntegrator(integrator);
        }
        throw new IllegalArgumentException(part + " is not a flux, a reconstruction or a time integrator");
    }

    public static List<SchemePart> partsOf(Scheme scheme) {
        return List.of(scheme.flux(), scheme.reconstruction(), scheme.integrator());
    }

    public static List<SchemePart> addedParts(Scheme scheme) {
        return partsOf(scheme).stream().filter(Parts::isAdded).toList();
    }

    /** Whether the reconstruction is a plug-in with five cells. */
    public static boolean hasAddedFiveCells(Scheme scheme) {
        return scheme.reconstruction() instanceof FiveCellReconstruction && Parts.isAdded(scheme.reconstruction());
    }

    /** The default scheme whose parts this one's take the place of. */
    public static Scheme usualFor(Model model, Scheme scheme) {
        return Schemes.of(model, SchemeReader.orderFor(scheme.order()));
    }

    /** A short, stable name: {@code balanced-2}, and then whatever parts are not the default, as in {@code standard-1-hll}. */
    public static String label(Model model, Scheme scheme) {
        List<String> usualNames = partNames(usualFor(model, scheme)).toList();
        StringBuilder label = new StringBuilder(scheme.balanced() ? "balanced-" : "standard-").append(scheme.order());
        partNames(scheme)
                .filter(name -> !usualNames.contains(name))
                .forEach(name -> label.append('-').append(name));
        return label.append(scheme.averages() == Averages.EXACT ? "-exact" : "").toString();
    }

    private static Stream<String> partNames(Scheme scheme) {
        return partsOf(scheme).stream().map(SchemePart::name);
    }

    /** The orders of the default schemes in which a reconstruction or integrator is checked. */
    private static List<Integer> ordersFor(SchemePart part) {
        if (!Parts.isAdded(part) && part.order() > 3) {
            return List.of();
        }
        if (part instanceof TimeIntegrator && part.order() > 3) {
            return part.order() == 4 ? List.of(3) : List.of(3, 5);
        }
        return List.of(SchemeReader.orderFor(part.order()));
    }

    /** The default scheme that shows most of a part. A flux shows most where no reconstruction narrows its jumps. */
    public static Scheme showing(Model model, SchemePart part) {
        int order = part instanceof TimeIntegrator && part.order() == 4 ? 3 : SchemeReader.orderFor(part.order());
        return Schemes.of(model, part instanceof NumericalFlux ? 1 : order);
    }

    private static List<Setting> settings(Scheme scheme) {
        return List.of(
                Setting.of("scheme.balanced", scheme.balanced()),
                Setting.of("scheme.flux", scheme.flux().name()),
                Setting.of("scheme.reconstruction", scheme.reconstruction().name()),
                Setting.of("scheme.integrator", scheme.integrator().name()),
                Setting.of("scheme.averages", Section.spelling(scheme.averages())));
    }
}
