package org.equipoise.verification.baselines;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.zip.CRC32;
import org.equipoise.solver.Profile;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.checks.Curve;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.theory.Theories;
import org.equipoise.verification.theory.Variable;

/**
 * The final profiles of a check's runs, made small in such a way that every cell still counts.
 *
 * @param checksum of the bits of every cell of every run
 * @param totals numbers over all the runs, which notice a change that the profile's means would hide
 * @param profile the means of one run over a few blocks of cells
 */
public record RunDigest(String checksum, List<Measurement> totals, List<Curve> profile) {
    static final RunDigest NONE = new RunDigest("", List.of(), List.of());
    private static final String TOTAL = "overall ";
    private static final int BLOCKS = 16;
    private static final int RADIUS_DIGITS = 7;

    /** The profile is of the run that the finding shows, or else of the first. */
    static RunDigest of(List<RunResult> runs, Finding finding) {
        if (runs.isEmpty()) {
            return new RunDigest("", List.of(), finding.profile());
        }
        List<Profile> ends = runs.stream().map(RunResult::last).toList();
        Profile shown = ends.stream()
                .filter(end -> Curve.of(end).equals(finding.profile()))
                .findFirst()
                .orElse(ends.get(0));
        List<String> variables = shown.model().variables();
        return new RunDigest(
                checksum(ends),
                variables.stream()
                        .flatMap(variable -> totals(runs, variable).stream())
                        .toList(),
                variables.stream().map(variable -> blockMeans(shown, variable)).toList());
    }

    /** What a variable's round-off is proportional to. For one of the unit range it is 1, however small. */
    static double size(String variable, double largest) {
        return Theories.variables().contains(new Variable(variable, Variable.Range.UNIT)) || largest == 0
                ? Math.max(1, largest)
                : largest;
    }

    static boolean isTotal(String name) {
        return name.startsWith(TOTAL);
    }

    private static String checksum(List<Profile> profiles) {
        CRC32 sum = new CRC32();
        for (Profile profile : profiles) {
            for (int variable = 0; variable < profile.model().variables().size(); variable++) {
                double[] values = profile.conserved(variable);
                ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * values.length);
                bytes.asDoubleBuffer().put(values);
                sum.update(bytes);
            }
        }
        return HexFormat.of().toHexDigits((int) sum.getValue());
    }

    private static List<Measurement> totals(List<RunResult> runs, String variable) {
        List<RunResult> having = runs.stream()
                .filter(run -> run.last().model().variables().contains(variable))
                .toList();
        double level = 0;
        double jump = 0;
        double size = 1;
        for (RunResult run : having) {
            double[] values = run.last().values(variable);
            double unit = size(variable, Norms.size(run.initial().values(variable)));
            level += mean(0, values.length, cell -> values[cell]) / unit;
            jump += mean(0, values.length, cell -> Math.abs(values[cell] - values[Math.max(0, cell - 1)])) / unit;
            size = Math.max(size, Norms.size(values) / unit);
        }
        return List.of(
                new Measurement(TOTAL + "mean " + variable, level / having.size(), Double.NaN, size),
                new Measurement(TOTAL + "mean jump of " + variable, jump / having.size(), Double.NaN, size));
    }

    private static Curve blockMeans(Profile profile, String variable) {
        double[] values = profile.values(variable);
        double[] centres = profile.radii();
        int blocks = Math.min(BLOCKS, values.length);
        List<Double> radii = new ArrayList<>();
        List<Double> means = new ArrayList<>();
        for (int block = 0; block < blocks; block++) {
            int from = values.length * block / blocks;
            int to = values.length * (block + 1) / blocks;
            radii.add(Double.parseDouble(Numbers.brief((centres[from] + centres[to - 1]) / 2, RADIUS_DIGITS)));
            means.add(mean(from, to, cell -> values[cell]));
        }
        return new Curve(variable, radii, means);
    }

    /** A plain loop: the streams' compensated sum differs between JDKs. */
    private static double mean(int from, int to, IntToDoubleFunction term) {
        double sum = 0;
        for (int cell = from; cell < to; cell++) {
            sum += term.applyAsDouble(cell);
        }
        return sum / (to - from);
    }
}
