package org.equipoise.verification.checks.robustness;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import org.equipoise.solver.Balance;
import org.equipoise.solver.Forcing;
import org.equipoise.solver.Reconstruction;
import org.equipoise.verification.cases.Case;

/** Faulty parts that force one repair on smooth flow. The repair throws away all that they give. */
final class Sabotage {
    /** Far beyond any admissible state, and far from overflow. */
    private static final double WILD = 1e30;

    private Sabotage() {}

    static Case flattening(Case setup) {
        Reconstruction sound = setup.scheme().reconstruction();
        return setup.withScheme(
                setup.scheme().withReconstruction(new WildSlope(sound.name(), sound.order(), sound.balance())));
    }

    static Optional<Case> demoting(Case setup) {
        return setup.theory()
                .schemes()
                .fluxWithError(setup.scheme().flux(), WILD)
                .map(flux -> setup.withScheme(setup.scheme().withFlux(flux)));
    }

    /**
     * Empty unless a stage of the integrator lies at the step's end. Halving cannot avoid a wild rate at a step's
     * start, so the step before must meet that rate first and be halved.
     */
    static Optional<Case> halving(Case setup) {
        double[][] tableau = setup.scheme().integrator().tableau();
        boolean meetsItsEnd = Arrays.stream(tableau, 0, tableau.length - 1)
                .anyMatch(row -> Arrays.stream(row).reduce(0, Double::sum) == 1);
        return meetsItsEnd
                ? Optional.of(setup.withData(setup.initialData(), new WildMoments(setup.end())))
                : Optional.empty();
    }

    private record WildSlope(String name, int order, Balance balance) implements Reconstruction {
        @Override
        public double slope(double backward, double forward, double smooth) {
            return WILD * smooth;
        }
    }

    /**
     * A sink that empties every cell at a random quarter of all times. It spares the start and the end, which no
     * halving can avoid.
     */
    private record WildMoments(double end) implements Forcing {
        @Override
        public void at(double time, double radius, double[] rates) {
            boolean avoidable = time > 0 && time < 0.99 * end;
            boolean wild = avoidable && new SplittableRandom(Double.doubleToLongBits(time)).nextLong() >>> 62 == 0;
            Arrays.fill(rates, wild ? -WILD : 0);
        }
    }
}
