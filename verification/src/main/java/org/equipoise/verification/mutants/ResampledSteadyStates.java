package org.equipoise.verification.mutants;

import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import org.equipoise.solver.euler.Euler;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.Physics;
import org.equipoise.solver.method.Sampling;
import org.equipoise.verification.mutants.SteadyCurve.Sample;
import org.equipoise.verification.theory.Equations;
import org.equipoise.verification.theory.euler.EulerEquations;

/** Gives chosen Euler cells another reference profile: a curve through the cell's value at its centre. */
final class ResampledSteadyStates extends WrappedPhysics {
    private final Grid grid;
    private final Euler model;
    private final Equations equations;
    private final BiPredicate<SteadyCurve, Grid> chosen;
    private final BiFunction<SteadyCurve, Double, Sample> sampler;

    private ResampledSteadyStates(
            Physics physics,
            Grid grid,
            Euler model,
            BiPredicate<SteadyCurve, Grid> chosen,
            BiFunction<SteadyCurve, Double, Sample> sampler) {
        super(physics);
        this.grid = grid;
        this.model = model;
        this.equations = new EulerEquations(model.mass(), model.soundSpeed());
        this.chosen = chosen;
        this.sampler = sampler;
    }

    static Fault of(BiPredicate<SteadyCurve, Grid> chosen, BiFunction<SteadyCurve, Double, Sample> sampler) {
        return Fault.inPhysics((physics, grid, setup) ->
                new ResampledSteadyStates(physics, grid, (Euler) setup.model(), chosen, sampler));
    }

    @Override
    public void findSteadyStates() {
        super.findSteadyStates();
        for (int cell = 0; cell < block.size; cell++) {
            int index = block.first + cell;
            double[] own = model.toPrimitive(block.state[0][index], block.state[1][index]);
            SteadyCurve curve = new SteadyCurve(model, grid.centres.radius(index), own[0], own[1]);
            if (!grid.hidden(index) && hasSteadyState(cell) && chosen.test(curve, grid)) {
                resample(cell, curve);
                block.facesChanged = true;
            }
        }
    }

    private void resample(int cell, SteadyCurve curve) {
        int index = block.first + cell;
        block.useCellValue(cell);
        double sum = face(block.innerFace, block.innerSteadyFlux, cell, sample(curve, grid.faces.radius(index)))
                + face(block.outerFace, block.outerSteadyFlux, cell, sample(curve, grid.faces.radius(index + 1)));
        if (grid.sampling != Sampling.FACES) {
            sum += average(block.previous, cell, curve, index - 1) + average(block.next, cell, curve, index + 1);
        }
        if (grid.gauss()) {
            node(block.innerNode, cell, curve, grid.innerNodes.radius(index));
            node(block.outerNode, cell, curve, grid.outerNodes.radius(index));
        }
        if (!Double.isFinite(sum)) {
            block.useCellValue(cell);
            addSource(cell, sample(curve, curve.radius()), curve.radius(), grid.gauss() ? 0 : 1);
        }
    }

    /** At and behind the horizon the steady state is unused, and the centre's value stands in. */
    private Sample sample(SteadyCurve curve, double radius) {
        return radius > model.horizon() && radius != curve.radius()
                ? sampler.apply(curve, radius)
                : new Sample(curve.density() / (1 - curve.velocity() * curve.velocity()), curve.velocity());
    }

    private double face(double[][] values, double[][] fluxes, int cell, Sample sample) {
        store(values, cell, sample, sample);
        fluxes[0][cell] = values[1][cell];
        fluxes[1][cell] = sample.z() * (sample.v() * sample.v() + model.soundSpeed() * model.soundSpeed());
        return values[0][cell];
    }

    private double average(double[][] values, int cell, SteadyCurve curve, int neighbour) {
        Sample inner = sample(curve, grid.innerNodes.radius(neighbour));
        store(values, cell, inner, grid.gauss() ? sample(curve, grid.outerNodes.radius(neighbour)) : inner);
        return values[0][cell];
    }

    private void node(double[][] values, int cell, SteadyCurve curve, double radius) {
        Sample sample = sample(curve, radius);
        store(values, cell, sample, sample);
        addSource(cell, sample, radius, -0.5);
    }

    private void store(double[][] values, int cell, Sample one, Sample other) {
        double squared = model.soundSpeed() * model.soundSpeed();
        double inertia = one.z() * one.v() * one.v() + other.z() * other.v() * other.v();
        values[0][cell] = 0.5 * (one.z() + other.z() + squared * inertia);
        values[1][cell] = 0.5 * (1 + squared) * (one.z() * one.v() + other.z() * other.v());
    }

    private void addSource(int cell, Sample sample, double radius, double weight) {
        double density = sample.z() * (1 - sample.v() * sample.v());
        double[] source = equations.source(new double[] {density, sample.v()}, radius);
        block.source[0][cell] += weight * source[0];
        block.source[1][cell] += weight * source[1];
    }
}
