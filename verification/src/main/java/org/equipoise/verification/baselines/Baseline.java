package org.equipoise.verification.baselines;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.equipoise.verification.checks.Curve;

/**
 * What is recorded of one check.
 *
 * @param reason why it was last accepted
 * @param profile for each variable, pairs of a radius and a value
 */
record Baseline(String reason, String checksum, Map<String, Double> numbers, Map<String, List<List<Double>>> profile) {
    Baseline {
        Objects.requireNonNull(reason);
        Objects.requireNonNull(checksum);
        if (!numbers.values().stream().allMatch(Double::isFinite)
                || !profile.values().stream()
                        .flatMap(List::stream)
                        .allMatch(pair -> pair.size() == 2 && pair.stream().allMatch(Double::isFinite))) {
            throw new IllegalArgumentException("a baseline holds finite numbers only");
        }
    }

    /** Adding 0 drops the sign of a zero, which JSON does not keep. */
    static Baseline of(Snapshot snapshot, String reason) {
        Map<String, Double> numbers = new LinkedHashMap<>();
        snapshot.allNumbers().forEach(number -> numbers.put(number.name(), number.value() + 0.0));
        Map<String, List<List<Double>>> profile = new LinkedHashMap<>();
        for (Curve curve : snapshot.solution().profile()) {
            profile.put(
                    curve.variable(),
                    IntStream.range(0, curve.radii().size())
                            .mapToObj(point -> List.of(
                                    curve.radii().get(point) + 0.0,
                                    curve.values().get(point) + 0.0))
                            .toList());
        }
        return new Baseline(reason, snapshot.solution().checksum(), numbers, profile);
    }
}
