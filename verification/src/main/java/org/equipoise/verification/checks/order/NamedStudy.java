package org.equipoise.verification.checks.order;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.equipoise.solver.SchemePart;
import org.equipoise.verification.analysis.Expectation;
import org.equipoise.verification.cases.Case;
import org.equipoise.verification.cases.SchemeFamily;
import org.equipoise.verification.cases.Setting;
import org.equipoise.verification.checks.Category;
import org.equipoise.verification.checks.CheckInfo;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Question;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.checks.Tier;
import org.equipoise.verification.io.BadInputException;

/** One of the studies that {@code converge} was asked for, which its report shows as a check. */
public record NamedStudy(String name, Study study, Expectation expectation) {
    /**
     * A study for each choice of settings. They are named by their schemes if that tells them apart.
     *
     * @param expectations one for all, or one for each
     */
    public static List<NamedStudy> of(
            List<List<Setting>> choices, List<Expectation> expectations, Function<List<Setting>, Study> planner) {
        if (expectations.size() != 1 && expectations.size() != choices.size()) {
            throw new BadInputException("--expect has " + expectations.size() + " orders; give one"
                    + (choices.size() == 1 ? "" : " for all " + choices.size() + " studies, or one for each"));
        }
        List<Study> studies = choices.stream().map(planner).toList();
        List<Map<String, String>> settings =
                studies.stream().map(study -> study.finest().settings()).toList();
        boolean bySchemes = studies.stream().map(NamedStudy::scheme).distinct().count() == studies.size();
        List<NamedStudy> named = new ArrayList<>();
        for (int i = 0; i < studies.size(); i++) {
            Study study = studies.get(i);
            String given = spell(choices.get(i));
            int twin = settings.indexOf(settings.get(i));
            if (twin < i) {
                throw new BadInputException("--over: " + spell(choices.get(twin)) + " and " + given
                        + " are the same study; give each value once, and the meshes with --cells");
            }
            if (!study.meshes().equals(studies.get(0).meshes())
                    || !variables(study).equals(variables(studies.get(0)))) {
                throw new BadInputException(
                        "--over: " + given + " changes the meshes or the variables, so it cannot share the table");
            }
            named.add(new NamedStudy(
                    bySchemes ? scheme(study) : given, study, expectations.get(Math.min(i, expectations.size() - 1))));
        }
        return named;
    }

    private static String spell(List<Setting> settings) {
        return settings.stream().map(Setting::toString).collect(Collectors.joining(","));
    }

    private static String scheme(Study study) {
        return study.finest().schemeLabel();
    }

    private static List<String> variables(Study study) {
        return study.finest().model().variables();
    }

    /** The verdict is the expectation's alone. What a check would also object to is only a warning here. */
    public Finding finding(MeasuredStudy result) {
        Finding found = check().judge(result);
        boolean held = expectation.judge(result.errors()).held();
        return found.withVerdict(held ? Status.PASSED : Status.FAILED, null, found.message());
    }

    public CheckInfo describe(String rerun) {
        Case setup = study.finest();
        return new CheckInfo(
                setup.name() + "/converge/" + name,
                expectation.bound() == Expectation.Bound.NONE ? "converges" : check().title(),
                setup.name(),
                setup.title(),
                setup.model().name(),
                "converge",
                Tier.QUICK,
                Category.LOST_ORDER,
                setup.settings(),
                0,
                rerun,
                Question.ORDER,
                SchemeFamily.partsOf(setup.scheme()).stream()
                        .map(SchemePart::name)
                        .toList(),
                // No built-in twin is run, so a plug-in cannot be blamed.
                List.of());
    }

    private ConvergenceCheck check() {
        return new ConvergenceCheck(
                "", study, expectation, "", study.finest().flow().jumps().isEmpty());
    }
}
