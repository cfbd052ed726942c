package org.equipoise.verification.checks;

import java.util.List;

/** What {@code kind = "..."} selects in a {@code [[check]]}. Annotating it with {@code @AutoService} registers it. */
public abstract class CheckKind {
    private final String name;
    private final Category category;
    private final List<String> keys;

    /**
     * Declares a kind.
     *
     * @param category that of a failure, unless the finding names another
     * @param keys those that this kind reads, beside those that every {@code [[check]]} takes
     */
    protected CheckKind(String name, Category category, List<String> keys) {
        this.name = name;
        this.category = category;
        this.keys = keys;
    }

    final String name() {
        return name;
    }

    final Category category() {
        return category;
    }

    final List<String> keys() {
        return keys;
    }

    /** Whether this kind's checks follow {@link CheckRequest#refined}, so that they can be asked again on finer meshes. */
    public boolean refines() {
        return false;
    }

    /**
     * The checks for one scheme and one choice of settings: usually one, and none if the kind does not apply. This is
     * called for every listing, so it reads and validates keys and leaves all work to the checks.
     */
    public abstract List<Check> read(CheckRequest request);
}
