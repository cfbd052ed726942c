package org.equipoise.verification.reports;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.equipoise.verification.checks.Outcome;

/** Adds files to the report's folder. Annotating it with {@code @AutoService} registers it. */
public interface ReportPart {
    /** The folder is a new one, which takes the previous report's place only if every part succeeds. */
    void write(List<Outcome> outcomes, Path folder) throws IOException;
}
