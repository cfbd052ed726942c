package org.equipoise.solver.internal;

/**
 * Decides when one loop moves to the Vector API. That API is very slow until the JIT has compiled it, which takes a
 * tenth of a second for each loop. So a short program stays scalar, and a long one moves every loop that it uses much.
 * The property {@code equipoise.vectors} ({@code on} or {@code off}) overrides.
 */
public final class Vectors {
    private static final String SETTING = System.getProperty("equipoise.vectors", "auto");
    private static final boolean AVAILABLE = (SETTING.equals("on") || (!SETTING.equals("off") && canOptimise()))
            && ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();
    private static final int SHORTEST_LOOP = 8;

    // Threads race on these counts of scalar iterations, harmlessly: both forms of a loop give the same bits.
    private static int leftInAllLoops = SETTING.equals("on") ? 0 : 120_000_000;
    private int leftInThisLoop = SETTING.equals("on") ? 0 : 2_000_000;

    /** Only the optimising compiler makes vector instructions, and -Xint and -XX:TieredStopAtLevel=1 switch it off. */
    private static boolean canOptimise() {
        String mode = System.getProperty("java.vm.info", "");
        return !mode.contains("interpreted") && !mode.contains("emulated-client");
    }

    public boolean worthUsing(int iterations) {
        if (!AVAILABLE || iterations < SHORTEST_LOOP) {
            return false;
        }
        if (leftInAllLoops > 0) {
            leftInAllLoops -= iterations;
            return false;
        }
        if (leftInThisLoop > 0) {
            leftInThisLoop -= iterations;
            return false;
        }
        return true;
    }
}
