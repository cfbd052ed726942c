package org.equipoise.solver.internal;

/**
 * Decides when one loop moves to the Vector API. That API is very slow until the JIT has compiled it, so a loop stays
 * scalar until it has shown itself hot. The property {@code equipoise.vectors} ({@code on} or {@code off}) overrides.
 */
public final class Vectors {
    private static final String SETTING = System.getProperty("equipoise.vectors", "auto");
    private static final boolean AVAILABLE = !SETTING.equals("off")
            && ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
    private static final int SHORTEST_LOOP = 8;

    // Threads race on this count, harmlessly: both forms of a loop give the same bits.
    private int scalarIterationsLeft = SETTING.equals("on") ? 0 : 40_000_000;

    public boolean worthUsing(int iterations) {
        if (!AVAILABLE || iterations < SHORTEST_LOOP) {
            return false;
        }
        if (scalarIterationsLeft > 0) {
            scalarIterationsLeft -= iterations;
            return false;
        }
        return true;
    }
}
