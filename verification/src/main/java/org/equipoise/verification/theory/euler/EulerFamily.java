package org.equipoise.verification.theory.euler;

import java.util.List;
import java.util.Locale;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.euler.Euler;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.theory.Draws;
import org.equipoise.verification.theory.SteadyFamily;
import org.equipoise.verification.theory.SteadyState;

/** Steady states of the Euler model. The flow is drawn first, and the mesh then narrowed until it resolves the flow. */
record EulerFamily(Draws draws) implements SteadyFamily {
    private static final double COLDEST = 0.01;
    private static final double STIFFEST = 0.95;
    private static final double WEAKEST_SHOCK = 1.05;
    private static final double STRONGEST_SHOCK = 40;
    private static final double FASTEST = 0.998;
    private static final double MOST_CHANGE_PER_CELL = 0.1;
    /** A state is looked at in this many places, to see that the mesh resolves it. */
    private static final int PROBES = 8;
    /** An unstable shock runs for at most this many of its growth times, so that all of the run can be judged. */
    private static final double MOST_GROWTH = 4;

    private enum Kind {
        SUPERSONIC,
        SUBSONIC,
        SHOCKED,
        NEARLY_SONIC,
        TRANSONIC,
        AT_REST
    }

    /** Neighbours are an outflow and an inflow. */
    private static final List<Kind> TURNS = List.of(
            Kind.SUPERSONIC,
            Kind.SUPERSONIC,
            Kind.SHOCKED,
            Kind.SHOCKED,
            Kind.SUBSONIC,
            Kind.SUBSONIC,
            Kind.SHOCKED,
            Kind.SHOCKED,
            Kind.TRANSONIC,
            Kind.TRANSONIC,
            Kind.NEARLY_SONIC,
            Kind.AT_REST);

    /** The flow around a radius, which lies on the mesh's middle face unless the flow is transonic. */
    private record Flow(Kind kind, double radius, SteadyState inner, SteadyState outer) {}

    @Override
    public Member member(int index, double crossings) {
        Kind kind = TURNS.get(index % TURNS.size());
        double sign = (kind == Kind.NEARLY_SONIC ? draws.oneIn(2) : index % 2 == 0) ? 1 : -1;
        double mass = draws.logUniform(0.01, 100);
        double density = index < 2 ? (index == 0 ? 1e-10 : 1e10) : draws.logUniform(1e-10, 1e10);
        double mach = machNumber(kind);
        double k = draws.withEdges(COLDEST, Math.min(STIFFEST, Math.floor(1e4 * FASTEST / Math.max(1, mach)) / 1e4));
        double sonicRadius = EulerSteadyState.sonicRadius(mass, k);
        double height =
                draws.oneIn(2) ? mass * draws.logUniform(1, 20) : (sonicRadius - 2 * mass) * draws.logUniform(0.3, 3);
        double radius = kind == Kind.TRANSONIC ? sonicRadius : Draws.rounded(2 * mass + height);
        // The inner piece of a shocked inflow is the subsonic one.
        double velocity = sign * k * (kind == Kind.SHOCKED && sign < 0 ? 1 / mach : mach);
        SteadyState inner = kind != Kind.TRANSONIC
                ? EulerSteadyState.through(mass, k, radius, density, velocity)
                : new EulerFluid(mass, k).transonic(sign > 0, density);
        Flow flow = new Flow(kind, radius, inner, kind == Kind.SHOCKED ? inner.acrossShockAt(radius) : inner);
        Mesh mesh = mesh(flow, mass, k);
        double end = crossings * mesh.length() / (1 - 2 * mass / mesh.outerRadius());
        String point = "r = " + Numbers.exact(radius) + ", rho = " + Numbers.exact(density) + ", v = "
                + Numbers.exact(velocity);
        String direction = sign > 0 ? "outflow" : "inflow";
        String pieces = SteadyFamily.smooth(point);
        if (kind == Kind.SHOCKED) {
            double rate = new ShockGrowth(mass, k).localRate(radius, sign * k / mach);
            end = rate > 0 ? Math.min(end, MOST_GROWTH / rate) : end;
            pieces = SteadyFamily.shocked(point, radius);
        } else if (kind == Kind.TRANSONIC) {
            pieces = "[{ transonic = { direction = \"" + direction + "\", rho = " + Numbers.exact(density) + " } }]";
        }
        String summary = kind == Kind.AT_REST
                ? "at rest"
                : kind.name().toLowerCase(Locale.ROOT).replace('_', ' ') + " " + direction;
        return new Member(summary, new Euler(mass, k), mesh, draws.oneIn(2), end, pieces);
    }

    private double machNumber(Kind kind) {
        return switch (kind) {
            case SUPERSONIC, SHOCKED -> draws.withEdges(WEAKEST_SHOCK, STRONGEST_SHOCK);
            case SUBSONIC -> draws.withEdges(1e-6, 1 / WEAKEST_SHOCK);
            case NEARLY_SONIC -> 1 + (draws.oneIn(2) ? 1 : -1) * draws.withEdges(0.002, 0.01);
            case TRANSONIC -> 1;
            case AT_REST -> 0;
        };
    }

    private Mesh mesh(Flow flow, double mass, double k) {
        int cells = draws.cells();
        int middle = cells / 2;
        double inside = middle + (flow.kind == Kind.TRANSONIC && !draws.oneIn(4) ? draws.uniform(0, 1) : 0);
        double toHorizon = (flow.radius - 2 * mass) / inside;
        // Only a supersonic flow stays tame on its way to the horizon.
        if (draws.oneIn(2) && Math.abs(flow.inner.at(2 * mass + toHorizon)[1]) > k) {
            Mesh whole = new Mesh(2 * mass, 2 * mass + cells * toHorizon, cells);
            if (flow.inner.innerRadius() <= 2 * mass && resolves(whole, PROBES, flow)) {
                return whole;
            }
        }
        for (double width = toHorizon * draws.uniform(0.3, 0.8); ; width *= 0.7) {
            Mesh mesh = new Mesh(flow.radius - inside * width, flow.radius + (cells - inside) * width, cells);
            if (resolves(mesh, -3, flow)) {
                return mesh;
            }
        }
    }

    private static boolean resolves(Mesh mesh, int firstFace, Flow flow) {
        int middle = mesh.cells() / 2;
        // The cell beyond a shock must lie on each side's state too, since the cell before it looks that far.
        return resolves(mesh, flow.inner, firstFace, middle + 2)
                && resolves(mesh, flow.outer, middle - 2, mesh.cells() + 3);
    }

    private static boolean resolves(Mesh mesh, SteadyState state, int fromFace, int toFace) {
        for (int probe = 0; probe <= PROBES; probe++) {
            int face = fromFace + (toFace - 1 - fromFace) * probe / PROBES;
            double change = state.at(mesh.face(face + 1))[0] / state.at(mesh.face(face))[0] - 1;
            if (!(Math.abs(change) <= MOST_CHANGE_PER_CELL)) {
                return false;
            }
        }
        return true;
    }
}
