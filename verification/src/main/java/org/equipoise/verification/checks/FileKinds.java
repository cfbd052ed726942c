package org.equipoise.verification.checks;

import java.util.List;
import java.util.function.Supplier;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.Section;

/**
 * The kinds of check in a case file with no model. Their keys are the flags of the commands of the same names, so the
 * command line provides this service, and the two cannot come apart.
 */
public interface FileKinds {
    List<String> names();

    /** The keys that a kind reads, beside those that every check on files takes. */
    List<String> keys(String kind);

    /** Validates the keys. No data file is opened until the check is evaluated. */
    Supplier<Finding> read(String kind, String name, Section table, CaseFile file);
}
