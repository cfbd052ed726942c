package org.equipoise.verification.checks.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.equipoise.solver.Mesh;
import org.equipoise.verification.cases.Setting;
import org.equipoise.verification.exact.BurgersSteadyState;
import org.equipoise.verification.exact.EulerSteadyState;
import org.equipoise.verification.exact.SteadyState;
import org.equipoise.verification.io.Numbers;

/**
 * Seeded steady states, as settings of a case. Signs, branches, shocks and boundaries take turns, so that any twelve
 * members in a row have them all; the numbers are random.
 */
final class SteadyFamily {
    /** The states are looked at here, to see that the mesh resolves them. */
    private static final int PROBES = 8;

    private static final double MOST_CHANGE_PER_CELL = 0.1;
    /** A steady state's sensitivity to its constants grows without bound at the sound speed, and at v = 0 for Burgers. */
    private static final double LEAST_DISTANCE_FROM_SONIC = 0.2;
    /** Light crossings of the mesh: enough for every cell to hear of the others, too few for a shock to run away. */
    private static final double CROSSINGS = 2;

    /** @param summary what kind of state it is, in a few words */
    record Member(String summary, List<Setting> settings) {}

    private final Random random;

    SteadyFamily(long seed) {
        // The algorithm of Random is specified, so a seed gives the same members on every JDK.
        random = new Random(seed);
    }

    Member burgers(int index) {
        double mass = logUniform(0.01, 100);
        boolean shock = index % 3 == 2;
        // Only a jump down from the positive branch is an entropy shock.
        double sign = shock || index % 3 == 0 ? 1 : -1;
        Mesh mesh = mesh(mass, index % 2 == 0 ? 1 : uniform(1.1, 3));
        double velocity = sign * uniform(LEAST_DISTANCE_FROM_SONIC * 2, 0.99);
        SteadyState state = BurgersSteadyState.through(mass, mesh.outerRadius(), velocity);
        if (!(state.outerRadius() > mesh.radius(mesh.cells() + PROBES))) {
            return burgers(index);
        }
        String point = "r = " + Numbers.exact(mesh.outerRadius()) + ", v = " + Numbers.exact(velocity);
        String summary = shock ? "shock" : sign > 0 ? "positive" : "negative";
        return member(
                index, summary, mass, mesh, pieces(point, shock ? mesh.face(middleFace(mesh)) : Double.NaN), List.of());
    }

    Member euler(int index) {
        while (true) {
            double mass = logUniform(0.01, 100);
            double soundSpeed = uniform(0.05, 0.8);
            double density = rounded(StrictMath.pow(10, index < 2 ? 20 * index - 10 : uniform(-10, 10)));
            double sign = index % 2 == 0 ? 1 : -1;
            boolean shock = index % 3 == 2;
            // Behind a shock the flow is subsonic, and the inner piece is behind it in an inflow.
            boolean supersonic = shock ? sign > 0 : index % 3 == 0;
            Mesh mesh = mesh(mass, supersonic && index % 4 < 2 ? 1 : uniform(1.5, 6));
            double radius = mesh.face(middleFace(mesh));
            double velocity = sign
                    * (supersonic
                            ? uniform(soundSpeed, 0.95)
                            : uniform((shock ? soundSpeed : 0.01) * soundSpeed * 1.05, soundSpeed));
            if (!isOffSonic(velocity, soundSpeed)) {
                continue;
            }
            SteadyState inner = EulerSteadyState.through(mass, soundSpeed, radius, density, velocity);
            SteadyState outer = shock ? inner.acrossShockAt(radius) : inner;
            if (isResolved(inner, soundSpeed, mesh, mesh.innerRadius() == 2 * mass ? PROBES : -2, middleFace(mesh))
                    && isResolved(outer, soundSpeed, mesh, middleFace(mesh), mesh.cells() + 2)) {
                String point = "r = " + Numbers.exact(radius) + ", rho = " + Numbers.exact(density) + ", v = "
                        + Numbers.exact(velocity);
                String summary = (shock ? "shocked" : supersonic ? "supersonic" : "subsonic")
                        + (sign > 0 ? " outflow" : " inflow");
                return member(
                        index,
                        summary,
                        mass,
                        mesh,
                        pieces(point, shock ? radius : Double.NaN),
                        List.of(Setting.of("model.sound_speed", soundSpeed)));
            }
        }
    }

    private static boolean isOffSonic(double velocity, double soundSpeed) {
        return Math.abs(Math.abs(velocity) / soundSpeed - 1) >= LEAST_DISTANCE_FROM_SONIC;
    }

    private static boolean isResolved(SteadyState state, double soundSpeed, Mesh mesh, int fromFace, int toFace) {
        if (state.innerRadius() > mesh.face(fromFace) || state.outerRadius() < mesh.face(toFace)) {
            return false;
        }
        for (int probe = 0; probe <= PROBES; probe++) {
            int face = fromFace + (toFace - 1 - fromFace) * probe / PROBES;
            double[] here = state.at(mesh.face(face));
            double change = Math.abs(state.at(mesh.face(face + 1))[0] / here[0] - 1);
            if (!(change <= MOST_CHANGE_PER_CELL && isOffSonic(here[1], soundSpeed))) {
                return false;
            }
        }
        return true;
    }

    private static int middleFace(Mesh mesh) {
        return mesh.cells() / 2;
    }

    private static String pieces(String point, double shockRadius) {
        String steady = "steady = { " + point + " }";
        return Double.isNaN(shockRadius)
                ? "[{ " + steady + " }]"
                : "[{ until = " + Numbers.exact(shockRadius) + ", " + steady + " }, { steady = \"across-shock\" }]";
    }

    private static Member member(int index, String summary, double mass, Mesh mesh, String pieces, List<Setting> more) {
        String boundary = index / 6 % 2 == 0 ? "steady" : "fixed";
        List<Setting> settings = new ArrayList<>(more);
        settings.addAll(List.of(
                Setting.of("model.mass", mass),
                Setting.of("mesh.inner_radius", mesh.innerRadius()),
                Setting.of("mesh.outer_radius", mesh.outerRadius()),
                Setting.of("mesh.cells", mesh.cells()),
                Setting.of("scheme.inner_boundary", boundary),
                Setting.of("scheme.outer_boundary", boundary),
                Setting.of("time.end", rounded(CROSSINGS * mesh.length())),
                Setting.parse("initial=" + pieces)));
        return new Member(summary, settings);
    }

    /** An odd number of cells, starting at the given multiple of the horizon's radius. */
    private Mesh mesh(double mass, double start) {
        double inner = start == 1 ? 2 * mass : rounded(2 * mass * start);
        return new Mesh(inner, rounded(inner * uniform(1.5, 4)), 33 + 2 * random.nextInt(32));
    }

    private double uniform(double from, double to) {
        return rounded(from + (to - from) * random.nextDouble());
    }

    private double logUniform(double from, double to) {
        return rounded(from * StrictMath.pow(to / from, random.nextDouble()));
    }

    private static double rounded(double value) {
        return Double.parseDouble(Numbers.brief(value, 4));
    }
}
