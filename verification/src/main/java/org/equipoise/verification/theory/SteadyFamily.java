package org.equipoise.verification.theory;

import java.util.LinkedHashMap;
import java.util.Map;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Model;
import org.equipoise.verification.io.Numbers;

/** Seeded steady states of one model. The kinds of flow take turns, so that any twelve in a row have them all. */
public interface SteadyFamily {
    /** A member that runs until the fastest possible wave has crossed its mesh the given number of times. */
    Member member(int index, double crossings);

    /**
     * One steady state, with the mesh and the time for its run.
     *
     * @param summary what kind of state it is, in a few words
     * @param model what it replaces in the {@code [model]} table
     * @param fixed whether the boundaries are fixed, or else steady
     * @param pieces the {@code [[initial]]} tables, in TOML
     */
    record Member(String summary, Map<String, ?> model, Mesh mesh, boolean fixed, double end, String pieces) {
        public Member(String summary, Model model, Mesh mesh, boolean fixed, double end, String pieces) {
            this(summary, keysOf(model), mesh, fixed, end, pieces);
        }

        private static Map<String, Double> keysOf(Model model) {
            Map<String, Double> keys = new LinkedHashMap<>();
            Theories.of(model).parameters().forEach((parameter, value) -> keys.put(parameter.key(), value));
            return keys;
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
