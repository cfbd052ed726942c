package org.equipoise.solver;

import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;

/** How a problem is solved. Immutable, and equal to any scheme with equal parts and settings. */
public final class Scheme {
    private NumericalFlux flux;
    private Reconstruction reconstruction;
    private TimeIntegrator integrator;
    private boolean balanced = true;
    private Averages averages = Averages.QUADRATURE;
    private double cfl = 0.5;
    private Boundary innerBoundary = Boundary.STEADY;
    private Boundary outerBoundary = Boundary.STEADY;
    private boolean fallback = true;

    private Scheme(NumericalFlux flux, Reconstruction reconstruction, TimeIntegrator integrator) {
        this.flux = flux;
        this.reconstruction = reconstruction;
        this.integrator = integrator;
    }

    /** A balanced scheme with quadrature averages, CFL number 0.5, steady boundaries and the fallback on. */
    public static Scheme of(NumericalFlux flux, Reconstruction reconstruction, TimeIntegrator integrator) {
        return new Scheme(flux, reconstruction, integrator);
    }

    public NumericalFlux flux() {
        return flux;
    }

    public Reconstruction reconstruction() {
        return reconstruction;
    }

    public TimeIntegrator integrator() {
        return integrator;
    }

    /** Whether cells are reconstructed around their own steady states. */
    public boolean balanced() {
        return balanced;
    }

    public Averages averages() {
        return averages;
    }

    public double cfl() {
        return cfl;
    }

    public Boundary innerBoundary() {
        return innerBoundary;
    }

    public Boundary outerBoundary() {
        return outerBoundary;
    }

    /**
     * Whether an update that is not admissible is {@linkplain Fallbacks redone more cautiously} before the run is
     * given up. It never is above CFL number 1, where that would only hide an unstable scheme.
     */
    public boolean fallback() {
        return fallback;
    }

    /** The design order: the lowest of the parts' orders. */
    public int order() {
        return Math.min(flux.order(), Math.min(reconstruction.order(), integrator.order()));
    }

    /** The steady states that the parts claim to keep, given fixed or steady boundaries. */
    public Balance balance() {
        return balanced
                ? Collections.min(List.of(flux.balance(), reconstruction.balance(), integrator.balance()))
                : Balance.NONE;
    }

    public Scheme withFlux(NumericalFlux value) {
        return with(copy -> copy.flux = value);
    }

    public Scheme withReconstruction(Reconstruction value) {
        return with(copy -> copy.reconstruction = value);
    }

    public Scheme withIntegrator(TimeIntegrator value) {
        return with(copy -> copy.integrator = value);
    }

    public Scheme withBalanced(boolean value) {
        return with(copy -> copy.balanced = value);
    }

    public Scheme withAverages(Averages value) {
        return with(copy -> copy.averages = value);
    }

    public Scheme withCfl(double value) {
        if (!(value > 0 && Double.isFinite(value))) {
            throw new IllegalArgumentException("the CFL number must be positive, not " + value);
        }
        return with(copy -> copy.cfl = value);
    }

    public Scheme withBoundaries(Boundary inner, Boundary outer) {
        return with(copy -> {
            copy.innerBoundary = inner;
            copy.outerBoundary = outer;
        });
    }

    public Scheme withFallback(boolean value) {
        return with(copy -> copy.fallback = value);
    }

    private Scheme with(Consumer<Scheme> change) {
        Scheme copy = new Scheme(flux, reconstruction, integrator);
        copy.balanced = balanced;
        copy.averages = averages;
        copy.cfl = cfl;
        copy.innerBoundary = innerBoundary;
        copy.outerBoundary = outerBoundary;
        copy.fallback = fallback;
        change.accept(copy);
        return copy;
    }

    private List<Object> settings() {
        return List.of(
                flux, reconstruction, integrator, balanced, averages, cfl, innerBoundary, outerBoundary, fallback);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Scheme scheme && settings().equals(scheme.settings());
    }

    @Override
    public int hashCode() {
        return Objects.hashCode(settings());
    }

    @Override
    public String toString() {
        return String.join(
                ", ", balanced ? "balanced" : "standard", flux.name(), reconstruction.name(), integrator.name());
    }
}
