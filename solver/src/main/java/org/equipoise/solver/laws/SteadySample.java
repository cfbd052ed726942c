package org.equipoise.solver.laws;

import org.equipoise.solver.internal.Loop;

/** Each cell's steady state at one kind of point. Its conserved variables are NaN where it does not get there. */
final class SteadySample {
    final double[][] conserved;
    final double[][] primitive;

    private final double[] margin;
    private final Newton newton;
    private final Loop conserve;
    private final boolean[] gaps;

    /** What the samples of one block share. */
    static final class Family {
        final CompiledLaw law;
        final Inversion inversion;
        final double[][] invariants;

        /** Marks the cells whose steady state has missed a point. */
        final boolean[] gaps;

        Family(CompiledLaw law, Inversion inversion, Stations stations) {
            this.law = law;
            this.inversion = inversion;
            invariants = law.columns(stations);
            gaps = new boolean[stations.length()];
        }
    }

    SteadySample(Family family, Stations stations, double[][] start, double[][] primitive, double[][] conserved) {
        this.conserved = conserved;
        this.primitive = primitive;
        gaps = family.gaps;
        margin = new double[stations.length()];
        newton = new Newton(family.inversion, stations, family.invariants, start, primitive);
        conserve = family.law.conserved.over(stations, primitive, Pass.join(conserved, margin));
    }

    void find(int from, int to) {
        newton.solve(from, to);
        conserve.run(from, to);
        for (int cell = from; cell < to; cell++) {
            if (!(margin[cell] >= 0)) {
                Workspace.set(conserved, cell, Double.NaN);
                gaps[cell] = true;
            }
        }
    }
}
