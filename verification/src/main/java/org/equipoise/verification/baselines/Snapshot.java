package org.equipoise.verification.baselines;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.equipoise.verification.checks.Curve;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.checks.Status;

/**
 * What a check measured, in the form that is compared and recorded.
 *
 * @param caseName the name of its file of baselines
 * @param status the check's own, before any baseline had a say
 * @param measured the number that the verdict turns on, or NaN
 * @param numbers the check's own measurements
 */
public record Snapshot(
        String id, String caseName, Status status, double measured, List<Measurement> numbers, RunDigest solution) {
    static final String MEASURED = "measured";

    static Snapshot of(Outcome outcome, String caseName, RunDigest solution) {
        Finding finding = outcome.finding();
        return new Snapshot(
                outcome.id(), caseName, outcome.status(), finding.measured(), finding.measurements(), solution);
    }

    /** Every number that is recorded, each under a name of its own. */
    List<Measurement> allNumbers() {
        List<Measurement> all = new ArrayList<>();
        Map<String, Integer> uses = new HashMap<>(Map.of(MEASURED, 1));
        if (!Double.isNaN(measured)) {
            all.add(Measurement.of(MEASURED, measured));
        }
        Stream.concat(numbers.stream(), solution.totals().stream()).forEach(number -> {
            int use = uses.merge(number.name(), 1, Integer::sum);
            String name = use == 1 ? number.name() : number.name() + " (" + use + ")";
            all.add(new Measurement(name, number.value(), number.ideal(), number.size()));
        });
        return all;
    }

    /** Names the first NaN or infinity. */
    Optional<String> notFinite() {
        for (Measurement number : allNumbers()) {
            if (!Double.isFinite(number.value())) {
                return Optional.of("'" + number.name() + "' is " + number.value());
            }
        }
        for (Curve curve : solution.profile()) {
            for (int point = 0; point < curve.values().size(); point++) {
                if (!Double.isFinite(curve.values().get(point) + curve.radii().get(point))) {
                    return Optional.of(
                            curve.variable() + " is " + curve.values().get(point) + " at r = "
                                    + curve.radii().get(point));
                }
            }
        }
        return Optional.empty();
    }

    /** Why this may not become a baseline, if it may not. */
    public Optional<String> objection() {
        return notFinite()
                .or(() -> status.failsTheBuild()
                        ? Optional.of(status == Status.BROKEN ? "it broke down" : "it fails its own check")
                        : Optional.empty());
    }
}
