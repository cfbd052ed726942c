package org.equipoise.verification.cases;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.equipoise.solver.InitialData;
import org.equipoise.solver.Mesh;
import org.equipoise.solver.Model;
import org.equipoise.solver.expression.Expression;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.theory.Theories;
import org.equipoise.verification.theory.Theory;

/** The initial data of a case file. Asked for a bad value inside the mesh, it names the line that gave it. */
record PiecewiseData(
        Model model, Mesh mesh, Map<String, Expression> names, List<Piece> pieces, List<Piece> perturbations)
        implements InitialData {
    /** Primitive values, or what is added to them, between two radii. */
    record Piece(Section source, double from, double to, DoubleFunction<double[]> values) {}

    @Override
    public double[] at(double radius) {
        int index = 0;
        while (index < pieces.size() - 1 && radius >= pieces.get(index).to()) {
            index++;
        }
        Piece culprit = pieces.get(index);
        double[] state = culprit.values().apply(radius);
        for (Piece perturbation : perturbations) {
            if (radius > perturbation.from() && radius < perturbation.to()) {
                // Only the sum must be admissible. If it is not, the blame goes to the term that made it so.
                culprit = model.admitsAt(radius, state) ? perturbation : culprit;
                double[] added = perturbation.values().apply(radius);
                for (int j = 0; j < state.length; j++) {
                    state[j] += added[j];
                }
            }
        }
        requireAdmissible(state, radius, culprit);
        return state;
    }

    private void requireAdmissible(double[] state, double radius, Piece piece) {
        if (radius <= mesh.innerRadius() || radius >= mesh.outerRadius()) {
            return;
        }
        for (int j = 0; j < state.length; j++) {
            if (!Double.isFinite(state[j])) {
                throw refusal(piece, j, state, radius, "it must be a finite number");
            }
        }
        if (!model.admitsAt(radius, state)) {
            Theory.Objection objection = Theories.of(model).objection(state, radius);
            throw refusal(piece, objection.variable(), state, radius, objection.rule());
        }
    }

    private RuntimeException refusal(Piece piece, int variable, double[] state, double radius, String rule) {
        String name = model.variables().get(variable);
        String problem = name + " is " + Numbers.brief(state[variable], 8) + " at "
                + Theories.of(model).coordinate() + " = " + Numbers.brief(radius, 8) + "; " + rule;
        return piece.source().has(name)
                ? piece.source().error(name, problem)
                : piece.source().error(problem);
    }

    @Override
    public List<Double> jumps() {
        return Stream.concat(pieces.stream(), perturbations.stream())
                .flatMap(piece -> Stream.of(piece.from(), piece.to()))
                .filter(radius -> radius > mesh.innerRadius() && radius < mesh.outerRadius())
                .distinct()
                .sorted()
                .toList();
    }

    PiecewiseData unperturbed() {
        return new PiecewiseData(model, mesh, names, pieces, List.of());
    }

    Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        for (int i = 0; i < pieces.size(); i++) {
            settings.put("initial." + (i + 1), pieces.get(i).source().toString());
        }
        for (int i = 0; i < perturbations.size(); i++) {
            settings.put(
                    "perturbation." + (i + 1), perturbations.get(i).source().toString());
        }
        return settings;
    }

    /** Data that are written alike are equal, so that checks can share their runs. */
    private List<Object> identity() {
        return List.of(model, names, settings());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof PiecewiseData data && identity().equals(data.identity());
    }

    @Override
    public int hashCode() {
        return identity().hashCode();
    }
}
