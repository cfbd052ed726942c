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

    private static final String PASS_DRIVER = """
            private static final Vectors $nameVectors = new Vectors();
            static void $name($owner self, int from, int to$parameters) {
            int i = from;
            if ($nameVectors.worthUsing(to - from)) {
                while (to - i >= Lanes.COUNT) {
                    i = Lanes.$name(self, i, to$arguments);
                    for (int end = Math.min(to, i + Lanes.COUNT); i < end; i++) self.$name(i$arguments);
                }
            }
            for (; i < to; i++) self.$name(i$arguments);
            }
            """;

    private static final String PASS_LANES = """
            static int $name($owner self, int from, int to$parameters) {
            $prologue
            int i = from;
            for (int last = to - COUNT; i <= last; i += COUNT) {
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
                largest = Lanes.$name(self, from, i$arguments);
            }
            for (; i < to; i++) {
                double value = self.$name(i$arguments);
                if (value > largest) largest = value;
            }
            return largest;
            }
            """;

    private static final String MAXIMUM_LANES = """
            static double $name($owner self, int from, int to$parameters) {
            $prologue
            DoubleVector largest = DoubleVector.zero(SPECIES);
            for (int i = from; i < to; i += COUNT) {
            $body
            largest = largest.blend($result, $result.compare(VectorOperators.GT, largest));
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
                .replace("$prologue", code.prologue())
                .replace("$body", code.body());
    }
}
