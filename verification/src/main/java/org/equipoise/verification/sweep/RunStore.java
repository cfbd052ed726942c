package org.equipoise.verification.sweep;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.equipoise.verification.io.AtomicFiles;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.StoredJson;

/** What finished runs measured, one file for each, so that sweeps that share a folder never write the same one. */
record RunStore(Path folder, Consumer<String> notes) {
    private static final StoredJson<StoredRun> JSON = new StoredJson<>(StoredRun.class, 1, "the run is done again");

    /** @param settings for the reader; the key is what identifies the run */
    record StoredRun(String key, Map<String, String> settings, Map<String, Double> measures) {}

    /** Empty unless a whole result of exactly this run is there. */
    Optional<Map<String, Double>> find(SweepPoint point) {
        Path file = fileOf(point);
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try {
            StoredRun entry = JSON.read(file);
            if (point.key().equals(entry.key())
                    && entry.measures() != null
                    && point.measuresOfRun().stream()
                            .allMatch(measure -> entry.measures().get(measure.toString()) != null)) {
                return Optional.of(entry.measures());
            }
            notes.accept(file + ": this is not a whole result of " + point.title() + "; the run is done again");
        } catch (BadInputException e) {
            notes.accept(String.valueOf(e.getMessage()));
        }
        return Optional.empty();
    }

    void keep(SweepPoint point, Map<String, Double> measures) {
        AtomicFiles.write(
                fileOf(point),
                JSON.text(new StoredRun(point.key(), point.run().setup().settings(), measures)));
    }

    private Path fileOf(SweepPoint point) {
        return folder.resolve(point.key() + ".json");
    }
}
