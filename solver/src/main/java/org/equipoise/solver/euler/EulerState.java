package org.equipoise.solver.euler;

/** The fluid on one side of a face. Fluxes and speeds are those of flat space. */
public final class EulerState {
    final Gas gas;
    private double boostedDensity;
    private double velocity;
    private double energy;
    private double momentum;

    EulerState(Gas gas) {
        this.gas = gas;
    }

    void set(double boostedDensity, double velocity, double energy, double momentum) {
        this.boostedDensity = boostedDensity;
        this.velocity = velocity;
        this.energy = energy;
        this.momentum = momentum;
    }

    void setConserved(double energy, double momentum) {
        set(gas.boostedDensity(energy, momentum), gas.velocity(energy, momentum), energy, momentum);
    }

    public double density() {
        return gas.density(boostedDensity, velocity);
    }

    /** ρ/(1 − v²). */
    public double boostedDensity() {
        return boostedDensity;
    }

    public double velocity() {
        return velocity;
    }

    /** V⁰. */
    public double energy() {
        return energy;
    }

    /** V¹, which is also the flux of V⁰. */
    public double momentum() {
        return momentum;
    }

    public double momentumFlux() {
        return gas.momentumFlux(boostedDensity, velocity);
    }

    /** The lower eigenvalue, (v − k)/(1 − kv). */
    public double slowSpeed() {
        return Waves.slowSpeed(velocity, gas.k, gas.k);
    }

    /** The higher eigenvalue, (v + k)/(1 + kv). */
    public double fastSpeed() {
        return Waves.fastSpeed(velocity, gas.k, gas.k);
    }
}
