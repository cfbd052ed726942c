package org.equipoise.verification.cases;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.equipoise.solver.Model;
import org.equipoise.solver.NumericalFlux;
import org.equipoise.solver.Reconstruction;
import org.equipoise.solver.SchemePart;
import org.equipoise.solver.TimeIntegrator;
import org.equipoise.solver.simulation.Schemes;
import org.equipoise.verification.io.BadInputException;

/** The catalogue of fluxes, reconstructions and time integrators that case files can name. Immutable. */
public final class Parts {
    private final List<SchemePart> parts;

    private Parts(List<SchemePart> parts) {
        this.parts = List.copyOf(parts);
    }

    public static Parts builtIn() {
        return new Parts(Schemes.builtInParts());
    }

    /** This catalogue and more parts, whose names must be new. */
    public Parts with(Collection<? extends SchemePart> more) {
        List<SchemePart> all = new ArrayList<>(parts);
        for (SchemePart part : more) {
            if (all.stream().anyMatch(known -> known.name().equals(part.name()))) {
                throw new BadInputException(
                        part.getClass().getName() + ": the name '" + part.name() + "' is taken; choose another");
            }
            all.add(part);
        }
        return new Parts(all);
    }

    public List<NumericalFlux> fluxes(Model model) {
        return all(NumericalFlux.class).stream()
                .filter(flux -> flux.model().equals(model.name()))
                .toList();
    }

    public List<Reconstruction> reconstructions() {
        return all(Reconstruction.class);
    }

    public List<TimeIntegrator> integrators() {
        return all(TimeIntegrator.class);
    }

    private <T> List<T> all(Class<T> type) {
        return parts.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
