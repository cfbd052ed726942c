package org.equipoise.verification.cases;

/** Reads one more top-level table of a case file. Annotating it with {@code @AutoService} registers it. */
public interface CaseExtension {
    /** The table's name. */
    String table();

    /**
     * Called when the file has the table. The result is found again with {@link Case#extension}, and its text is shown
     * among the settings. Runs are shared only between cases whose extensions are equal.
     */
    Object read(Section table, CaseFile file);
}
