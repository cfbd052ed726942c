package org.equipoise.verification.sweep;

import java.nio.file.Path;
import java.util.List;

/** A runner whose results depend on files. A sweep reuses those results only while the files are unchanged. */
public interface DependsOnFiles {
    List<Path> files();
}
