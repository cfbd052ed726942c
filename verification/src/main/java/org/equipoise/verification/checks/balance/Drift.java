package org.equipoise.verification.checks.balance;

import java.util.List;
import java.util.stream.IntStream;
import org.equipoise.solver.Profile;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.plot.Series;
import org.equipoise.verification.runs.RunResult;

/** How far one variable moved from its initial values during a run. */
public final class Drift {
    private final Profile last;
    private final String variable;
    private final double[] initial;
    private final double[] times;
    private final List<Norms> norms;

    public Drift(RunResult result, String variable) {
        this.last = result.last();
        this.variable = variable;
        this.initial = result.initial().values(variable);
        this.times = result.history().stream().mapToDouble(Profile::time).toArray();
        this.norms = result.history().stream()
                .map(profile -> Norms.ofDifference(profile.values(variable), initial, last.mesh()::relativeWidth))
                .toList();
    }

    public Norms atEnd() {
        return norms.get(norms.size() - 1);
    }

    /** The largest initial |value|. */
    public double size() {
        return Norms.size(initial);
    }

    Series initialProfile() {
        return Series.line("initial", last.radii(), initial).asReference();
    }

    Series lastProfile(String name) {
        return Series.line(name, last.radii(), last.values(variable));
    }

    Series overTime(String name) {
        return Series.line(
                name,
                times,
                IntStream.range(0, times.length)
                        .mapToDouble(i -> norms.get(i).mean())
                        .toArray());
    }
}
