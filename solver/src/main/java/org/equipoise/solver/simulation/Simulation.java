package org.equipoise.solver.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.equipoise.solver.Boundary;
import org.equipoise.solver.BreakdownException;
import org.equipoise.solver.Fallbacks;
import org.equipoise.solver.Forcing;
import org.equipoise.solver.Problem;
import org.equipoise.solver.Profile;
import org.equipoise.solver.Scheme;
import org.equipoise.solver.internal.Internal;
import org.equipoise.solver.method.Boundaries;
import org.equipoise.solver.method.Discretizable;
import org.equipoise.solver.method.FiniteVolumes;
import org.equipoise.solver.method.ForcedRates;
import org.equipoise.solver.method.Grid;
import org.equipoise.solver.method.InitialAverages;
import org.equipoise.solver.method.MeshRates;
import org.equipoise.solver.method.Physics;
import org.equipoise.solver.method.Rates;
import org.equipoise.solver.method.Sampling;
import org.equipoise.solver.method.Seams;
import org.equipoise.solver.method.SlowShocks;
import org.equipoise.solver.method.Stepper;
import org.equipoise.solver.method.Team;

/**
 * One run, to be called from one thread at a time. On a large mesh it borrows others from the common fork-join pool.
 * The same input gives the same bits on every JDK and processor, and with any number of threads.
 */
public final class Simulation {
    private final Problem problem;
    private final Seams seams;
    private final Grid grid;
    private final Stepper stepper;
    private final double reach;
    private final double slowestSpeed;
    private final double dissipationLength;
    private double time;
    private long steps;

    private Simulation(Problem problem, Scheme scheme, Discretizable model, Seams seams) {
        this.problem = problem;
        this.seams = seams;

        grid = seams.grid(new Grid(problem.mesh(), model.geometry(), scheme));
        Supplier<Physics> physicsOfWorker =
                () -> seams.physics(model.physics(grid, grid.sampling, scheme.flux()), grid);
        Physics physics = physicsOfWorker.get();
        double[][] initial = InitialAverages.of(
                problem, grid, scheme.innerBoundary() == Boundary.FIXED, scheme.outerBoundary() == Boundary.FIXED);
        Sampling withNeighbours = grid.sampling.withOneNeighbour();
        Supplier<Physics> continuing = () -> model.physics(grid, withNeighbours, scheme.flux());
        Boundaries boundaries = new Boundaries(grid, scheme, model, physics, continuing, initial);
        SlowShocks shocks = physics.slowShocks(scheme, continuing);
        Team team = new Team(grid, physics, seams.threads());
        List<FiniteVolumes> workers = Stream.concat(Stream.of(physics), Stream.generate(physicsOfWorker))
                .limit(team.size())
                .map(own -> new FiniteVolumes(grid, scheme, own, boundaries, shocks))
                .toList();
        Rates rates = new MeshRates(scheme, seams.ghosts(boundaries, grid), shocks, team, workers);
        if (!problem.forcing().equals(Forcing.NONE)) {
            rates = new ForcedRates(rates, grid, problem.forcing(), initial.length);
        }
        stepper = new Stepper(grid, scheme, physics, seams.rates(rates, grid), team, initial);
        reach = scheme.cfl() * grid.narrowest;
        slowestSpeed = grid.geometry.slowestSpeed(grid, reach);
        // With a grid speed of Δr/Δt, Heun's method never damps a sawtooth and loses its order. So stages get less.
        boolean staged = scheme.integrator().tableau().length > 1;
        dissipationLength = staged ? Math.max(0.5 * grid.narrowest, reach) : grid.narrowest;
    }

    /**
     * A run at time zero.
     *
     * @throws IllegalArgumentException if the scheme does not fit the model, or the data are not admissible
     */
    public static Simulation start(Problem problem, Scheme scheme) {
        return start(problem, scheme, Seams.NONE);
    }

    @Internal
    public static Simulation start(Problem problem, Scheme scheme, Seams seams) {
        Discretizable model = Discretizable.of(problem.model());
        if (scheme.order() < 1) {
            throw new IllegalArgumentException("every part of a scheme must declare an order of 1 or more: " + scheme);
        }
        return new Simulation(problem, scheme, model, seams);
    }

    /**
     * Takes one step, cut short if it would pass the end time. At or past that time it does nothing.
     *
     * @throws BreakdownException if no admissible step can be taken; the state stays that of the last step
     */
    public void step(double end) {
        if (!(time < end)) {
            return;
        }
        double allowed = reach / Math.max(stepper.largestSpeed(), slowestSpeed);
        if (time + allowed == time) {
            throw stepper.breakdown("the solution has grown until the time step vanished", time, largestCell());
        }
        double remaining = end - time;
        double taken = stepper.step(time, seams.stepLength(allowed, remaining), dissipationLength / allowed);
        time = taken == remaining ? end : time + taken;
        steps++;
    }

    private int largestCell() {
        double[] values = stepper.state()[0];
        int largest = Grid.GHOSTS;
        for (int cell = Grid.GHOSTS; cell < grid.end; cell++) {
            largest = Math.abs(values[cell]) > Math.abs(values[largest]) ? cell : largest;
        }
        return largest;
    }

    /** Takes {@linkplain #step steps} until the end time. */
    public void advanceTo(double end) {
        while (time < end) {
            step(end);
        }
    }

    public double time() {
        return time;
    }

    public long steps() {
        return steps;
    }

    public Fallbacks fallbacks() {
        return stepper.fallbacks();
    }

    public Profile profile() {
        double[][] conserved = Arrays.stream(stepper.state())
                .map(values -> Arrays.copyOfRange(values, Grid.GHOSTS, grid.end))
                .toArray(double[][]::new);
        return new Profile(problem.model(), problem.mesh(), time, conserved);
    }
}
