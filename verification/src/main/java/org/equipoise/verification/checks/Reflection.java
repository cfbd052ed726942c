package org.equipoise.verification.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.equipoise.solver.Forcing;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Scheme;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.theory.Equations;

/**
 * A case, and the same in a mirror at the middle of its mesh: with the data, any fields and the boundaries turned round.
 */
public record Reflection(Case plain, Case image) {
    private static final int PROBES = 16;
    private static final double SAME = 1e-9;

    public static Reflection of(Case setup) {
        Mesh mesh = setup.mesh();
        DoubleUnaryOperator reflect = radius -> mesh.innerRadius() + (mesh.outerRadius() - radius);
        UnaryOperator<InitialData> turned = data -> MovedData.of(data, reflect, reflect, setup.theory()::mirrored);
        Case image = setup.law()
                .map(law -> law.mirrored(setup, turned))
                .orElseGet(() -> setup.withData(turned.apply(setup.initialData()), Forcing.NONE));
        Scheme scheme = setup.scheme();
        return new Reflection(
                setup, image.withScheme(scheme.withBoundaries(scheme.outerBoundary(), scheme.innerBoundary())));
    }

    /** Why the image does not solve the same equations, if it does not. Each equation must be even or odd. */
    public Optional<String> objection() {
        if (plain.law().filter(law -> law.file().written("odd").isEmpty()).isPresent()) {
            return Optional.of("the file lists nothing under 'odd'");
        }
        return IntStream.range(0, plain.model().variables().size())
                .filter(equation -> !hasParity(equation, 1) && !hasParity(equation, -1))
                .mapToObj(equation ->
                        "equation " + (equation + 1) + " tells left from right, even with the fields mirrored")
                .findFirst();
    }

    private boolean hasParity(int equation, int sign) {
        Equations here = plain.theory().equations();
        Equations there = image.theory().equations();
        Mesh mesh = plain.mesh();
        List<double[]> terms = new ArrayList<>();
        List<double[]> misses = new ArrayList<>();
        for (int probe = 0; probe < PROBES; probe++) {
            double x = mesh.innerRadius() + mesh.length() * (probe + 0.37) / PROBES;
            double y = mesh.innerRadius() + (mesh.outerRadius() - x);
            double[] state = plain.initialData().at(x);
            double[] turned = plain.theory().mirrored(state);
            double[] own = {
                here.conserved(state, x)[equation], here.flux(state, x)[equation], here.source(state, x)[equation]
            };
            terms.add(own);
            misses.add(new double[] {
                there.conserved(turned, y)[equation] - sign * own[0],
                there.flux(turned, y)[equation] + sign * own[1],
                there.source(turned, y)[equation] - sign * own[2]
            });
        }
        return IntStream.range(0, 3).allMatch(term -> largest(misses, term) <= SAME * largest(terms, term));
    }

    private static double largest(List<double[]> rows, int column) {
        return rows.stream()
                .mapToDouble(row -> Math.abs(row[column]))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
    }
}
