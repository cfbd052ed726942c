package org.equipoise.verification.runs.measures;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Objects;
import java.util.stream.IntStream;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Profile;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.analysis.Resampling;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.theory.Fluid;
import org.equipoise.verification.theory.Theories;
import org.jspecify.annotations.Nullable;

/**
 * A profile and what it is set against.
 *
 * @param steady the steady state, on the same mesh
 * @param reference the same solution on any mesh that covers this one
 */
public record Observation(
        Profile profile, Profile steady, @Nullable Profile reference, Window window) {
    /** The cell values that the case's scheme starts from, without the perturbations. */
    public static Profile steadyState(Case setup) {
        return setup.unperturbed().initialProfile();
    }

    public double of(Measure measure) {
        return switch (measure) {
            case DISTANCE -> area(values(steady, velocity()));
            case MAX_DISTANCE ->
                Norms.ofDifference(values(profile, velocity()), values(steady, velocity()))
                        .max();
            case SHOCK -> Shocks.locate(crop(profile.radii()), values(profile, velocity()));
            case V_OUTER -> outermost(velocity());
            case RHO_OUTER -> outermost(fluid().density());
            case RHO_DISTANCE -> densityDistance();
            case FLUX_SPREAD -> fluxSpread();
            case ERROR -> area(crop(averaged(Objects.requireNonNull(reference))));
            default -> throw new IllegalStateException(measure + " does not come from a run");
        };
    }

    private String velocity() {
        return Theories.of(profile.model()).velocity();
    }

    private Fluid fluid() {
        return Theories.of(profile.model()).fluid().orElseThrow();
    }

    private double area(double[] other) {
        Mesh mesh = profile.mesh();
        double[] widths = crop(IntStream.range(0, mesh.cells())
                .mapToDouble(mesh::relativeWidth)
                .toArray());
        return Norms.ofDifference(values(profile, velocity()), other, cell -> widths[cell])
                        .mean()
                * Arrays.stream(widths).reduce(0, Double::sum)
                * mesh.cellWidth();
    }

    private double outermost(String variable) {
        double[] values = values(profile, variable);
        return values[values.length - 1];
    }

    private double densityDistance() {
        double[] own = values(profile, fluid().density());
        double[] other = values(steady, fluid().density());
        return Norms.of(own.length, cell -> own[cell] / other[cell] - 1, cell -> 1)
                .max();
    }

    private double fluxSpread() {
        double[] fluxes = crop(fluid().massFluxes(profile));
        DoubleSummaryStatistics all = Arrays.stream(fluxes).summaryStatistics();
        return all.getMax() == all.getMin() ? 0 : (all.getMax() - all.getMin()) / Norms.size(fluxes);
    }

    /** The mean of another profile's velocity over each of this one's cells. */
    private double[] averaged(Profile other) {
        return Resampling.average(faces(other.mesh()), other.values(velocity()), faces(profile.mesh()));
    }

    private static double[] faces(Mesh mesh) {
        return IntStream.rangeClosed(0, mesh.cells()).mapToDouble(mesh::face).toArray();
    }

    private double[] values(Profile of, String variable) {
        return crop(of.values(variable));
    }

    private double[] crop(double[] values) {
        return window.crop(profile.mesh(), values);
    }
}
