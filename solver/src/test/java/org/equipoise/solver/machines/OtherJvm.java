package org.equipoise.solver.machines;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a class of the tests in a new JVM. */
final class OtherJvm {
    static final String HOME = System.getProperty("java.home");
    static final String VECTORS = "--add-modules=jdk.incubator.vector -Dequipoise.vectors=on";

    private OtherJvm() {}

    static List<String> run(String home, String flags, Class<?> main) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(home, "bin", "java").toString());
        // UseAVX is unknown on other processors.
        command.addAll(List.of("-XX:+IgnoreUnrecognizedVMOptions", "-XX:+UseSerialGC"));
        command.addAll(List.of(flags.split(" ")));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), main.getName()));
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output.lines()
                .filter(line -> !line.matches("(?i).*warning.*|.*Picked up.*"))
                .toList();
    }
}
