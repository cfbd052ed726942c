package org.equipoise.verification.checks.balance;

import java.util.ArrayList;
import java.util.List;
import org.equipoise.solver.Mesh;
import org.equipoise.verification.cases.Setting;
import org.equipoise.verification.io.Numbers;

/** Seeded steady states of one model. The kinds of flow take turns, so that any twelve in a row have them all. */
interface SteadyFamily {
    /** @param crossings how often light is to cross the mesh during the run */
    Member member(int index, double crossings);

    /** @param summary what kind of state it is, in a few words */
    record Member(String summary, List<Setting> settings) {
        static Member of(String summary, double mass, Mesh mesh, boolean fixed, double end, String pieces) {
            String boundary = fixed ? "fixed" : "steady";
            return new Member(
                    summary,
                    List.of(
                            Setting.of("model.mass", mass),
                            Setting.of("mesh.inner_radius", mesh.innerRadius()),
                            Setting.of("mesh.outer_radius", mesh.outerRadius()),
                            Setting.of("mesh.cells", mesh.cells()),
                            Setting.of("scheme.inner_boundary", boundary),
                            Setting.of("scheme.outer_boundary", boundary),
                            Setting.of("time.end", Draws.rounded(end)),
                            Setting.parse("initial=" + pieces)));
        }

        Member with(Setting setting) {
            List<Setting> all = new ArrayList<>(settings);
            all.add(0, setting);
            return new Member(summary, all);
        }
    }

    /** The steady state through a point. */
    static String smooth(String point) {
        return "[{ steady = { " + point + " } }]";
    }

    /** The steady state through a point, and beyond a radius the one across a shock. */
    static String shocked(String point, double radius) {
        return "[{ until = " + Numbers.exact(radius) + ", steady = { " + point + " } }, { steady = \"across-shock\" }]";
    }
}
