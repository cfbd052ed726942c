package org.equipoise.vectorizer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles small kernels, with stand-ins for the two classes of the solver that generated code needs. */
class KernelProcessorTest {
    private static final String SAMPLE = """
            package org.equipoise.solver.internal;

            public class Sample {
                final double[] in = new double[40];
                final double[] out = new double[40];
                int offset = 1;
                int scalarCalls;
                double carried;
                final Pair pair = new Pair();
                final Open open = new Open();

                static double part(double x, double divisor) { return x * (1 / divisor); }

                MEMBERS

                /** The loop's results, the scalar kernel's, and how often the loop took the rare path. */
                public static double[][] run() {
                    Sample looped = new Sample();
                    Sample scalar = new Sample();
                    for (int i = 0; i < 40; i++) looped.in[i] = scalar.in[i] = StrictMath.sin(1.7 * i);
                    DRIVER
                    return new double[][] {looped.out, scalar.out, {looped.scalarCalls}};
                }
            }

            final class Holder { double held; void hold(double held) { this.held = held; } }

            final class Pair {
                final Holder first = new Holder();
                final Holder second = new Holder();
                Holder first() { return first; }
                double ratio() { return first.held / second.held + 1 / second.held; }
            }

            class Open { double twice(double x) { return 2 * x; } }

            @interface Kernel {}

            class Vectors { boolean worthUsing(int iterations) { return true; } }
            """;
    private static final String PASS =
            "SampleLoops.kernel(looped, 1, 38); for (int i = 1; i < 38; i++) scalar.kernel(i);";

    @TempDir
    Path folder;

    @Test
    void aLoopGivesTheBitsOfItsKernel() throws Exception {
        double[][] results = run("""
                @Kernel void kernel(int i) {
                    double x = in[offset + i] - in[i - 1];
                    out[i] = x > 0.5 || (x <= 0 && in[i] >= -0.5) ? Math.sqrt(Math.abs(x)) : -part(x, 3) / 7;
                    out[i] += 2 - out[i] * out[i];
                }""", PASS);
        assertThat(results[0]).isEqualTo(results[1]);
        assertThat(results[0][0]).isZero();
        assertThat(results[0][37]).isNotZero();
    }

    @Test
    void rareCellsRunOnceAsScalarCode() throws Exception {
        double[][] results = run("""
                @Kernel void kernel(int i) {
                    if (!(in[i] < 0.97)) { scalarCalls++; out[i] += StrictMath.log(in[i]); return; }
                    out[i] += in[i];
                }""", PASS);
        assertThat(results[0]).isEqualTo(results[1]);
        assertThat(results[2][0]).isEqualTo(3);
    }

    @Test
    void aKernelWithAValueGivesTheLargestMagnitude() throws Exception {
        double[][] results = run(
                "@Kernel double kernel(int i) { return 3 * in[i]; }",
                "for (int n = 0; n < 40; n++) { looped.out[n] = SampleLoops.kernel(looped, 0, n + 1);"
                        + " scalar.out[n] = Math.max(n == 0 ? 0 : scalar.out[n - 1], Math.abs(scalar.kernel(n))); }");
        assertThat(results[0]).isEqualTo(results[1]);
    }

    @Test
    void aValueThatIsNotANumberIsNeverPassedOver() throws Exception {
        double[][] results = run("@Kernel double kernel(int i) { return Math.sqrt(in[i] + 1); }", """
                for (int n = 0; n < 39; n++) {
                    looped.in[n] = -2;
                    looped.out[n] = SampleLoops.kernel(looped, 0, 39);
                    looped.in[n] = 0;
                }
                looped.out[39] = SampleLoops.kernel(looped, 0, 39);""");
        assertThat(Arrays.copyOf(results[0], 39)).containsOnly(Double.NaN);
        assertThat(results[0][39]).isOne();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "out[i] = Math.copySign(in[i] - 2, in[i]);",
                "out[i] += in[i];",
                "Sample same = this; out[i] = same.out[i] + in[i];",
                "if (in[i] > 0.9) { in[i] = -in[i]; return; } out[i] = in[i];"
            })
    void aLoopOfAnyLengthDoesWhatItsKernelDoesOnce(String body) throws Exception {
        double[][] results = run("@Kernel void kernel(int i) { " + body + " }", """
                for (int n = 0; n <= 40; n++) {
                    for (int i = 0; i < 40; i++) looped.in[i] = scalar.in[i] = StrictMath.sin(1.7 * i + n);
                    SampleLoops.kernel(looped, 0, n);
                    for (int i = 0; i < n; i++) scalar.kernel(i);
                    if (!java.util.Arrays.equals(looped.out, scalar.out)) break;
                }""");
        assertThat(results[0]).isEqualTo(results[1]);
    }

    @Test
    void parametersReachBothFormsOfALoop() throws Exception {
        double[][] results = run("""
                @Kernel void kernel(int cell, double[][] from, int to, double i, Holder self) {
                    out[cell] = i * from[0][cell + to] + self.held;
                }
                @Kernel double largest(int cell, double[] values) { return values[cell]; }""", """
                Holder holder = new Holder();
                holder.hold(5);
                SampleLoops.kernel(looped, 0, 37, new double[][] {looped.in}, 2, 0.3, holder);
                looped.out[39] = SampleLoops.largest(looped, 0, 37, looped.out);
                for (int i = 0; i < 37; i++) {
                    scalar.out[i] = 0.3 * scalar.in[i + 2] + 5;
                    scalar.out[39] = Math.max(scalar.out[39], Math.abs(scalar.out[i]));
                }""");
        assertThat(results[0]).isEqualTo(results[1]);
    }

    @Test
    void eachObjectsAssignedFieldsAreScratchSpace() throws Exception {
        double[][] results = run("""
                @Kernel void kernel(int i) {
                    Holder first = pair.first();
                    first.hold(in[i]);
                    pair.second.held = 3;
                    carried = pair.ratio();
                    first.hold(in[i - 1]);
                    out[i] = carried - pair.ratio() * pair.first().held;
                }""", PASS);
        assertThat(results[0]).isEqualTo(results[1]);
        assertThat(results[0][1]).isNotZero();
    }

    @Test
    void aKernelMustStartWithItsIndex() throws IOException {
        assertThat(compile("@Kernel void kernel(double x) {}", "")).contains("do not start with an int index");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            out[i] = StrictMath.exp(in[i]);          | a call on StrictMath
            for (int j = 0; j < 2; j++) out[i] = 1;  | for (
            out[i] = 1; if (in[i] > 0) return;       | an if after a store
            out[i] = i;                              | an index or a condition used as a number
            out[0] = in[i];                          | an assignment to out[0]
            carried += in[i];                        | a field that is read before it is assigned, carried
            pair.first.hold(1); pair.ratio();        | a field that is read before it is assigned, held
            offset = 2;                              | an assignment to offset
            double carried = 1; carried = 2;         | an assignment to carried
            out[i] = open.twice(in[i]);              | a call on open, which is not of a final class
            out[i] = in[i] % 2;                      | in[i] % 2
            out[i] = offset > 0 ? in[i] : 0;         | a condition that is the same in every cell
            """)
    void whatHasNoVectorFormIsACompileError(String body, String complaint) throws IOException {
        assertThat(compile("@Kernel void kernel(int i) { " + body + " }", ""))
                .contains("error: a kernel cannot contain: " + complaint);
    }

    private double[][] run(String members, String driver) throws Exception {
        assertThat(compile(members, driver)).doesNotContain("error");
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
            Method run =
                    loader.loadClass("org.equipoise.solver.internal.Sample").getMethod("run");
            return (double[][]) run.invoke(null);
        }
    }

    private String compile(String members, String driver) throws IOException {
        Path source = Files.writeString(
                folder.resolve("Sample.java"),
                SAMPLE.replace("MEMBERS", members).replace("DRIVER", driver));
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        StringWriter messages = new StringWriter();
        try (StandardJavaFileManager files = compiler.getStandardFileManager(null, null, null)) {
            List<String> options = List.of("--add-modules=jdk.incubator.vector", "-d", folder.toString());
            JavaCompiler.CompilationTask task =
                    compiler.getTask(messages, files, null, options, null, files.getJavaFileObjects(source));
            task.setProcessors(List.of(new KernelProcessor()));
            task.call();
        }
        return messages.toString();
    }
}
