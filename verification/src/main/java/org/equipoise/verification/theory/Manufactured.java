package org.equipoise.verification.theory;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.analysis.differentiation.DerivativeStructure;
import org.equipoise.verification.theory.numerics.Chebyshev;
import org.equipoise.verification.theory.numerics.Patch;
import org.equipoise.verification.theory.numerics.Require;

/**
 * A chosen solution, and the forcing that makes it one. With x running from 0 to 1 across the mesh, each variable,
 * mapped to the whole real line, is a straight ramp plus a·sin⁶(πx)·sin(2πx − πt/T + phase). The ramp has no extrema
 * for a limiter to clip, and the wave is too low to add any. It fades so fast at the ends that ghosts can stay fixed.
 */
public final class Manufactured {
    private static final Chebyshev IN_TIME = new Chebyshev(20);

    private final Equations equations;
    private final List<Variable> variables;
    private final double inner;
    private final double outer;
    private final double endTime;
    private final List<Ramp> ramps;
    private List<Patch> patches = List.of();

    /** The solution whose ramps pass through the given data a quarter and three quarters of the way out. */
    public Manufactured(Equations equations, ExactProfile data, double inner, double outer, double endTime) {
        Require.positive("the end time", endTime);
        this.equations = equations;
        this.variables = equations.variables();
        this.inner = inner;
        this.outer = outer;
        this.endTime = endTime;
        this.ramps = Ramp.through(equations, data, inner, outer);
    }

    /** One for each variable. */
    public List<Ramp> ramps() {
        return ramps;
    }

    /** Planning a run needs only the solution, so the forcing waits until a run asks for it. */
    private synchronized List<Patch> patches() {
        if (patches.isEmpty()) {
            patches = Patch.cover(this::forcingSeries, inner, outer, 1e-11);
        }
        return patches;
    }

    public ExactProfile at(double time) {
        return radius ->
                Equations.values(state(new DerivativeStructure(0, 0, time), new DerivativeStructure(0, 0, radius)));
    }

    private DerivativeStructure[] state(DerivativeStructure time, DerivativeStructure radius) {
        DerivativeStructure x = radius.subtract(inner).divide(outer - inner);
        DerivativeStructure window = x.multiply(Math.PI).sin().pow(6);
        DerivativeStructure angle = x.multiply(2 * Math.PI).subtract(time.multiply(Math.PI / endTime));
        DerivativeStructure[] state = new DerivativeStructure[ramps.size()];
        for (int i = 0; i < state.length; i++) {
            Ramp ramp = ramps.get(i);
            DerivativeStructure wave =
                    window.multiply(angle.add(ramp.phase()).sin()).multiply(ramp.amplitude());
            DerivativeStructure sum =
                    x.subtract(0.5).multiply(ramp.rise()).add(ramp.middle()).add(wave);
            state[i] = variables.get(i).bounded(sum);
        }
        return state;
    }

    /** V_t + F_r − S, by automatic differentiation. */
    double[] residual(double time, double radius) {
        DerivativeStructure r = new DerivativeStructure(2, 1, 1, radius);
        return equations.residual(state(new DerivativeStructure(2, 1, 0, time), r), r);
    }

    /** For each variable in turn, the forcing at a radius as a Chebyshev series in time. */
    private double[] forcingSeries(double radius) {
        int terms = IN_TIME.points();
        double[][] samples = new double[terms][];
        Arrays.setAll(samples, point -> residual(IN_TIME.point(point, 0, endTime), radius));
        double[] series = new double[ramps.size() * terms];
        for (int variable = 0; variable < ramps.size(); variable++) {
            System.arraycopy(IN_TIME.series(samples, variable), 0, series, variable * terms, terms);
        }
        return series;
    }

    /** A forcing for one run: it is not safe to share between threads. */
    public Forcing newForcing() {
        return new Forcing();
    }

    /**
     * Differentiating at every node and stage would cost many times the run itself, so the forcing is interpolated, to
     * 1e-11 of its size. A run visits many radii at each time, so each patch's series in r is kept between calls.
     */
    public final class Forcing {
        private final List<Patch> forcing = patches();
        private final double[][][] inRadius = new double[forcing.size()][ramps.size()][Patch.TERMS];
        private final double[] preparedTimes = new double[forcing.size()];
        private final double[] polynomials = new double[IN_TIME.points()];
        private int current;
        private Patch patch = forcing.get(0);

        private Forcing() {
            Arrays.fill(preparedTimes, Double.NaN);
        }

        /** Writes what is added to the time derivative of each conserved variable. */
        public void at(double time, double radius, double[] rates) {
            while (radius <= patch.from() && current > 0) {
                patch = forcing.get(--current);
            }
            while (radius > patch.to() && current < inRadius.length - 1) {
                patch = forcing.get(++current);
            }
            if (time != preparedTimes[current]) {
                prepare(time);
            }
            double scaled = patch.scaled(radius);
            for (int variable = 0; variable < inRadius[current].length; variable++) {
                rates[variable] = Chebyshev.sum(inRadius[current][variable], scaled);
            }
        }

        private void prepare(double time) {
            preparedTimes[current] = time;
            polynomials[0] = 1;
            polynomials[1] = 2 * time / endTime - 1;
            for (int n = 2; n < polynomials.length; n++) {
                polynomials[n] = 2 * polynomials[1] * polynomials[n - 1] - polynomials[n - 2];
            }
            for (int variable = 0; variable < ramps.size(); variable++) {
                double[] series = inRadius[current][variable];
                Arrays.fill(series, 0);
                for (int n = 0; n < polynomials.length; n++) {
                    patch.addSeries(variable * polynomials.length + n, polynomials[n], series);
                }
            }
        }
    }
}
