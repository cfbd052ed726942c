package org.equipoise.verification.sweep;

import java.nio.file.Path;
import java.util.List;

/** A runner that can name the files which decide its results. A sweep reuses the results of no other outside runner. */
public interface DependsOnFiles {
    List<Path> files();
}
