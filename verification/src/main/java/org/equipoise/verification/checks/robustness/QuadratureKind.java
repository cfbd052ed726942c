package org.equipoise.verification.checks.robustness;

import com.google.auto.service.AutoService;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.Profile;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.theory.Equations;
import org.equipoise.verification.theory.numerics.Integrals;

/**
 * {@code kind = "quadrature"}: the first cell values are the true averages of the data. The case gives polynomials of
 * the highest degree that the scheme's rule must integrate exactly.
 */
@AutoService(CheckKind.class)
public final class QuadratureKind extends CheckKind {
    /** The data, the rule and our own integral each round a few times. */
    private static final double ROUND_OFF = 32 * Math.ulp(1.0);

    public QuadratureKind() {
        super("quadrature", Category.WRONG_SOLUTION, List.of());
    }

    @Override
    public List<Check> read(CheckRequest request) {
        Case setup = request.setup().withEnd(0);
        return List.of(
                Check.ofRun("averages its data exactly", Run.of(setup), result -> judge(setup, result.initial())));
    }

    private static Finding judge(Case setup, Profile initial) {
        Norms worst = IntStream.range(0, setup.theory().variables().size())
                .mapToObj(variable -> errors(setup, initial.conserved(variable), variable))
                .max(Comparator.comparingDouble(Norms::max))
                .orElseThrow();
        return Finding.of(
                        worst.max() <= ROUND_OFF,
                        "the value of cell " + Math.max(0, worst.worstCell()) + " misses the data's average by "
                                + Numbers.brief(worst.max()) + " of their size; expected at most "
                                + Numbers.brief(ROUND_OFF))
                .comparing(worst.max(), ROUND_OFF, "round-off")
                .with(Measurement.error("error of the averages", worst.max(), 1));
    }

    private static Norms errors(Case setup, double[] values, int variable) {
        double[] exact = IntStream.range(0, values.length)
                .mapToDouble(cell -> average(setup, cell, variable))
                .toArray();
        double size = Math.max(Norms.size(exact), Double.MIN_NORMAL);
        return Norms.of(IntStream.range(0, values.length)
                .mapToDouble(cell -> (values[cell] - exact[cell]) / size)
                .toArray());
    }

    private static double average(Case setup, int cell, int variable) {
        InitialData data = setup.initialData();
        Equations equations = setup.theory().equations();
        double inner = setup.mesh().face(cell);
        double outer = setup.mesh().face(cell + 1);
        double from = inner;
        double sum = 0;
        for (double to : Stream.concat(
                        data.jumps().stream().filter(jump -> jump > inner && jump < outer), Stream.of(outer))
                .toList()) {
            sum += Integrals.of(radius -> equations.conserved(data.at(radius), radius)[variable], from, to);
            from = to;
        }
        return sum / (outer - inner);
    }
}
