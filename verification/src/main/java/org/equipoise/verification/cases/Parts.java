package org.equipoise.verification.cases;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.equipoise.solver.Model;
import org.equipoise.solver.NumericalFlux;
import org.equipoise.solver.Reconstruction;
import org.equipoise.solver.SchemePart;
import org.equipoise.solver.TimeIntegrator;
import org.equipoise.solver.laws.LawFlux;
import org.equipoise.solver.laws.LawModel;
import org.equipoise.solver.simulation.Schemes;
import org.equipoise.verification.io.BadInputException;

/** The catalogue of fluxes, reconstructions and time integrators that case files can name. Immutable. */
public final class Parts {
    private final List<SchemePart> parts;
    private final List<SchemePart> extras;

    private Parts(List<SchemePart> parts, List<SchemePart> extras) {
        this.parts = List.copyOf(parts);
        this.extras = List.copyOf(extras);
    }

    /** The solver's parts, and those that the class path registers with {@code ServiceLoader}. */
    public static Parts builtIn() {
        return new Parts(Schemes.builtInParts(), Schemes.extraParts()).with(Plugins.onClassPath());
    }

    /** The solver's parts without the extra ones, and this one, whatever the class path registers. */
    public static Parts ofSolverAnd(SchemePart part) {
        Parts own = new Parts(Schemes.builtInParts(), List.of());
        return own.parts.contains(part) ? own : own.with(List.of(part));
    }

    /** This catalogue and more parts, whose names must be new. One with an extra part's name takes its place. */
    public Parts with(Collection<? extends SchemePart> more) {
        return with(more, "");
    }

    /** This catalogue and the parts that a jar, or a folder of classes or jars, registers. */
    public Parts withPlugin(Path path) {
        return with(Plugins.in(path), path + ": ");
    }

    private Parts with(Collection<? extends SchemePart> more, String origin) {
        List<SchemePart> all = new ArrayList<>(parts);
        for (SchemePart part : more) {
            Optional<String> problem = PartRules.brokenBy(part)
                    .or(() -> all.stream()
                            .filter(known -> clash(known, part))
                            .findFirst()
                            .map(known -> "the name '" + part.name() + "' is taken by "
                                    + known.getClass().getName() + "; choose another"));
            if (problem.isPresent()) {
                throw new BadInputException(origin + part.getClass().getName() + ": " + problem.get());
            }
            all.add(part);
        }
        return new Parts(
                all,
                extras.stream()
                        .filter(extra -> more.stream().noneMatch(part -> clash(extra, part)))
                        .toList());
    }

    /** Fluxes of different models never meet in one case, so they may share a name. */
    private static boolean clash(SchemePart one, SchemePart other) {
        boolean apart = one instanceof NumericalFlux flux
                && other instanceof NumericalFlux another
                && !flux.model().equals(another.model());
        return !apart && one.name().equals(other.name());
    }

    /** Whether the part is one of those that are shipped only to compare with. */
    public boolean isExtra(SchemePart part) {
        return extras.contains(part);
    }

    public Parts withoutExtras() {
        return new Parts(parts, List.of());
    }

    /** Whether the part is a plug-in or an extra one. */
    public static boolean isAdded(SchemePart part) {
        return !(part instanceof LawFlux) && !Schemes.builtInParts().contains(part);
    }

    /** Whether the part is the user's own. */
    public static boolean isPlugin(SchemePart part) {
        return isAdded(part) && !Schemes.extraParts().contains(part);
    }

    public List<SchemePart> all() {
        return Stream.concat(parts.stream(), extras.stream()).toList();
    }

    public List<NumericalFlux> fluxes(Model model) {
        if (model instanceof LawModel) {
            return List.of(LawFlux.HLL, LawFlux.RUSANOV);
        }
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
        return all().stream().filter(type::isInstance).map(type::cast).toList();
    }
}
