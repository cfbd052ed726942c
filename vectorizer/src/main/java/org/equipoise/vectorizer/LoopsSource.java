package org.equipoise.vectorizer;

/** The source of the class that holds one class's loops. */
final class LoopsSource {
    private static final String FILE = """
            package $package;

            import jdk.incubator.vector.*;
            import org.equipoise.solver.internal.Vectors;

            /** Generated from the kernels of {@link $owner}. */
            final class $ownerLoops {
            $drivers
            // A class of its own, so that it is never loaded where the Vector API is missing.
            private static final class Lanes {
            static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
            static final int COUNT = SPECIES.length();
            $lanes}
            }
            """;

    // The cells that fill no whole vector cost several times the others. So where it does no harm, a last vector
    // overlaps the one before. Cells that took the rare path are never repeated.
    private static final String PASS_DRIVER = """
            private static final Vectors $nameVectors = new Vectors();
            static void $name($owner self, int from, int to$parameters) {
            int i = from;
            if ($nameVectors.worthUsing(to - from)) {
                while (to - i >= Lanes.COUNT) {
                    i = Lanes.$name(self, i, to$arguments);
                    if ($repeatable && to - i > 1 && to - i < Lanes.COUNT
                            && Lanes.$name(self, to - Lanes.COUNT, to$arguments) == to) return;
                    for (int end = Math.min(to, i + Lanes.COUNT); i < end; i++) self.$name(i$arguments);
                }
            }
            for (; i < to; i++) self.$name(i$arguments);
            }
            """;

    // With <= for <, a loop of one iteration would make the JIT give up moving its bounds checks out.
    private static final String PASS_LANES = """
            static int $name($owner self, int from, int to$parameters) {
            $prologue
            int i = from;
            for (int end = to - COUNT + 1; i < end; i += COUNT) {
            $body}
            return i;
            }
            """;

    private static final String MAXIMUM_DRIVER = """
            private static final Vectors $nameVectors = new Vectors();
            static double $name($owner self, int from, int to$parameters) {
            int i = from;
            double largest = 0;
            if ($nameVectors.worthUsing(to - from)) {
                i = to - (to - from) % Lanes.COUNT;
                if (i > from) largest = Lanes.$name(self, from, i$arguments);
                if ($repeatable && i > from && to - i > 1) {
                    return Math.max(largest, Lanes.$name(self, to - Lanes.COUNT, to$arguments));
                }
            }
            for (; i < to; i++) {
                double size = Math.abs(self.$name(i$arguments));
                if (size > largest || size != size) largest = size;
            }
            return largest;
            }
            """;

    // Magnitudes have the order of their bits, with NaN last, and whole numbers compare several times as fast.
    private static final String MAXIMUM_LANES = """
            static double $name($owner self, int from, int to$parameters) {
            $prologue
            DoubleVector largest = DoubleVector.zero(SPECIES);
            for (int i = from; i < to; i += COUNT) {
            $body
            largest = $result.abs().viewAsIntegralLanes().max(largest.viewAsIntegralLanes()).viewAsFloatingLanes();
            }
            return largest.reduceLanes(VectorOperators.MAX);
            }
            """;

    private final StringBuilder drivers = new StringBuilder();
    private final StringBuilder lanes = new StringBuilder();

    void addPass(Signature kernel, VectorCode code) {
        drivers.append(fill(PASS_DRIVER, kernel, code));
        lanes.append(fill(PASS_LANES, kernel, code));
    }

    void addMaximum(Signature kernel, VectorCode code, String result) {
        if (code.body().contains("break;")) {
            throw new UnsupportedKernelException("an if, when it returns a value");
        }
        drivers.append(fill(MAXIMUM_DRIVER, kernel, code));
        lanes.append(fill(MAXIMUM_LANES, kernel, code).replace("$result", result));
    }

    String text(String packageName, String owner) {
        return FILE.replace("$drivers", drivers)
                .replace("$lanes", lanes)
                .replace("$package", packageName)
                .replace("$owner", owner);
    }

    private static String fill(String template, Signature kernel, VectorCode code) {
        return template.replace("$name", kernel.name())
                .replace("$parameters", kernel.parameters())
                .replace("$arguments", kernel.arguments())
                .replace("$repeatable", String.valueOf(code.isRepeatable()))
                .replace("$prologue", code.prologue())
                .replace("$body", code.body());
    }
}
