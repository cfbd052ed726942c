package org.equipoise.verification.checks;

import java.util.List;

/** What {@code kind = "..."} selects in a {@code [[check]]}. Annotating it with {@code @AutoService} registers it. */
public interface CheckKind {
    String name();

    /** The category of a failure, unless the finding names another. */
    Category category();

    /** The keys that this kind reads, beside those that every {@code [[check]]} takes. */
    List<String> keys();

    /** Whether this kind's checks follow {@link CheckRequest#refined}, so that they can be asked again on finer meshes. */
    default boolean refines() {
        return false;
    }

    /**
     * The checks for one scheme and one choice of settings: usually one, and none if the kind does not apply. This is
     * called for every listing, so it reads and validates keys and leaves all work to the checks.
     */
    List<Check> read(CheckRequest request);
}
