package org.equipoise.verification.theory.burgers;

import org.equipoise.solver.Mesh;
import org.equipoise.solver.burgers.Burgers;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.theory.Draws;
import org.equipoise.verification.theory.SteadyFamily;

/** Positive, negative and shocked steady states of the Burgers model. */
record BurgersFamily(Draws draws) implements SteadyFamily {
    /** A state's sensitivity to its constant grows without bound where it ends, at v = 0. */
    private static final int CELLS_TO_SPARE = 8;

    @Override
    public Member member(int index, double crossings) {
        double mass = draws.logUniform(0.01, 100);
        boolean shock = index % 3 == 2;
        // Only a jump down from the positive branch is an entropy shock.
        double sign = shock || index % 3 == 0 ? 1 : -1;
        double inner = index % 2 == 0 ? 2 * mass : Draws.rounded(2 * mass * draws.uniform(1.1, 3));
        Mesh mesh = new Mesh(inner, Draws.rounded(inner * draws.uniform(1.5, 4)), draws.cells());
        double velocity = sign * draws.uniform(0.4, 0.99);
        double reach =
                BurgersSteadyState.through(mass, mesh.outerRadius(), velocity).outerRadius();
        if (!(reach > mesh.radius(mesh.cells() + CELLS_TO_SPARE))) {
            return member(index, crossings);
        }
        String point = "r = " + Numbers.exact(mesh.outerRadius()) + ", v = " + Numbers.exact(velocity);
        return new Member(
                shock ? "shock" : sign > 0 ? "positive" : "negative",
                new Burgers(mass),
                mesh,
                index / 6 % 2 == 1,
                crossings * mesh.length(),
                shock ? SteadyFamily.shocked(point, mesh.face(mesh.cells() / 2)) : SteadyFamily.smooth(point));
    }
}
