package org.equipoise.verification.checks.robustness;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.equipoise.solver.Profile;
import org.equipoise.verification.analysis.Norms;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Measurement;
import org.equipoise.verification.io.Numbers;
import org.equipoise.verification.theory.Conditioning;
import org.equipoise.verification.theory.Theories;
import org.equipoise.verification.theory.Theory;
import org.equipoise.verification.theory.Variable;

/** The largest difference between the primitive states of two runs that should agree. */
record Mismatch(double size, Variable variable, int cell, double value, double expected) {
    static Mismatch between(List<double[]> states, Profile profile) {
        return between(states, profile, cell -> true);
    }

    /** Only the chosen cells count. */
    static Mismatch between(List<double[]> states, Profile profile, IntPredicate chosen) {
        Theory theory = Theories.of(profile.model());
        List<Variable> variables = theory.variables();
        List<double[]> expected = Conditioning.states(profile);
        double[][] sizes = theory.conditioning().sizes(profile);
        return IntStream.range(0, variables.size())
                .mapToObj(index -> {
                    Variable variable = variables.get(index);
                    Norms norms = Norms.of(IntStream.range(0, states.size())
                            .mapToDouble(cell -> !chosen.test(cell)
                                    ? 0
                                    : variable.hasOwnScale()
                                            ? variable.error(states.get(cell)[index], expected.get(cell)[index])
                                            : (states.get(cell)[index] - expected.get(cell)[index])
                                                    / sizes[index][cell])
                            .toArray());
                    int cell = Math.max(0, norms.worstCell());
                    return new Mismatch(
                            norms.max(), variable, cell, states.get(cell)[index], expected.get(cell)[index]);
                })
                .max(Comparator.comparingDouble(Mismatch::size))
                .orElseThrow();
    }

    /** @param subject the run whose states came first, to open the sentence */
    Finding judge(String subject, double bound, String reason) {
        String place = size == 0
                ? ""
                : ": in cell " + cell + ", " + variable.name() + " is " + Numbers.exact(value) + " for "
                        + Numbers.exact(expected);
        return Finding.of(
                        size <= bound,
                        subject + " differs by " + Numbers.brief(size) + place + "; expected at most "
                                + Numbers.brief(bound))
                .comparing(size, bound, reason)
                .with(Measurement.error("largest difference", size, 1));
    }
}
