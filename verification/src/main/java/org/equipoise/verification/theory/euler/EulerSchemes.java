package org.equipoise.verification.theory.euler;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.equipoise.solver.Balance;
import org.equipoise.solver.Boundary;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.NumericalFlux;
import org.equipoise.solver.Profile;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.euler.Euler;
import org.equipoise.solver.euler.EulerFace;
import org.equipoise.solver.euler.EulerFlux;
import org.equipoise.solver.euler.EulerFluxes;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.theory.Conditioning;
import org.equipoise.verification.theory.FlatLaw;
import org.equipoise.verification.theory.SchemeTraits;

/** The solver's schemes for the Euler model. */
record EulerSchemes(Euler model) implements SchemeTraits {
    @Override
    public Class<EulerFlux> fluxType() {
        return EulerFlux.class;
    }

    @Override
    public List<Double> rates() {
        return List.of(50e6, 15e6, 5e6, 1.25e6);
    }

    @Override
    public boolean holdsShockBehind() {
        return true;
    }

    @Override
    public double machLimit(NumericalFlux flux) {
        return flux instanceof EulerFlux own ? own.machLimit() : Double.POSITIVE_INFINITY;
    }

    @Override
    public List<FlatLaw> flatLaws() {
        return List.of(new FlatEuler(0.5), new FlatEuler(0.1), new FlatEuler(0.8));
    }

    @Override
    public Optional<NumericalFlux> fluxWithError(NumericalFlux flux, double error) {
        return Optional.of(new ErringFlux(fluxType().cast(flux), error));
    }

    /** An error in the momentum spoils the cells on both sides, where one in the energy would only fill the second. */
    private record ErringFlux(EulerFlux sound, double error) implements EulerFlux {
        @Override
        public void evaluate(EulerFace face) {
            sound.evaluate(face);
            face.setFlux(face.energyFlux(), face.momentumFlux() + error);
        }

        @Override
        public String name() {
            return sound.name();
        }

        @Override
        public Balance balance() {
            return sound.balance();
        }
    }

    /** {@code roe-printed} rounds more than the other fluxes, since it keeps the paper's arithmetic to the bit. */
    @Override
    public ExtraRounding extraRounding(Scheme scheme, Profile steady) {
        if (!scheme.flux().equals(EulerFluxes.ROE_PRINTED)) {
            return ExtraRounding.NONE;
        }
        Mesh mesh = steady.mesh();
        double k = model.soundSpeed();
        // A steady state is followed by two logarithms of size Δr/r, which cancel but for a share e + M/r.
        double exponent = 2 * k * k / (1 - k * k);
        double cancelled = IntStream.range(0, mesh.cells())
                .mapToDouble(cell -> mesh.width(cell) / (exponent * mesh.face(cell) + model.mass()))
                .max()
                .orElseThrow();
        // At a steady boundary, the rounding of a flux adds up each time that a wave crosses the edge cell.
        boolean open = scheme.innerBoundary() == Boundary.STEADY || scheme.outerBoundary() == Boundary.STEADY;
        double speed = new EulerTheory(model).waveSpeed(Norms.size(steady.values("v")), mesh.outerRadius());
        double edge = Math.min(mesh.width(0), mesh.width(mesh.cells() - 1));
        return new ExtraRounding(Math.floor(cancelled), open ? Conditioning.IN_A_FLUX * speed / edge : 0);
    }
}
