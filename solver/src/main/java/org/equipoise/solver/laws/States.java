package org.equipoise.solver.laws;

import org.equipoise.solver.internal.Kernel;
import org.equipoise.solver.internal.Loop;

/** A state at each of some stations, with all that a flux needs to know of it. */
final class States {
    final double[][] conserved;
    final double[][] primitive;
    final double[][] flux;
    final double[] slowest;
    final double[] fastest;

    /** Negative or NaN where the state is not admissible. */
    final double[] margin;

    /** The amount up to which a state counts as dry: it then has no flux, no speed and no source. */
    double film;

    private final int amount;
    private final boolean iterates;
    private final Newton newton;
    private final Loop waves;

    /** @param start the primitives from which Newton's method sets out, if the law needs it */
    States(CompiledLaw law, Stations stations, double[][] conserved, double[][] start) {
        this.conserved = conserved;
        amount = law.traits.amount;
        iterates = !law.primitives.unknowns.isEmpty();
        primitive = law.columns(stations);
        flux = law.columns(stations);
        slowest = new double[stations.length()];
        fastest = new double[stations.length()];
        margin = new double[stations.length()];
        newton = new Newton(law.primitives, stations, conserved, start, primitive);
        waves = law.waves.over(stations, primitive, Pass.join(flux, slowest, fastest, margin));
    }

    /** Finds everything from the conserved variables. */
    void recover(int from, int to) {
        newton.solveFromAnywhere(from, to);
        describe(from, to);
        for (int place = from; iterates && place < to; place++) {
            if (!admits(place) && Double.isFinite(primitive[0][place])) {
                newton.solveAfresh(place);
                describe(place, place + 1);
            }
        }
    }

    /** Finds the primitives alone, and does not ask whether they are admissible. */
    void findPrimitives(int from, int to) {
        newton.solve(from, to);
    }

    /** Finds the rest, once the conserved variables and the primitives are both in place. */
    void describe(int from, int to) {
        waves.run(from, to);
        if (amount >= 0) {
            StatesLoops.dryOut(this, from, to, conserved[amount]);
        }
    }

    @Kernel
    void dryOut(int place, double[] amounts) {
        if (Math.abs(amounts[place]) <= film) {
            makeDry(place);
        }
    }

    private void makeDry(int place) {
        double sum = 0;
        for (int variable = 0; variable < conserved.length; variable++) {
            sum += conserved[variable][place];
            primitive[variable][place] = 0;
            flux[variable][place] = 0;
        }
        slowest[place] = 0;
        fastest[place] = 0;
        margin[place] = Double.isFinite(sum) ? conserved[amount][place] : Double.NaN;
    }

    boolean isDry(int place) {
        return amount >= 0 && Math.abs(conserved[amount][place]) <= film;
    }

    boolean admits(int place) {
        return margin[place] >= 0;
    }

    boolean admitsAll(int from, int to) {
        return StatesLoops.offence(this, from, to) == 0;
    }

    @Kernel
    double offence(int place) {
        return margin[place] >= 0 ? 0 : 1;
    }

    double speed(int place) {
        return Math.max(-slowest[place], fastest[place]);
    }

    /** Takes all but the conserved variables from other states, where those have the same ones. */
    void copy(States other, int offset, int count) {
        copy(other.primitive, offset, primitive, 0, count);
        copy(other.flux, offset, flux, 0, count);
        System.arraycopy(other.slowest, offset, slowest, 0, count);
        System.arraycopy(other.fastest, offset, fastest, 0, count);
        System.arraycopy(other.margin, offset, margin, 0, count);
    }

    static void copy(double[][] from, int start, double[][] to, int at, int count) {
        for (int variable = 0; variable < from.length; variable++) {
            System.arraycopy(from[variable], start, to[variable], at, count);
        }
    }
}
