package org.equipoise.verification.cases;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.equipoise.solver.Averages;
import org.equipoise.solver.Model;
import org.equipoise.solver.NumericalFlux;
import org.equipoise.solver.Reconstruction;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.TimeIntegrator;
import org.equipoise.solver.simulation.Schemes;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.theory.Theories;

/** The {@code [scheme]} table. */
public final class SchemeReader {
    public static final List<String> KEYS = List.of(
            "order",
            "balanced",
            "flux",
            "reconstruction",
            "integrator",
            "averages",
            "cfl",
            "inner_boundary",
            "outer_boundary",
            "fallback",
            Equilibrium.KEY);
    private static final int DEFAULT_ORDER = 2;

    private SchemeReader() {}

    static Scheme read(Section table, Model model, Parts parts) {
        Scheme scheme = withParts(table, model, parts);
        double cfl = table.has("cfl") ? table.number("cfl", Map.of()) : scheme.cfl();
        if (cfl <= 0) {
            throw table.error("cfl", "must be positive; the default is " + Numbers.exact(scheme.cfl()));
        }
        Averages averages = table.choice("averages", scheme.averages());
        if (averages == Averages.EXACT && !Theories.of(model).schemes().hasExactAverages()) {
            throw table.error(
                    "averages",
                    "only " + Theories.having(theory -> theory.schemes().hasExactAverages())
                            + " has exact averages; use \"quadrature\"");
        }
        return scheme.withBalanced(table.flag("balanced", scheme.balanced()))
                .withAverages(averages)
                .withCfl(cfl)
                .withBoundaries(
                        table.choice("inner_boundary", scheme.innerBoundary()),
                        table.choice("outer_boundary", scheme.outerBoundary()))
                .withFallback(table.flag("fallback", scheme.fallback()));
    }

    /** The order chooses the parts that are not named; a named reconstruction suggests the order. */
    private static Scheme withParts(Section table, Model model, Parts parts) {
        Reconstruction named = table.has("reconstruction")
                ? table.choice("reconstruction", parts.reconstructions(), Reconstruction::name)
                : null;
        int order = table.integer("order", 1, 5, named == null ? DEFAULT_ORDER : orderFor(named.order()));
        if (order == 4) {
            throw table.error("order", "expected 1, 2, 3 or 5, not 4");
        }
        Scheme scheme = Schemes.of(model, order);
        if (named != null) {
            scheme = scheme.withReconstruction(named);
        }
        if (table.has("flux")) {
            scheme = scheme.withFlux(table.choice("flux", parts.fluxes(model), NumericalFlux::name));
        }
        if (table.has("integrator")) {
            scheme = scheme.withIntegrator(table.choice("integrator", parts.integrators(), TimeIntegrator::name));
        }
        return scheme;
    }

    /** The order of the default scheme that suits a part of the given order. */
    static int orderFor(int partOrder) {
        return partOrder > 3 ? 5 : Math.max(1, partOrder);
    }

    static Map<String, String> settings(Scheme scheme) {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("scheme.order", String.valueOf(scheme.order()));
        settings.put("scheme.balanced", String.valueOf(scheme.balanced()));
        settings.put("scheme.flux", scheme.flux().name());
        settings.put("scheme.reconstruction", scheme.reconstruction().name());
        settings.put("scheme.integrator", scheme.integrator().name());
        settings.put("scheme.averages", Section.spelling(scheme.averages()));
        settings.put("scheme.cfl", Numbers.exact(scheme.cfl()));
        settings.put("scheme.inner_boundary", Section.spelling(scheme.innerBoundary()));
        settings.put("scheme.outer_boundary", Section.spelling(scheme.outerBoundary()));
        settings.put("scheme.fallback", String.valueOf(scheme.fallback()));
        return settings;
    }
}
