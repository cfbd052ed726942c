package org.equipoise.verification.reports;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.equipoise.verification.checks.Outcome;
import org.equipoise.verification.io.StoredJson;

/** outcomes.json: outcomes with nothing lost, so that a report can be written later or elsewhere. */
public final class OutcomeJson {
    private static final String FILE = "outcomes.json";
    private static final StoredJson<Stored> JSON = new StoredJson<>(Stored.class, 1, "run the checks again");

    private record Stored(List<Outcome> outcomes) {}

    private OutcomeJson() {}

    static void write(List<Outcome> outcomes, Path folder) throws IOException {
        Files.writeString(folder.resolve(FILE), JSON.text(new Stored(outcomes)));
    }

    public static List<Outcome> read(Path folder) {
        return JSON.read(folder.resolve(FILE)).outcomes();
    }
}
