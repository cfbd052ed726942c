package org.equipoise.verification.checks.balance;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.Section;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.Check;
import org.equipoise.verification.checks.CheckKind;
import org.equipoise.verification.checks.CheckRequest;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.io.TextTable;
import org.equipoise.verification.theory.Theory;
import org.equipoise.verification.theory.Variable;

/** {@code kind = "values"}: the case's initial data, such as a transonic flow, agree with values found elsewhere. */
@AutoService(CheckKind.class)
public final class ValuesKind extends CheckKind {
    /** The given value, ours and a few operations between them are each rounded. */
    private static final double EPSILONS = 4;

    public ValuesKind() {
        super("values", Category.WRONG_SOLUTION, List.of("points"));
    }

    private record Known(double radius, String variable, double value) {}

    @Override
    public List<Check> read(CheckRequest request) {
        Case setup = request.setup();
        List<String> variables = setup.model().variables();
        List<Known> known = new ArrayList<>();
        for (Section point : request.keys().sections("points")) {
            point.allowOnly(List.of("x", "r"), variables);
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
        return List.of(Check.of("has the independently computed values", List.of(), results -> judge(setup, known)));
    }

    private static Finding judge(Case setup, List<Known> known) {
        Norms errors = Norms.of(known.size(), i -> epsilonsOff(setup, known.get(i)), i -> 1);
        Known worst = known.get(errors.worstCell());
        String message = "furthest off is " + worst.variable + " at "
                + setup.theory().coordinate() + " = " + Numbers.exact(worst.radius) + ": "
                + Numbers.exact(ours(setup, worst)) + " against " + Numbers.exact(worst.value) + ", or "
                + Numbers.brief(errors.max(), 3) + " epsilons; expected at most " + Numbers.brief(EPSILONS);
        List<List<String>> rows = known.stream()
                .map(point -> List.of(
                        Numbers.exact(point.radius),
                        point.variable,
                        Numbers.exact(point.value),
                        Numbers.exact(ours(setup, point))))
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

    private static double ours(Case setup, Known point) {
        return setup.initialData().at(point.radius)[setup.model().variables().indexOf(point.variable)];
    }

    /** A positive variable may magnify the rounding of the others, so it is judged by the size that its model gives it. */
    private static double epsilonsOff(Case setup, Known point) {
        Theory theory = setup.theory();
        int index = setup.model().variables().indexOf(point.variable);
        double[] state = setup.initialData().at(point.radius).clone();
        double difference = state[index] - point.value;
        state[index] = point.value;
        double size = theory.variable(point.variable).range() == Variable.Range.UNIT
                ? point.value
                : theory.conditioning().size(index, state, point.radius);
        return difference == 0 ? 0 : difference / size / RoundOff.EPSILON;
    }
}
