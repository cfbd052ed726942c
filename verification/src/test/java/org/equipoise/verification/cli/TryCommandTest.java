package org.equipoise.verification.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.equipoise.verification.cli.Terminal.Reply;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TryCommandTest {
    private static final String LIMITER = """
            import org.equipoise.solver.*;
            public class NAME implements Reconstruction {
                public String name() { return "NAME".toLowerCase(); }
                public int order() { return 2; }
                public Balance balance() { return Balance.SMOOTH; }
                public double slope(double a, double b, double smooth) { return SLOPE; }
            }""";

    private Terminal terminal;

    @BeforeEach
    void openFolder(@TempDir Path folder) {
        terminal = new Terminal(folder);
    }

    private void writeLimiter(String folder, String name, String slope) {
        terminal.write(folder + name + ".java", LIMITER.replace("NAME", name).replace("SLOPE", slope));
    }

    private void compile(String name) {
        Path folder = terminal.folder();
        String[] arguments = {
            "-proc:none",
            "-cp",
            System.getProperty("java.class.path"),
            "-d",
            folder + "/classes",
            folder + "/" + name + ".java"
        };
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments))
                .isZero();
    }

    @ParameterizedTest
    @CsvSource({"limiter, MyLimiter, minmod", "flux, MyFlux, godunov", "integrator, MyIntegrator, tvd-rk2"})
    void aNewFilePassesAndIsSetBesideTheBuiltInPart(String kind, String name, String twin) {
        assertThat(terminal.run("try --new " + kind + " --out ./").status()).isZero();

        Reply reply = terminal.run("try ./" + name + ".java --out ./plots");

        assertThat(reply.out()).startsWith("PASSED my-" + kind).containsPattern("burgers +" + twin + " +\\d");
        assertThat(reply.status()).isZero();
        assertThat(terminal.folder().resolve("plots/my-" + kind + ".svg"))
                .content()
                .contains("a shock", twin);
    }

    @Test
    void aSourceInAPackageFindsTheOthersBesideIt() {
        terminal.write(
                "src/org/own/Half.java",
                "package org.own; class Half { static double of(double x) { return x / 2; } }");
        terminal.write(
                "src/org/own/Own.java",
                "package org.own;\n" + LIMITER.replace("NAME", "Own").replace("SLOPE", "Half.of(a)"));

        assertThat(terminal.run("try ./src/org/own/Own.java --out ./plots").out())
                .startsWith("FAILED own is not of order 2");
    }

    @Test
    void aNewFileReplacesNothing() {
        terminal.write("MyFlux.java", "mine");

        assertThat(terminal.run("try --new flux --out ./").status()).isEqualTo(2);
        assertThat(terminal.folder().resolve("MyFlux.java")).hasContent("mine");
    }

    @Test
    void aChoiceFailsOnlyIfItIsRequired() {
        writeLimiter("", "Fromm", "0.5 * (a + b)");

        JsonNode free = terminal.run("try ./Fromm.java --json --out ./plots").json();
        Reply bound = terminal.run("try ./Fromm.java --require bounded --out ./plots");

        assertThat(free.get("status").asText()).isEqualTo("passed");
        assertThat(free.at("/parts/0/name").asText()).isEqualTo("fromm");
        assertThat(free.at("/parts/0/properties").toString()).contains("\"bounded\":false", "\"order\":true");
        assertThat(bound.status()).isEqualTo(1);
        assertThat(bound.out()).startsWith("FAILED fromm is not bounded: slope(0, 1, 1) = 0.5");
        assertThat(terminal.folder().resolve("plots/summary.md"))
                .content()
                .contains("**fromm** (faulty part), 1 check", "is not bounded", "\n    equipoise try ");
        assertThat(terminal.run("try ./Fromm.java --require bonded").err()).contains("did you mean 'bounded'");
        assertThat(terminal.run("try ./Fromm.java --require ssp").err()).contains("applies to none");
    }

    @Test
    void sourcesFoldersAndJarsStandSideBySide() throws IOException {
        writeLimiter("old/", "Half", "Helper.half(a)");
        terminal.write("old/Helper.java", "class Helper { static double half(double a) { return a / 2; } }");
        writeLimiter("old/", "Other", "0");
        writeLimiter("", "Half", "a / b");
        compile("Half");
        try (JarOutputStream jar =
                new JarOutputStream(Files.newOutputStream(terminal.folder().resolve("p.jar")))) {
            jar.putNextEntry(new JarEntry("Half.class"));
            jar.write(Files.readAllBytes(terminal.folder().resolve("classes/Half.class")));
        }

        Reply reply = terminal.run("try ./old/Half.java ./old ./classes ./p.jar --out ./plots");

        assertThat(reply.status()).isEqualTo(1);
        assertThat(reply.out().lines().takeWhile(line -> !line.isEmpty()).map(line -> line.split(":", 2)[0]))
                .containsExactly(
                        "FAILED half is not of order 2",
                        "FAILED half is not of order 2",
                        "FAILED other is not of order 2",
                        "FAILED half is not finite",
                        "FAILED half is not finite");
    }

    @Test
    void anUnusablePartCostsTheOthersInItsFolderNothing() {
        writeLimiter("all/", "Flat", "0");
        writeLimiter("all/", "Needy", "a; } Needy(int theta) { return");
        terminal.write("all/Ragged.java", """
                public class Ragged implements org.equipoise.solver.TimeIntegrator {
                    public String name() { return "ragged"; }
                    public int order() { return 2; }
                    public double[][] tableau() { return new double[][] {{1, 0}, {0.5, 0.5}}; }
                }""");

        Reply reply = terminal.run("try ./all --json --out ./plots");

        assertThat(reply.status()).isEqualTo(2);
        assertThat(reply.err()).contains("Ragged: the rows of tableau()", "a constructor that takes nothing");
        assertThat(reply.json().get("status").asText()).isEqualTo("broken");
        assertThat(reply.json().get("parts"))
                .extracting(part ->
                        part.get("name").asText() + " " + part.get("status").asText())
                .containsExactly("flat failed", "Needy broken", "Ragged broken");
        assertThat(terminal.folder().resolve("plots/summary.md")).content().contains("0 passed, 1 failed, 2 broken");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "./Typo.java    | Typo.java:6: error: cannot find symbol",
                "./Plain.java   | no class that implements",
                "./Missing.java | no such file",
                "./Needy.java   | a constructor that takes nothing",
                "./notes.txt    | not a jar",
                "--json         | give a .java file"
            })
    void badInputIsRefused(String arguments, String phrase) {
        writeLimiter("", "Typo", "c");
        writeLimiter("", "Needy", "a; } Needy(int theta) { return");
        terminal.write("Plain.java", "class Plain {}");
        terminal.write("notes.txt", "minmod");

        Reply reply = terminal.run("try " + arguments);

        assertThat(reply.status()).isEqualTo(2);
        assertThat(reply.err()).contains(phrase);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a * b / (a + b) | FAILED | faulty is not finite",
                "(new double[0])[0] | BROKEN | faulty is broken: slope(0, 0, 1) threw"
            })
    void verifyTellsAFaultOnceWhateverIsSelected(String slope, String status, String cause) {
        writeLimiter("", "Faulty", slope);
        compile("Faulty");
        terminal.write("classes/META-INF/services/org.equipoise.solver.SchemePart", "Faulty");

        Reply reply = terminal.run("verify --plugins ./classes --only *-faulty --out ./report");

        assertThat(reply.status()).isEqualTo(1);
        assertThat(reply.out())
                .contains(status + " faulty (", "--only parts/examination/faulty", cause, "were not run")
                .doesNotContain("balanced-2-faulty");
    }
}
