package org.equipoise.verification.checks.robustness;

import com.google.auto.service.AutoService;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Problem;
import org.equipoise.solver.Profile;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.MovedData;
import org.equipoise.verification.checks.Profiles;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.theory.Conditioning;
import org.equipoise.verification.theory.Symmetries;
import org.equipoise.verification.theory.Theories;
import org.equipoise.verification.theory.Theory;

/**
 * {@code kind = "scaling"}: a change of the units of length and density changes nothing else. The factors are even powers
 * of two, so every operation rounds as before, square roots included, and the two runs must agree to the bit.
 */
@AutoService(CheckKind.class)
public final class ScalingKind extends CheckKind {
    // The two factors differ in size, so that a stray length cannot cancel a stray density.
    private static final List<Units> UNITS = List.of(new Units(20, -70), new Units(-24, 50));

    public ScalingKind() {
        super("scaling", Category.WRONG_SOLUTION, List.of("needs"));
    }

    @Override
    public List<Check> read(CheckRequest request) {
        Case setup = request.setup();
        Symmetries symmetries = setup.theory()
                .symmetries()
                .orElseThrow(() -> request.keys().error("nothing is known of how this model scales"));
        Run plain = Run.of(setup);
        List<Run> scaled = UNITS.stream()
                .map(units -> Run.of(units.apply(setup, symmetries)))
                .toList();
        List<Repair> needed = Repair.needed(request.keys());
        return List.of(Check.of(
                "does not depend on the units",
                Stream.concat(Stream.of(plain), scaled.stream()).toList(),
                results -> judge(plain, scaled, needed, results)));
    }

    /** The powers of two by which lengths and densities are multiplied. The mass and the time are lengths. */
    private record Units(int length, int density) {
        Case apply(Case setup, Symmetries symmetries) {
            Mesh mesh = setup.mesh();
            InitialData data = MovedData.of(
                    setup.initialData(),
                    radius -> Math.scalb(radius, -length),
                    this::stretch,
                    state -> denser(setup.theory(), state, density));
            return setup.withProblem(new Problem(
                            symmetries.stretched(stretch(1)),
                            new Mesh(
                                    stretch(mesh.innerRadius()),
                                    stretch(mesh.outerRadius()),
                                    mesh.cells(),
                                    mesh.spacing()),
                            data))
                    .withEnd(stretch(setup.end()));
        }

        private double stretch(double value) {
            return Math.scalb(value, length);
        }

        Mismatch compare(Profile scaled, Profile plain) {
            Theory theory = Theories.of(plain.model());
            return Mismatch.between(
                    Conditioning.states(scaled).stream()
                            .map(state -> denser(theory, state, -density))
                            .toList(),
                    plain);
        }

        String describe(Theory theory) {
            return "the run with lengths times 2^" + length
                    + (theory.fluid().isPresent() ? " and densities times 2^" + density : "") + ", scaled back,";
        }
    }

    private static double[] denser(Theory theory, double[] state, int power) {
        double[] scaled = state.clone();
        theory.fluid()
                .map(fluid -> theory.model().variables().indexOf(fluid.density()))
                .ifPresent(index -> scaled[index] = Math.scalb(state[index], power));
        return scaled;
    }

    private static Finding judge(Run plain, List<Run> scaled, List<Repair> needed, Results results) {
        RunResult result = results.of(plain);
        Finding worst = IntStream.range(0, UNITS.size())
                .mapToObj(index -> UNITS.get(index)
                        .compare(results.of(scaled.get(index)).last(), result.last())
                        .judge(
                                UNITS.get(index).describe(plain.setup().theory()),
                                0,
                                "none: scaling by a power of two is exact"))
                .max(Comparator.comparingDouble(Finding::measured))
                .orElseThrow();
        return Repair.requireSeen(needed, result, worst).with(Profiles.of(result));
    }
}
