package org.equipoise.verification.runs;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.equipoise.verification.cases.Case;

/** Another program that does a case's runs in place of the built-in solver. */
public interface ExternalRunner extends Runner {
    /** The files that decide its results, as far as its command shows them. */
    List<Path> files();

    /** What the program lacks to do a case that was not written for it, such as "order = 3". */
    Optional<String> lackFor(Case setup);
}
