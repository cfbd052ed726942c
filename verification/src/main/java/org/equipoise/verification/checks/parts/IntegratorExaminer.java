package org.equipoise.verification.checks.parts;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.equipoise.solver.TimeIntegrator;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.plot.Guide;
import org.equipoise.verification.plot.Plot;
import org.equipoise.verification.plot.Series;

/** Examines a Runge-Kutta method's tableau. */
final class IntegratorExaminer implements Examiner {
    private static final int RAYS = 120;

    private final TimeIntegrator part;
    private final Call call;
    private final double[][] tableau;
    private final Stability stability;

    private record Entries(TimeIntegrator part) implements Call {
        @Override
        public double[] make() {
            return Arrays.stream(part.tableau()).flatMapToDouble(Arrays::stream).toArray();
        }

        @Override
        public String text() {
            return "tableau()";
        }
    }

    IntegratorExaminer(TimeIntegrator part, Caller caller) {
        this.part = part;
        call = new Entries(part);
        caller.answer(call);
        tableau = Arrays.stream(part.tableau()).map(double[]::clone).toArray(double[][]::new);
        stability = new Stability(tableau);
    }

    @Override
    public List<Call> calls() {
        return List.of(call, call, call);
    }

    @Override
    public List<Trait> traits() {
        double ssp = stability.sspCoefficient();
        String region = "stable to " + Numbers.fixed(-stability.extent(0, Math.PI), 2) + " on the real axis and "
                + Numbers.fixed(imaginaryExtent(), 2) + " on the imaginary one";
        return List.of(
                Trait.essential(
                        Property.CONSISTENT,
                        "the weights sum to 1",
                        OrderConditions.firstMiss(tableau, 1).map(OrderConditions.Miss::text)),
                Trait.essential(Property.ORDER, "meets Butcher's conditions of order " + part.order(), missedOrder()),
                new Trait(
                        Property.SSP, ssp > 0, false, "its SSP coefficient is " + Numbers.brief(ssp) + "; " + region));
    }

    /** A method that grows like 1 + y⁴ stays within the slack for a short way, which is no stability. */
    private double imaginaryExtent() {
        double extent = stability.extent(0, Math.PI / 2);
        return extent < 0.25 ? 0 : extent;
    }

    private Optional<String> missedOrder() {
        return OrderConditions.firstMiss(tableau, part.order())
                .map(miss -> miss.order() == 1
                        ? "it is not even consistent"
                        : "its tableau is of order " + (miss.order() - 1) + ", since " + miss.text())
                .or(() -> Examiner.unless(
                        part.order() <= OrderConditions.HIGHEST_ORDER,
                        () -> "no order above " + OrderConditions.HIGHEST_ORDER + " can be examined"));
    }

    @Override
    public List<Plot> diagrams() {
        double centre = -0.5 * stability.extent(0, Math.PI);
        double[] x = new double[RAYS + 1];
        double[] y = new double[RAYS + 1];
        for (int ray = 0; ray <= RAYS; ray++) {
            double angle = 2 * Math.PI * ray / RAYS;
            double extent = stability.extent(centre, angle);
            x[ray] = centre + extent * StrictMath.cos(angle);
            y[ray] = extent * StrictMath.sin(angle);
        }
        return List.of(Plot.of("Stability region", "Re z", "Im z")
                .with(Series.line(part.name(), x, y))
                .with(Guide.vertical(0, "")));
    }
}
