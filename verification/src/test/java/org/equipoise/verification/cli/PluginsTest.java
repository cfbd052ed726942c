package org.equipoise.verification.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import javax.tools.ToolProvider;
import org.equipoise.verification.cases.Samples;
import org.equipoise.verification.cli.Terminal.Reply;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plug-ins are compiled here, so that they really are outside the class path. */
class PluginsTest {
    private static final String SERVICE = "META-INF/services/org.equipoise.solver.SchemePart";

    private static final String LIMITER = """
            implements Reconstruction {
                public String name() { return "central"; }
                public int order() { return 2; }
                public Balance balance() { return Balance.SMOOTH; }
                public double slope(double b, double f, double smooth) { return 0.5 * (b + f); }
            }""";

    private static final String FLUX = """
            implements org.equipoise.solver.burgers.BurgersFlux {
                public String name() { return "rusanov"; }
                public Balance balance() { return Balance.SMOOTH; }
                public double evaluate(double l, double r, double gridSpeed) {
                    return 0.25 * (l * l + r * r - 2) - 0.5 * Math.max(Math.abs(l), Math.abs(r)) * (r - l);
                }
            }""";

    private static final String INTEGRATOR = """
            implements TimeIntegrator {
                public String name() { return "midpoint"; }
                public int order() { return 2; }
                public double[][] tableau() { return new double[][] {{0.5}, {0, 1}}; }
            }""";

    private static final Map<String, String> SOURCES = Map.ofEntries(
            Map.entry("Central", LIMITER),
            Map.entry("Rusanov", FLUX),
            Map.entry("Midpoint", INTEGRATOR),
            Map.entry("Flat", LIMITER.replace("0.5 * (b + f)", "0")),
            Map.entry("Boastful", FLUX.replace("SMOOTH", "SMOOTH_AND_SHOCKS")),
            Map.entry("Modest", FLUX.replace("SMOOTH; }", "NONE; } public int order() { return 1; }")),
            Map.entry("Taken", LIMITER.replace("central", "minmod")),
            Map.entry("Spaced", LIMITER.replace("central", "Van Leer")),
            Map.entry("Fifth", LIMITER.replace("return 2", "return 5")),
            Map.entry("Undecided", LIMITER.replace("Balance.SMOOTH", "null")),
            Map.entry("Square", INTEGRATOR.replace("{0.5}", "{0.5, 0}")),
            Map.entry(
                    "Throwing",
                    LIMITER.replace("return 0.5 * (b + f)", "throw new IllegalStateException(\"unwritten\")")),
            Map.entry("Needy", LIMITER.replace("0.5 * (b + f)", "new Central().slope(b, f, smooth)")),
            Map.entry("Hidden", "extends Central { private Hidden() {} }"),
            Map.entry("Unrelated", "{}"));

    @TempDir
    static Path classes;

    private Terminal terminal;

    @BeforeAll
    static void compile() throws IOException {
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-cp", System.getProperty("java.class.path"), "-d", classes + ""));
        for (var source : SOURCES.entrySet()) {
            Path file = classes.resolve(source.getKey() + ".java");
            Files.writeString(
                    file, "import org.equipoise.solver.*; public class " + source.getKey() + " " + source.getValue());
            arguments.add(file.toString());
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
    }

    @BeforeEach
    void openFolder(@TempDir Path folder) {
        terminal = new Terminal(folder);
        terminal.write("cases/steady.toml", Samples.BURGERS + Samples.PRESERVATION + "schemes = \"balanced\"\n");
    }

    private static Map<String, byte[]> registered(String... names) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        for (String name : names) {
            entries.put(name + ".class", Files.readAllBytes(classes.resolve(name + ".class")));
        }
        entries.put(SERVICE, String.join("\r\n", names).getBytes(UTF_8));
        return entries;
    }

    private void jar(String name, Map<String, byte[]> entries) throws IOException {
        Path file = terminal.folder().resolve(name);
        Files.createDirectories(file.getParent());
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(file))) {
            for (var entry : entries.entrySet()) {
                out.putNextEntry(new JarEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
    }

    private List<String> checksWith(String plugin) {
        Reply reply = terminal.run("list --checks --cases ./cases --plugins " + plugin);
        assertThat(reply.err()).isEmpty();
        return reply.out().lines().toList();
    }

    private void assertRefused(String... phrases) {
        Reply reply = terminal.run("list --cases ./cases --plugins ./p.jar");
        assertThat(reply.status()).isEqualTo(2);
        assertThat(reply.err()).contains("p.jar").contains(phrases).hasLineCount(1);
    }

    @Test
    void eachKindOfPartGetsPreservationAndConvergenceChecks() throws IOException {
        jar("p.jar", registered("Central", "Rusanov", "Midpoint"));
        List<String> ids = terminal.run("list --checks --tier quick --plugins ./p.jar")
                .out()
                .lines()
                .toList();
        for (String scheme : List.of("2-central", "2-rusanov", "2-midpoint")) {
            assertThat(ids)
                    .contains(
                            "burgers-positive/preservation/balanced-" + scheme,
                            "burgers-manufactured/convergence/balanced-" + scheme,
                            "burgers-manufactured/convergence/standard-" + scheme);
        }
        assertThat(ids)
                .contains("euler-manufactured/time-order/midpoint", "euler-positive/preservation/balanced-2-central")
                .doesNotContain("burgers-steady-shock/preservation/balanced-2-central");
    }

    @Test
    void aPartIsHeldOnlyToWhatItDeclares() throws IOException {
        jar("p.jar", registered("Modest"));
        assertThat(checksWith("./p.jar")).noneMatch(id -> id.contains("rusanov"));
        assertThat(terminal.run("list --checks --plugins ./p.jar --only burgers-manufactured/*rusanov*")
                        .out())
                .contains("standard-1-rusanov")
                .doesNotContain("minmod");
    }

    @Test
    void verifyFailsFalseDeclarationsAndSaysHowToRerun() throws IOException {
        jar("p.jar", registered("Flat", "Boastful"));
        Reply reply = terminal.run("verify --plugins ./p.jar --out ./report"
                + " --only burgers-steady-shock/preservation/balanced-1-rusanov"
                + " --only burgers-manufactured/convergence/standard-2-central"
                + " --only burgers-manufactured/convergence/standard-1-rusanov");
        assertThat(reply.status()).isEqualTo(1);
        assertThat(reply.out())
                .contains("2 failed", "central is not of order 2", "rusanov lacks the balance that it claims")
                .containsPattern("Rerun: equipoise verify --plugins \\S+p.jar");
    }

    @Test
    void runTakesAPartByName() throws IOException {
        jar("p.jar", registered("Central"));
        Reply reply = terminal.run("run ./cases/steady.toml --plugins ./p.jar --set reconstruction=central");
        assertThat(reply.status()).isZero();
        assertThat(reply.out()).contains("central");
    }

    @Test
    void aRunNamesThePartThatThrows() throws IOException {
        jar("p.jar", registered("Throwing"));
        Reply reply = terminal.run("run ./cases/steady.toml --plugins ./p.jar --set reconstruction=central");

        assertThat(reply.status()).isEqualTo(1);
        assertThat(reply.err()).contains("central is broken", "unwritten").hasLineCount(1);
    }

    @Test
    void aFolderMayHoldClassesOrJarsWithTheirLibraries() throws IOException {
        Map<String, byte[]> library = registered("Central");
        library.remove(SERVICE);
        jar("jars/library.jar", library);
        jar("jars/part.jar", registered("Needy"));
        terminal.write("classes/META-INF/services/org.equipoise.solver.TimeIntegrator", "Midpoint # by its own type\n");
        Files.copy(classes.resolve("Midpoint.class"), terminal.folder().resolve("classes/Midpoint.class"));
        assertThat(checksWith("./jars --plugins ./classes --plugins ./jars"))
                .contains("steady/preservation/balanced-2-central", "steady/preservation/balanced-2-midpoint");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Taken     | the name 'minmod' is taken",
                "Spaced    | must be lower-case",
                "Fifth     | order() is 5",
                "Undecided | balance() is null",
                "Square    | the rows of tableau()",
                "Needy     | it needs the class Central",
                "Unrelated | not a subtype"
            })
    void aBadPartIsRefused(String name, String phrase) throws IOException {
        jar("p.jar", registered(name));
        assertRefused(phrase);
    }

    @Test
    void aBadJarIsRefused() throws IOException {
        assertRefused("cannot read");
        terminal.write("p.jar", "public class Central {}");
        assertRefused("not a jar");

        Map<String, byte[]> entries = registered("Central", "Hidden");
        jar("p.jar", entries);
        assertRefused("public constructor");

        entries.put(SERVICE, "Centre".getBytes(UTF_8));
        jar("p.jar", entries);
        assertRefused("Centre not found", "META-INF/services");

        entries.put(SERVICE, "\uFEFFCentral".getBytes(UTF_8));
        jar("p.jar", entries);
        assertRefused("byte-order mark");

        entries.put(SERVICE, "Central".getBytes(UTF_8));
        entries.get("Central.class")[7] = 120;
        jar("p.jar", entries);
        assertRefused("newer Java");

        entries.remove(SERVICE);
        jar("p.jar", entries);
        assertRefused("registers no new part", SERVICE);
    }
}
