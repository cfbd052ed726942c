package org.equipoise.verification.theory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;

/** One variable of a {@link Manufactured} solution, mapped to the whole real line: a straight ramp, and a wave on it. */
public record Ramp(double middle, double rise, double amplitude, double phase) {
    /** A variable without a scale of its own rises by at least this share of its leeway, so that it has no extrema. */
    private static final double LEAST_RISE = 0.2;

    private static final double LARGEST_RISE = 0.6;
    private static final int PROBES = 32;

    /** The ramps through the data a quarter and three quarters of the way out, as far as the model allows them. */
    static List<Ramp> through(Equations equations, ExactProfile data, double inner, double outer) {
        List<Variable> variables = equations.variables();
        double[] first = wet(equations, data, inner + (outer - inner) / 4, inner, outer);
        double[] second = wet(equations, data, outer - (outer - inner) / 4, inner, outer);
        double[] middle = new double[first.length];
        double[] rise = new double[first.length];
        double[] state = new double[first.length];
        for (int i = 0; i < first.length; i++) {
            Variable variable = variables.get(i);
            middle[i] = (variable.unbounded(first[i]) + variable.unbounded(second[i])) / 2;
            rise[i] = 2 * (variable.unbounded(second[i]) - variable.unbounded(first[i]));
            state[i] =
                    variable.bounded(new DerivativeStructure(0, 0, middle[i])).getValue();
        }
        double[] leeway = equations.leeway(state, (inner + outer) / 2);
        List<Ramp> ramps = new ArrayList<>();
        for (int i = 0; i < first.length; i++) {
            Variable variable = variables.get(i);
            if (variable.hasOwnScale()) {
                double amplitude = Math.max(0.005, Math.min(0.1, 0.08 * Math.abs(rise[i])));
                ramps.add(new Ramp(middle[i], rise[i], amplitude, i));
            } else {
                double unit = variable.range() == Variable.Range.REAL ? leeway[i] : leeway[i] / state[i];
                double size = Math.max(LEAST_RISE * unit, Math.min(LARGEST_RISE * unit, Math.abs(rise[i])));
                // Where the data leave the choice, all grow in size, so that their products have no extrema either.
                double signed = (Math.abs(rise[i]) < size ? state[i] : rise[i]) < 0 ? -size : size;
                // With one shape for all, a limiter takes the same side in each variable. Mixed sides can be unstable.
                ramps.add(new Ramp(middle[i], signed, 0.08 * signed, 0));
            }
        }
        return ramps;
    }

    /** The data at a place, or if they are dry there, at the nearest place where they are not. */
    private static double[] wet(Equations equations, ExactProfile data, double place, double inner, double outer) {
        return DoubleStream.concat(
                        DoubleStream.of(place),
                        IntStream.range(0, PROBES).mapToDouble(i -> inner + (outer - inner) * (i + 0.5) / PROBES))
                .boxed()
                .sorted(Comparator.comparingDouble(radius -> Math.abs(radius - place)))
                .filter(radius -> equations.isInterior(data.at(radius), radius))
                .findFirst()
                .map(data::at)
                .orElseThrow(
                        () -> new IllegalArgumentException("the initial data are dry, so no solution can be made"));
    }
}
