package org.equipoise.verification.theory.burgers;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.Mesh;
import org.equipoise.verification.theory.ExactSolutions;
import org.equipoise.verification.theory.InitialFlow;

/** Smooth flows, and shocks between two steady states. */
record BurgersSolutions(double mass) implements ExactSolutions {
    @Override
    public Solution solve(InitialFlow flow, double time) {
        InitialData data = flow.data();
        Mesh mesh = flow.mesh();
        DoubleFunction<BurgersSteadyState> through = r -> BurgersSteadyState.through(mass, r, data.at(r)[0]);
        List<Double> jumps = flow.jumps();
        if (jumps.isEmpty()) {
            // Ghosts do not change with time, so what flows in is the steady state through the end of the data.
            DoubleUnaryOperator continued = r -> {
                double nearest = Math.max(mesh.innerRadius(), Math.min(mesh.outerRadius(), r));
                return r == nearest ? data.at(r)[0] : through.apply(nearest).velocity(r);
            };
            return new Solution(
                    "the exact solution by characteristics",
                    new Characteristics(mass, continued, mesh.innerRadius(), mesh.outerRadius(), time));
        }
        double radius = jumps.get(0);
        BurgersShock shock =
                new BurgersShock(through.apply(Math.nextDown(radius)), through.apply(Math.nextUp(radius)), radius);
        if (jumps.size() > 1 || !flow.startsAs(shock.at(0))) {
            throw new IllegalArgumentException("the data jump, but not just once and between two steady states");
        }
        return new Solution("the exact shock between two steady states", shock.at(time));
    }

    @Override
    public double shockRadius(InitialFlow flow, double time) {
        BurgersShock shock = shock(flow);
        if (flow.unperturbed().equals(flow.data())) {
            return shock.radiusAt(time);
        }
        BurgersShock steady = BurgersShock.steady(shock.inside(), shock.radius());
        flow.requireFollows(steady.inside(), steady.outside(), "a perturbed shock must be a steady one");
        return steady.finalRadius(flow.overSmoothParts((from, to) -> steady.charge(flow::perturbation, from, to)));
    }

    @Override
    public double shockDistance(InitialFlow flow, double time) {
        return shock(flow).areaTo(shockRadius(flow, time));
    }

    private BurgersShock shock(InitialFlow flow) {
        double radius = flow.shock();
        BurgersShock shock = new BurgersShock(
                BurgersSteadyState.through(mass, radius, flow.unperturbed().at(Math.nextDown(radius))[0]),
                BurgersSteadyState.through(mass, radius, flow.unperturbed().at(radius)[0]),
                radius);
        flow.requireFollows(
                shock.inside(), shock.outside(), "the data on each side of the shock must be a steady state");
        return shock;
    }
}
