package org.equipoise.verification.checks;

import java.util.List;
import java.util.Map;

/**
 * What is known of a check before it runs.
 *
 * @param id stable from run to run: case/name/scheme/settings/label, without the parts that do not apply
 * @param cost the estimated seconds that the check takes on its own
 * @param parts the names of the reconstruction, flux and integrator that the verdict is about
 * @param plugins those among them that are the user's own
 */
public record CheckInfo(
        String id,
        String title,
        String caseName,
        String caseTitle,
        String model,
        String kind,
        Tier tier,
        Category category,
        Map<String, String> settings,
        double cost,
        String rerun,
        Question question,
        List<String> parts,
        List<String> plugins) {

    /** The same check, as part of another command than {@code verify}. */
    public CheckInfo renamed(String newId, String command) {
        return new CheckInfo(
                newId, title, caseName, caseTitle, model, kind, tier, category, settings, cost, command, question,
                parts, plugins);
    }

    /** For a check that is about no part in particular. */
    public CheckInfo(
            String id,
            String title,
            String caseName,
            String caseTitle,
            String model,
            String kind,
            Tier tier,
            Category category,
            Map<String, String> settings,
            double cost,
            String rerun) {
        this(
                id,
                title,
                caseName,
                caseTitle,
                model,
                kind,
                tier,
                category,
                settings,
                cost,
                rerun,
                Question.nearest(category),
                List.of(),
                List.of());
    }
}
