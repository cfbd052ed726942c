package org.equipoise.verification.runs.measures;

import java.util.function.DoubleBinaryOperator;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.euler.Euler;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.exact.BurgersShock;
import org.equipoise.verification.exact.BurgersSteadyState;
import org.equipoise.verification.exact.EulerSteadyShock;
import org.equipoise.verification.exact.Integrals;
import org.equipoise.verification.exact.SteadyState;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.Numbers;

/** The measures that follow from a case's initial data, with no run. */
public final class Theory {
    private static final int PROBES = 16;
    /** How closely the initial data must follow a steady state to count as one. */
    private static final double TOLERANCE = 1e-9;

    private final Case setup;
    private final InitialData unperturbed;

    public Theory(Case setup) {
        this.setup = setup;
        this.unperturbed = setup.unperturbed().problem().initialData();
    }

    /** Throws a {@link BadInputException} if the case has no such exact result. */
    public double of(Measure measure, double time) {
        try {
            return switch (measure) {
                case T -> time;
                case DR -> setup.mesh().cellWidth();
                case PERTURBATION -> overSmoothParts((from, to) -> Integrals.of(this::perturbation, from, to));
                case EXACT_SHOCK ->
                    setup.model() instanceof Euler euler ? eulerShock(euler).secondRadius() : burgersRadius(time);
                case EXACT_DISTANCE ->
                    setup.model() instanceof Euler euler
                            ? eulerShock(euler).areaToSecondRadius()
                            : burgersShock().areaTo(burgersRadius(time));
                default -> throw new IllegalStateException(measure + " needs a run");
            };
        } catch (IllegalArgumentException e) {
            throw new BadInputException(setup.name() + " has no " + measure + ": " + e.getMessage(), e);
        }
    }

    private double perturbation(double radius) {
        return velocity(setup.problem().initialData().at(radius)) - velocity(unperturbed.at(radius));
    }

    private double overSmoothParts(DoubleBinaryOperator integral) {
        double sum = 0;
        double from = setup.mesh().innerRadius();
        for (double jump : setup.problem().initialData().jumps()) {
            sum += integral.applyAsDouble(from, jump);
            from = jump;
        }
        return sum + integral.applyAsDouble(from, setup.mesh().outerRadius());
    }

    private double burgersRadius(double time) {
        BurgersShock shock = burgersShock();
        if (unperturbed.equals(setup.problem().initialData())) {
            return shock.radiusAt(time);
        }
        BurgersShock steady = BurgersShock.steady(shock.inside(), shock.radius());
        requireFollows(steady.inside(), steady.outside(), "a perturbed shock must be a steady one");
        return steady.finalRadius(overSmoothParts((from, to) -> steady.charge(this::perturbation, from, to)));
    }

    private BurgersShock burgersShock() {
        double radius = jump();
        double mass = setup.model().mass();
        BurgersShock shock = new BurgersShock(
                BurgersSteadyState.through(mass, radius, velocity(unperturbed.at(Math.nextDown(radius)))),
                BurgersSteadyState.through(mass, radius, velocity(unperturbed.at(radius))),
                radius);
        requireFollows(shock.inside(), shock.outside(), "the data on each side of the shock must be a steady state");
        return shock;
    }

    private EulerSteadyShock eulerShock(Euler model) {
        double radius = jump();
        double[] inside = unperturbed.at(Math.nextDown(radius));
        EulerSteadyShock shock = new EulerSteadyShock(model.mass(), model.soundSpeed(), radius, inside[0], inside[1]);
        requireFollows(shock.inside(), shock.outside(), "the [[initial]] pieces must form a steady shock");
        return shock;
    }

    private double jump() {
        if (unperturbed.jumps().size() != 1) {
            throw new IllegalArgumentException("it takes two [[initial]] pieces that meet in a shock inside the mesh");
        }
        return unperturbed.jumps().get(0);
    }

    private void requireFollows(SteadyState inside, SteadyState outside, String rule) {
        for (int probe = 0; probe < PROBES; probe++) {
            double radius = setup.mesh().innerRadius() + setup.mesh().length() * (probe + 0.5) / PROBES;
            double[] steady = (radius < jump() ? inside : outside).at(radius);
            double[] given = unperturbed.at(radius);
            if (!(Norms.ofDifference(given, steady).max() <= TOLERANCE * Norms.size(given))) {
                throw new IllegalArgumentException(rule + ", which fails at r = " + Numbers.brief(radius));
            }
        }
    }

    private static double velocity(double[] primitive) {
        return primitive[primitive.length - 1];
    }
}
