package org.equipoise.verification.mutants;

import java.util.function.Predicate;
import org.equipoise.solver.SchemePart;
import org.equipoise.solver.burgers.Burgers;
import org.equipoise.solver.euler.Euler;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.SchemeFamily;

/** The runs that a fault can lie in. */
final class Scopes {
    static final Predicate<Case> ANY = setup -> true;
    static final Predicate<Case> BURGERS = setup -> setup.model() instanceof Burgers;
    static final Predicate<Case> EULER = setup -> setup.model() instanceof Euler;
    static final Predicate<Case> BALANCED = setup -> setup.scheme().balanced();
    static final Predicate<Case> GAUSS =
            setup -> setup.scheme().reconstruction().order() >= 3;
    static final Predicate<Case> MIDPOINT = GAUSS.negate();

    private Scopes() {}

    static Predicate<Case> using(SchemePart part) {
        return setup -> SchemeFamily.partsOf(setup.scheme()).contains(part);
    }
}
