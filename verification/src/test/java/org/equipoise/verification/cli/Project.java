package org.equipoise.verification.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.equipoise.verification.io.AtomicFiles;

/** A user's folder, with small cases in cases/. In a command, @name stands for a path inside it. */
record Project(Path root) {
    /** A command's exit status, and all that it printed. */
    record Ending(int status, String text) {}

    void writeCase(String name, String velocity) {
        AtomicFiles.write(root.resolve("cases/" + name + ".toml"), """
                title = "A flow"
                model = { name = "burgers", mass = 1.0 }
                mesh = { outer_radius = 4.0, cells = 20 }
                time = { end = 0.1 }
                [[initial]]
                v = "%s"
                [[check]]
                kind = "preservation"
                schemes = [{ order = 1 }, { order = 2 }]
                """.formatted(velocity));
    }

    void writeSteadyCase(String name, double constant) {
        writeCase(name, "sqrt(1 - " + constant + "*(1 - 2/r))");
    }

    Ending run(String command) {
        StringWriter text = new StringWriter();
        String[] words = Stream.of(command.split(" "))
                .map(word ->
                        word.startsWith("@") ? root.resolve(word.substring(1)).toString() : word)
                .toArray(String[]::new);
        return new Ending(Equipoise.execute(new PrintWriter(text), new PrintWriter(text), words), text.toString());
    }

    String read(String file) throws IOException {
        return Files.readString(root.resolve(file));
    }
}
