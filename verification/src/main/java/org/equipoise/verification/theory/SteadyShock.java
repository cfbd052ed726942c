package org.equipoise.verification.theory;

/**
 * A face of a steady profile that waves of one family run into from both sides.
 *
 * @param direction +1 if the flow runs outward through it, or −1
 * @param speed that of the fastest wave beside it, in cells per unit time
 * @param growthRate σ, if the equations themselves make a displacement grow like exp(σt); otherwise 0
 */
public record SteadyShock(int face, int direction, double speed, double growthRate) {

    /** How many cells lie between this one and the shock. */
    public int distance(int cell) {
        return cell < face ? face - 1 - cell : cell - face;
    }

    public boolean isBehind(int cell) {
        return (cell >= face) == (direction > 0);
    }
}
