package org.equipoise.verification.runs.program;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.equipoise.solver.expression.Expression;
import org.equipoise.solver.expression.Operation;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.formula.Formula;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.runs.ManufacturedForcing;
import org.equipoise.verification.theory.Ramp;
import org.equipoise.verification.theory.WrittenEquations;

/** A manufactured solution and its forcing as source code, for another program. */
public final class ForcingSource {
    private static final Expression X = Expression.symbol("x");
    private static final Expression T = Expression.symbol("t");

    private ForcingSource() {}

    /** The solution that the case's checks use with {@code reference = "manufactured"}. */
    public static String manufactured(Case setup, Language language) {
        return setup.blaming(() -> of(setup.withData(setup.initialData(), new ManufacturedForcing(setup)), language));
    }

    /** For a run without a forcing both functions give zeros, so that one program serves every run. */
    static String of(Case setup, Language language) {
        List<String> variables = setup.model().variables();
        List<Expression> exact = Collections.nCopies(variables.size(), Expression.ZERO);
        List<Expression> rates = exact;
        String about = "This run of " + setup.model().name() + " has no forcing, so both functions give zeros.";
        if (setup.problem().forcing() instanceof ManufacturedForcing forcing) {
            exact = exact(setup, forcing.solution().ramps());
            rates = residual(setup.theory().written(), variables, exact);
            about = "A manufactured solution of " + setup.model().name() + ", written by equipoise manufacture.\n"
                    + "It is for x from " + Numbers.exact(setup.mesh().innerRadius()) + " to "
                    + Numbers.exact(setup.mesh().outerRadius()) + ", and t from 0 to " + Numbers.exact(setup.end())
                    + ".\nGhost cells may keep their initial values.";
        }
        String gap = language == Language.PYTHON ? "\n\n" : "\n";
        return language.comment(about)
                + language.file(gap
                        + language.comment("The primitive variables: " + String.join(", ", variables) + ".")
                        + language.print("exact", exact)
                        + gap
                        + language.comment(
                                "What to add to the source of each conserved variable: U_t + F_x = S + forcing.")
                        + language.print("forcing", rates));
    }

    /** The formulas that {@link Manufactured} evaluates. */
    static List<Expression> exact(Case setup, List<Ramp> ramps) {
        Expression share = X.minus(Expression.number(setup.mesh().innerRadius()))
                .over(Expression.number(setup.mesh().length()));
        List<Expression> exact = new ArrayList<>();
        for (int i = 0; i < ramps.size(); i++) {
            Map<String, Expression> names = new HashMap<>(Map.of("s", share, "t", T));
            Ramp ramp = ramps.get(i);
            names.put("T", Expression.number(setup.end()));
            names.put("phase", Expression.number(ramp.phase()));
            names.put("middle", Expression.number(ramp.middle()));
            names.put("rise", Expression.number(ramp.rise()));
            names.put("a", Expression.number(ramp.amplitude()));
            Expression sum = Formula.read(
                            "middle + rise*(s - 0.5) + a*sin(pi*s)^6*sin(2*pi*s - pi/T*t + phase)", names, Map.of())
                    .substitute(Map.of());
            exact.add(
                    switch (setup.theory().variables().get(i).range()) {
                        case POSITIVE, NOT_NEGATIVE -> Expression.of(Operation.EXP, sum);
                        case UNIT -> Expression.of(Operation.TANH, sum);
                        case REAL -> sum;
                    });
        }
        return exact;
    }

    static List<Expression> residual(WrittenEquations equations, List<String> variables, List<Expression> exact) {
        Map<String, Expression> state = new HashMap<>();
        IntStream.range(0, exact.size()).forEach(i -> state.put(variables.get(i), exact.get(i)));
        return IntStream.range(0, exact.size())
                .mapToObj(k -> equations
                        .conserved()
                        .get(k)
                        .substitute(state)
                        .derivative(T.name())
                        .plus(equations.flux().get(k).substitute(state).derivative(X.name()))
                        .minus(equations.source().get(k).substitute(state)))
                .toList();
    }
}
