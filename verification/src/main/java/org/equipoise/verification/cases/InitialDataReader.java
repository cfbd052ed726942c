package org.equipoise.verification.cases;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Model;
import org.equipoise.solver.expression.Expression;
import org.equipoise.solver.expression.Tape;
import org.equipoise.solver.laws.Law;
import org.equipoise.verification.cases.PiecewiseData.Piece;
import org.equipoise.verification.formula.Formula;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.theory.Fluid;
import org.equipoise.verification.theory.SteadyState;
import org.equipoise.verification.theory.Theories;
import org.equipoise.verification.theory.Theory;
import org.jspecify.annotations.Nullable;

/** The {@code [[initial]]} and {@code [[perturbation]]} tables. */
final class InitialDataReader {
    private static final String ACROSS_SHOCK = "across-shock";
    private static final int PROBES_PER_PIECE = 4;

    private static final Expression POSITION = Expression.symbol(Law.POSITION);

    private final Map<String, Expression> names = new LinkedHashMap<>();
    private final Theory theory;
    private final Model model;
    private final Mesh mesh;
    private final Map<String, Double> constants;

    /** @param fields what a model file adds to the names that formulas may use */
    InitialDataReader(Theory theory, Mesh mesh, Map<String, Double> constants, Map<String, Expression> fields) {
        names.put(theory.coordinate(), POSITION);
        names.put(theory.coordinate().equals("x") ? "r" : "x", POSITION);
        names.putAll(fields);
        constants.forEach((name, value) -> names.put(name, Expression.number(value)));
        this.theory = theory;
        this.model = theory.model();
        this.mesh = mesh;
        this.constants = constants;
    }

    PiecewiseData read(Section root) {
        List<Piece> pieces = pieces(root);
        List<Piece> perturbations =
                root.sections("perturbation").stream().map(this::perturbation).toList();
        PiecewiseData data = new PiecewiseData(model, mesh, names, pieces, perturbations);
        Stream.concat(pieces.stream(), perturbations.stream()).forEach(piece -> probe(data, piece));
        return data;
    }

    /** Finds most bad values before anything runs. The run that samples every cell finds the rest. */
    private void probe(PiecewiseData data, Piece piece) {
        int first = (int) Math.max(0, Math.ceil(mesh.position(piece.from()) - 0.5));
        int last = (int) Math.min(mesh.cells() - 1, Math.floor(mesh.position(piece.to()) - 0.5));
        for (int i = 0; first <= last && i <= PROBES_PER_PIECE; i++) {
            data.at(mesh.centre(first + (last - first) * i / PROBES_PER_PIECE));
        }
    }

    private List<Piece> pieces(Section root) {
        List<Section> tables = root.sections("initial");
        if (tables.isEmpty()) {
            throw root.error("there are no initial data; add an [[initial]] table");
        }
        List<Piece> pieces = new ArrayList<>();
        double from = Double.NEGATIVE_INFINITY;
        SteadyState previous = null;
        for (Section table : tables) {
            table.allowOnly(model.variables(), List.of("until", "steady", "transonic"));
            double to = until(table, from, pieces.size() == tables.size() - 1);
            SteadyState state = steadyState(table, from, previous);
            if (state != null) {
                requireReach(table, state, Math.max(from, mesh.innerRadius()), Math.min(to, mesh.outerRadius()));
            }
            pieces.add(new Piece(table, from, to, state != null ? state::at : formulas(table, true)));
            from = to;
            previous = state;
        }
        return pieces;
    }

    private double until(Section table, double from, boolean isLast) {
        if (!table.has("until")) {
            if (isLast) {
                return Double.POSITIVE_INFINITY;
            }
            throw table.error("every piece but the last needs 'until', the radius at which it ends");
        }
        double until = table.number("until", constants);
        if (until <= from) {
            throw table.error("until", "must lie beyond the previous piece's " + Numbers.exact(from));
        }
        if (isLast && until < mesh.outerRadius()) {
            throw table.error(
                    "until",
                    "the last piece ends before the mesh does, at " + theory.coordinate() + " = "
                            + Numbers.exact(mesh.outerRadius()) + "; remove the key or add a piece");
        }
        return until;
    }

    private @Nullable SteadyState steadyState(Section table, double from, @Nullable SteadyState previous) {
        long forms = Stream.of(
                        table.has("steady"),
                        table.has("transonic"),
                        model.variables().stream().anyMatch(table::has))
                .filter(Boolean::booleanValue)
                .count();
        if (forms != 1) {
            throw table.error("give exactly one of: steady, transonic, or formulas for "
                    + String.join(" and ", model.variables()));
        }
        try {
            if (table.has("transonic")) {
                return transonic(table.section("transonic"));
            }
            if (table.holdsText("steady")) {
                table.choice("steady", List.of(ACROSS_SHOCK), Function.<String>identity());
                if (previous == null) {
                    throw table.error("steady", "the piece before this one must be a steady state");
                }
                return previous.acrossShockAt(from);
            }
            return table.has("steady") ? throughPoint(table.section("steady")) : null;
        } catch (IllegalArgumentException e) {
            throw table.error(table.has("steady") ? "steady" : "transonic", String.valueOf(e.getMessage()));
        }
    }

    private SteadyState throughPoint(Section point) {
        point.allowOnly(model.variables(), List.of("x", "r"));
        String coordinate = model.variables().contains("r") ? "x" : point.either(theory.coordinate());
        double radius = point.number(coordinate, constants);
        return theory.steadyThrough(
                radius,
                model.variables().stream()
                        .mapToDouble(name -> point.number(name, constants))
                        .toArray(),
                mesh);
    }

    private SteadyState transonic(Section flow) {
        Fluid fluid = theory.fluid()
                .orElseThrow(() -> flow.error("only "
                        + Theories.having(other -> other.fluid().isPresent()) + " has transonic states; use 'steady'"));
        flow.allowOnly("direction", fluid.density());
        String direction = flow.choice("direction", List.of("inflow", "outflow"), Function.<String>identity());
        return fluid.transonic(direction.equals("outflow"), flow.number(fluid.density(), constants));
    }

    private void requireReach(Section table, SteadyState state, double from, double to) {
        // A state that ends on the piece's edge, up to rounding, does reach across.
        double slack = 1e-12 * Math.max(Math.abs(from), Math.abs(to));
        boolean endsEarly = state.outerRadius() < to - slack;
        if (from < to && (endsEarly || state.innerRadius() > from + slack)) {
            throw table.error(
                    "steady",
                    "this steady state does not reach across its piece, from " + theory.coordinate() + " = "
                            + Numbers.exact(from) + " to "
                            + Numbers.exact(to) + ": it ends at " + theory.coordinate() + " = "
                            + Numbers.brief(endsEarly ? state.outerRadius() : state.innerRadius(), 8) + ", where "
                            + state.ending()
                            + "; shorten the piece or choose another point");
        }
    }

    private Piece perturbation(Section table) {
        table.allowOnly(model.variables(), List.of("from", "to"));
        if (model.variables().stream().noneMatch(table::has)) {
            throw table.error("give a formula for " + String.join(" or ", model.variables()));
        }
        double from = table.has("from") ? table.number("from", constants) : Double.NEGATIVE_INFINITY;
        double to = table.has("to") ? table.number("to", constants) : Double.POSITIVE_INFINITY;
        if (to <= from) {
            throw table.error("to", "must lie beyond 'from'");
        }
        return new Piece(table, from, to, formulas(table, false));
    }

    private DoubleFunction<double[]> formulas(Section table, boolean allRequired) {
        Map<String, UnaryOperator<Expression>> slope = Map.of("d", field -> field.derivative(Law.POSITION));
        List<Expression> formulas = model.variables().stream()
                .map(name -> allRequired || table.has(name)
                        ? table.formula(name, text -> Formula.read(text, names, slope))
                        : Expression.ZERO)
                .toList();
        return new Tape(formulas, List.of(Law.POSITION))::at;
    }
}
