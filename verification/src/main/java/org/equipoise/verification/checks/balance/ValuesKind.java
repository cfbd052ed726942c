package org.equipoise.verification.checks.balance;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Results;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.io.TextTable;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.theory.Theory;
import org.equipoise.verification.theory.Variable;

/** {@code kind = "values"}: the case's initial data, such as a transonic flow, agree with values found elsewhere. */
@AutoService(CheckKind.class)
public final class ValuesKind implements CheckKind {
    /** The given value, ours and a few operations between them are each rounded. */
    private static final double EPSILONS = 4;

    @Override
    public String name() {
        return "values";
    }

    @Override
    public Category category() {
        return Category.WRONG_SOLUTION;
    }

    @Override
    public List<String> keys() {
        return List.of("points");
    }

    private record Known(double radius, String variable, double value) {}

    @Override
    public List<Check> read(CheckRequest request) {
        Case setup = request.setup();
        List<String> variables = setup.model().variables();
        List<Known> known = new ArrayList<>();
        for (Section point : request.keys().sections("points")) {
            point.allowOnly(
                    Stream.concat(Stream.of("x", "r"), variables.stream()).toList());
            String coordinate = point.spelt(setup.theory().coordinate());
            double radius = point.number(coordinate);
            if (radius < setup.mesh().innerRadius() || radius > setup.mesh().outerRadius()) {
                throw point.error(coordinate, "lies outside the mesh; widen that with 'set'");
            }
            if (variables.stream().noneMatch(point::has)) {
                throw point.error("give a value for " + String.join(" or ", variables));
            }
            variables.stream()
                    .filter(point::has)
                    .forEach(variable -> known.add(new Known(radius, variable, point.number(variable))));
        }
        if (known.isEmpty()) {
            throw request.keys()
                    .error("give 'points', a list of tables with "
                            + setup.theory().coordinate() + " and " + String.join(" and ", variables));
        }
        return List.of(new Agreement(setup, known));
    }

    private record Agreement(Case setup, List<Known> known) implements Check {
        @Override
        public String title() {
            return "has the independently computed values";
        }

        @Override
        public List<Run> runs() {
            return List.of();
        }

        @Override
        public Finding evaluate(Results results) {
            Norms errors = Norms.of(known.size(), i -> epsilonsOff(known.get(i)), i -> 1);
            Known worst = known.get(errors.worstCell());
            String message = "furthest off is " + worst.variable + " at "
                    + setup.theory().coordinate() + " = " + Numbers.exact(worst.radius) + ": "
                    + Numbers.exact(ours(worst, worst.variable)) + " against " + Numbers.exact(worst.value) + ", or "
                    + Numbers.brief(errors.max(), 3) + " epsilons; expected at most " + Numbers.brief(EPSILONS);
            List<List<String>> rows = known.stream()
                    .map(point -> List.of(
                            Numbers.exact(point.radius),
                            point.variable,
                            Numbers.exact(point.value),
                            Numbers.exact(ours(point, point.variable))))
                    .toList();
            return Finding.of(errors.max() <= EPSILONS, message)
                    .comparing(
                            errors.max(),
                            EPSILONS,
                            "epsilons " + setup.theory().conditioning().describeSizes())
                    .with(Attachment.table(
                            "Values",
                            new TextTable(List.of(setup.theory().coordinate(), "variable", "given", "ours"), rows)));
        }

        private double ours(Known point, String variable) {
            return setup.problem()
                    .initialData()
                    .at(point.radius)[setup.model().variables().indexOf(variable)];
        }

        /** A positive variable may magnify the rounding of the others, so it is judged by the size that its model gives it. */
        private double epsilonsOff(Known point) {
            Theory theory = setup.theory();
            int index = setup.model().variables().indexOf(point.variable);
            double[] state = setup.problem().initialData().at(point.radius).clone();
            double difference = state[index] - point.value;
            state[index] = point.value;
            double size = theory.variable(point.variable).range() == Variable.Range.UNIT
                    ? point.value
                    : theory.conditioning().size(index, state, point.radius);
            return difference == 0 ? 0 : difference / size / RoundOff.EPSILON;
        }
    }
}
