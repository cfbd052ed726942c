package org.equipoise.verification.cases;

import org.equipoise.solver.Model;
import org.equipoise.solver.laws.LawModel;

/** Which steady states a balanced scheme reconstructs around. */
enum Equilibrium {
    /** Each cell's own. */
    LOCAL,
    /** The initial data without their perturbations. */
    GIVEN;

    static final String KEY = "equilibrium";

    static Equilibrium of(Section scheme) {
        return scheme.choice(KEY, LOCAL);
    }

    static Equilibrium of(Model model) {
        return model instanceof LawModel law && law.equilibrium() != null ? GIVEN : LOCAL;
    }
}
