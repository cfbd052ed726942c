package org.equipoise.verification.cli;

import com.google.auto.service.AutoService;
import java.io.PrintWriter;
import java.nio.file.Path;
import org.equipoise.verification.shards.ShardSet;
import org.equipoise.verification.sweep.Sweep;
import org.equipoise.verification.sweep.SweepTable;

/** Joins the shards of {@code equipoise sweep}. */
@AutoService(ShardMerger.class)
public final class SweepMerger implements ShardMerger {
    @Override
    public String command() {
        return Sweep.COMMAND;
    }

    @Override
    public int merge(ShardSet shards, Path folder, PrintWriter out, PrintWriter err) {
        return SweepCommand.report(SweepTable.merged(shards), folder, false, out, err);
    }
}
