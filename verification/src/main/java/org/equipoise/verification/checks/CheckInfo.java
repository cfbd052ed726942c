package org.equipoise.verification.checks;

import java.util.Map;

/**
 * What is known of a check before it runs.
 *
 * @param id stable from run to run: case/name/scheme/settings/label, without the parts that do not apply
 * @param cost the estimated seconds that the check takes on its own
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
        String rerun) {}
