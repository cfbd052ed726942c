package org.equipoise.solver;

/**
 * How often a run left its scheme to keep the solution admissible. Each stage of a step counts on its own.
 *
 * @param flattenedCells cells whose reconstruction was dropped because it was not admissible
 * @param firstOrderCells cells redone with the standard first-order HLL scheme because their update was not admissible
 * @param halvedSteps times that a step was tried again at half the length, and at order 5 with the SSP method of order 3
 * @param cappedCells cells so close to the speed of light that |V¹| reached V⁰ by rounding, and whose V⁰ was raised by
 *     at most 1e-12 of itself
 */
public record Fallbacks(long flattenedCells, long firstOrderCells, long halvedSteps, long cappedCells) {
    public static final Fallbacks NONE = new Fallbacks(0, 0, 0, 0);

    public long total() {
        return flattenedCells + firstOrderCells + halvedSteps + cappedCells;
    }
}
