package org.equipoise.verification.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.equipoise.verification.shards.ShardSet;

/** How {@code merge} joins the shards of one command. Annotating it with {@code @AutoService} registers it. */
public interface ShardMerger {
    /** As the shards' manifests name it. */
    String command();

    /** Writes and prints what an unsplit run would have, and returns its exit status. */
    int merge(ShardSet shards, Path folder, PrintWriter out, PrintWriter err);
}
