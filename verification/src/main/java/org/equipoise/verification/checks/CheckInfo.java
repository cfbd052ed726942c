package org.equipoise.verification.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.equipoise.verification.io.ShellWords;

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

    /** Replaces the characters that a pattern for {@code --only} could not match literally. */
    static String idOf(String text) {
        return text.replaceAll("[\\s\\p{C}*?]+", "_");
    }

    /** The command that runs one check again. */
    static String rerunOf(String id, Tier tier, List<String> options) {
        List<String> words = new ArrayList<>(List.of("equipoise", "verify"));
        words.addAll(options);
        words.addAll(tier == Tier.FULL ? List.of("--tier", "full", "--only", id) : List.of("--only", id));
        return ShellWords.join(words);
    }
}
