package org.equipoise.verification.cases;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.equipoise.solver.laws.Law;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.io.TextFiles;
import org.equipoise.verification.models.ModelFile;
import org.equipoise.verification.models.Written;

/** Reads model files: the built-in ones, and a user's. */
public final class ModelFiles {
    public static final List<String> BUILT_IN = List.of("shallow-water", "gravity-gas", "relativistic-gas");

    private static final List<String> REQUIRED = List.of("variables", "conserved", "flux", "speeds");
    private static final List<String> ONE_FOR_EACH =
            List.of("conserved", "flux", "source", "invariants", "inverse", "scales");
    private static final List<String> LISTS = List.of(
            "variables", "conserved", "flux", "source", "speeds", "invariants", "positive", "odd", "inverse", "scales");
    private static final int MOST_DEFINITIONS = 200;
    private static final Map<String, ModelFile> PACKAGED = new ConcurrentHashMap<>();

    private ModelFiles() {}

    /** One of {@link #BUILT_IN}. */
    public static ModelFile builtIn(String name) {
        return PACKAGED.computeIfAbsent(name, ModelFiles::unpack);
    }

    private static ModelFile unpack(String name) {
        String file = name + CaseFile.EXTENSION;
        return parse(CaseLibrary.packagedText("models/" + file).orElseThrow(), Path.of(file));
    }

    public static ModelFile load(Path path) {
        return parse(TextFiles.read(path, TextFiles.CASE_FILE_LIMIT), path);
    }

    /** From text in memory, as if it had been read from the path. */
    public static ModelFile parse(String text, Path path) {

        Section root = new Section("", Value.parse(text, path.toString()))
                .allowOnly(LISTS, List.of("name", "description", "constants", "fields", "let"));
        String name = root.text("name", CaseFile.nameOf(path));
        if (root.has("name") && !name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}_. -]{0,63}")) {
            throw root.error("name", "use up to 64 letters, digits and hyphens");
        }
        Map<String, List<Written>> lists = new HashMap<>();
        for (String key : LISTS) {
            if (root.has(key) || REQUIRED.contains(key)) {
                lists.put(key, list(root, key));
            }
        }
        return new ModelFile(name, lists, table(root, "constants"), table(root, "fields"), table(root, "let"));
    }

    private static List<Written> list(Section root, String key) {
        List<Value> items = root.value(key).items();
        int variables = root.texts("variables").size();
        if (variables < 1 || variables > Law.MOST_VARIABLES) {
            throw root.error("variables", "expected 1 to " + Law.MOST_VARIABLES + " names, not " + variables);
        }
        boolean leftOut = items.isEmpty() && !REQUIRED.contains(key);
        if (ONE_FOR_EACH.contains(key) && items.size() != variables && !leftOut) {
            throw root.error(key, "expected one formula for each variable, so " + variables + ", not " + items.size());
        }
        if (key.equals("speeds") && (items.isEmpty() || items.size() > variables)) {
            throw root.error(
                    key, "expected one formula for each wave, so up to " + variables + ", not " + items.size());
        }
        return items.stream().map(item -> written(item, key)).toList();
    }

    private static Map<String, Written> table(Section root, String key) {
        Section table = root.section(key);
        if (table.keys().size() > MOST_DEFINITIONS) {
            throw table.error("at most " + MOST_DEFINITIONS + " names may be defined here");
        }
        Map<String, Written> entries = new LinkedHashMap<>();
        for (String name : table.keys()) {
            if (LISTS.contains(name) && table.value(name).isList()) {
                throw table.error(name, "move this line above the first [table]");
            }
            entries.put(name, written(table.value(name), key + "." + name));
        }
        return entries;
    }

    private static Written written(Value value, String key) {
        if (value.content() instanceof String
                || (value.content() instanceof Double number && Double.isFinite(number))) {
            return new Written(value.plain(), value.place(), key);
        }
        throw new BadInputException(
                value.place() + ": " + key + ": expected a number, or a formula in quotes, not " + value.abbreviated());
    }
}
