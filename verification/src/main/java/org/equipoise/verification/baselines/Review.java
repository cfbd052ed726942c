package org.equipoise.verification.baselines;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.StoredJson;

/**
 * measured.json: what each check of a run measured and how that stood to its baseline, kept with the report so that it
 * can be accepted without running again.
 *
 * @param inputs the fingerprint of the program and the cases
 */
public record Review(String inputs, List<Compared> checks) {
    public static final String FILE = "measured.json";
    public static final Review NONE = new Review("", List.of());
    private static final StoredJson<Review> JSON = new StoredJson<>(Review.class, 1, "run 'equipoise verify' again");

    /**
     * One check, and how it stood to its baseline.
     *
     * @param weight how far it moved, for ranking
     */
    public record Compared(Movement movement, String summary, double weight, Snapshot snapshot) {
        public String id() {
            return snapshot.id();
        }
    }

    public static Review of(String inputs, List<BaselineComparison> comparisons) {
        return new Review(
                inputs,
                comparisons.stream()
                        .map(compared -> new Compared(
                                compared.movement(), compared.summary(), compared.weight(), compared.snapshot()))
                        .toList());
    }

    /** From the folder of a report. */
    public static Review read(Path report) {
        if (!Files.exists(report.resolve(FILE))) {
            throw new BadInputException(
                    report + ": no report is here (no " + FILE + "); give the --out folder of 'equipoise verify'");
        }
        return JSON.read(report.resolve(FILE), Review::complete);
    }

    /** The first release stored no weights. */
    private static boolean complete(JsonNode stored) {
        boolean early = false;
        for (JsonNode check : stored.path("checks")) {
            if (check instanceof ObjectNode fields && !fields.has("weight")) {
                fields.put("weight", 0);
                early = true;
            }
        }
        return early;
    }

    public String json() {
        return JSON.text(this);
    }

    public Optional<Compared> entry(String id) {
        return checks.stream().filter(entry -> entry.id().equals(id)).findFirst();
    }

    public List<Compared> with(Movement movement) {
        return checks.stream().filter(entry -> entry.movement() == movement).toList();
    }

    /** Such as "40 identical to the bit, 2 moved". */
    public String tally() {
        return checks.isEmpty()
                ? "none compared"
                : Arrays.stream(Movement.values())
                        .filter(movement -> !with(movement).isEmpty())
                        .map(movement -> with(movement).size() + " " + movement.phrase())
                        .collect(joining(", "));
    }
}
