package org.equipoise.verification.checks;

import java.util.List;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.Section;

/**
 * What is worth planning, when the rest will not be selected anyway. Drawing a model file's states takes a while.
 *
 * @param globs patterns of ids; none for every case
 */
public record PlanScope(Tier tier, List<String> globs) {
    public static final PlanScope ALL = new PlanScope(Tier.FULL, List.of());

    /** Whether an id that starts with the case's name could match. */
    boolean covers(CaseFile file) {
        String start = file.name() + "/";
        return globs.isEmpty()
                || globs.stream()
                        .map(glob -> glob.replaceFirst("(?s)[*?].*", ""))
                        .anyMatch(literal -> literal.startsWith(start) || start.startsWith(literal));
    }

    boolean covers(Section check) {
        return tier.includes(check.choice("tier", Tier.QUICK));
    }
}
