package org.equipoise.solver;

/** A run reached a state that its model does not admit. */
public final class BreakdownException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final double time;
    private final int cell;
    private final double radius;

    public BreakdownException(String reason, double time, int cell, double radius) {
        super("the run broke down at t = " + time + " in cell " + cell + " (r = " + radius + "): " + reason);
        this.time = time;
        this.cell = cell;
        this.radius = radius;
    }

    public double time() {
        return time;
    }

    /** The cell's number, from 0. */
    public int cell() {
        return cell;
    }

    public double radius() {
        return radius;
    }
}
