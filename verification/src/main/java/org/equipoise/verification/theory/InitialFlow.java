package org.equipoise.verification.theory;

import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.IntStream;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.Mesh;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.theory.numerics.Require;

/** A case's initial data, with and without their perturbations, and the questions that tell which problem they pose. */
public record InitialFlow(Theory theory, Mesh mesh, InitialData data, InitialData unperturbed) {
    private static final double SMALLEST_JUMP = 1e-7;
    private static final int PROBES = 512;
    private static final double SAME = 1e-11;
    private static final int STEADY_PROBES = 16;
    /** How closely the data must follow a steady state to count as one. */
    private static final double STEADY = 1e-9;

    /** The real jumps, without the places where a perturbation that has all but vanished is cut off. */
    public List<Double> jumps() {
        return data.jumps().stream()
                .filter(radius -> !alike(data.at(Math.nextDown(radius)), data.at(Math.nextUp(radius)), SMALLEST_JUMP))
                .toList();
    }

    public boolean startsAs(ExactProfile start) {
        Mesh probes = new Mesh(mesh.innerRadius(), mesh.outerRadius(), PROBES);
        List<Double> cuts = data.jumps();
        // One probe also lies between each two cuts, so that no narrow perturbation is missed.
        return IntStream.range(0, PROBES + cuts.size() - 1)
                .mapToDouble(i -> i < PROBES
                        ? probes.radius(i + 0.37)
                        : 0.37 * cuts.get(i - PROBES) + 0.63 * cuts.get(i - PROBES + 1))
                .allMatch(r -> alike(data.at(r), start.at(r), SAME));
    }

    private boolean alike(double[] one, double[] other, double tolerance) {
        return IntStream.range(0, one.length)
                .allMatch(i -> theory.variables().get(i).error(one[i], other[i]) <= tolerance);
    }

    /** What the perturbations add to the velocity. */
    public double perturbation(double radius) {
        int velocity = theory.model().variables().indexOf(theory.velocity());
        return data.at(radius)[velocity] - unperturbed.at(radius)[velocity];
    }

    /** The sum of an integral over the parts of the mesh between the jumps. */
    public double overSmoothParts(DoubleBinaryOperator integral) {
        double sum = 0;
        double from = mesh.innerRadius();
        for (double jump : data.jumps()) {
            sum += integral.applyAsDouble(from, jump);
            from = jump;
        }
        return sum + integral.applyAsDouble(from, mesh.outerRadius());
    }

    /** The radius of the one jump of the unperturbed data. */
    public double shock() {
        Require.that(
                unperturbed.jumps().size() == 1,
                "it takes two [[initial]] pieces that meet in a shock inside the mesh");
        return unperturbed.jumps().get(0);
    }

    /** Requires that the unperturbed data are these steady states on the two sides of their shock. */
    public void requireFollows(SteadyState inside, SteadyState outside, String rule) {
        for (int probe = 0; probe < STEADY_PROBES; probe++) {
            double radius = mesh.innerRadius() + mesh.length() * (probe + 0.5) / STEADY_PROBES;
            double[] steady = (radius < shock() ? inside : outside).at(radius);
            double[] given = unperturbed.at(radius);
            if (!(Norms.ofDifference(given, steady).max() <= STEADY * Norms.size(given))) {
                throw new IllegalArgumentException(rule + ", which fails at r = " + Numbers.brief(radius));
            }
        }
    }

    /** What no wave exceeds, or for a model without such a limit, the fastest wave at a few points of the data. */
    public double fastestWave() {
        double limit = theory.domain().speedLimit().applyAsDouble(mesh.outerRadius());
        return Double.isFinite(limit)
                ? limit
                : IntStream.range(0, STEADY_PROBES)
                        .mapToDouble(probe -> mesh.innerRadius() + mesh.length() * (probe + 0.5) / STEADY_PROBES)
                        .map(radius -> theory.fastestWave(data.at(radius), radius))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0);
    }
}
