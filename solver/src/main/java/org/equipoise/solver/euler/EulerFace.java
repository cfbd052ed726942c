package org.equipoise.solver.euler;

/** What an {@link EulerFlux} is given, and where it puts its answer. */
public final class EulerFace {
    final double soundSpeed;
    final EulerState left;
    final EulerState right;
    private double gridSpeed;
    private double energyFlux = Double.NaN;
    private double momentumFlux = Double.NaN;

    EulerFace(Gas gas) {
        soundSpeed = gas.k;
        left = new EulerState(gas);
        right = new EulerState(gas);
    }

    /** A face for trying a flux on its own, between two states given as {ρ, v}. */
    public static EulerFace between(Euler model, double[] left, double[] right, double gridSpeed) {
        EulerFace face = new EulerFace(new Gas(model.soundSpeed()));
        double[] inner = model.toConserved(left);
        double[] outer = model.toConserved(right);
        face.left.setConserved(inner[0], inner[1]);
        face.right.setConserved(outer[0], outer[1]);
        face.prepare(gridSpeed);
        return face;
    }

    void prepare(double gridSpeed) {
        this.gridSpeed = gridSpeed;
        setFlux(Double.NaN, Double.NaN);
    }

    /** The state on the side nearer the hole. */
    public EulerState left() {
        return left;
    }

    public EulerState right() {
        return right;
    }

    public double soundSpeed() {
        return soundSpeed;
    }

    /**
     * The speed for Lax-Friedrichs dissipation: Δr/(A Δt), which crosses one cell in one step. With several stages to a
     * step it is half that, or the CFL number times that if more.
     */
    public double gridSpeed() {
        return gridSpeed;
    }

    public void setFlux(double energyFlux, double momentumFlux) {
        this.energyFlux = energyFlux;
        this.momentumFlux = momentumFlux;
    }

    public double energyFlux() {
        return energyFlux;
    }

    public double momentumFlux() {
        return momentumFlux;
    }
}
