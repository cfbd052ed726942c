package org.equipoise.verification.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.equipoise.verification.io.AtomicFiles;

/** Runs commands on files in one folder. A word that starts with ./ is a path in it. */
record Terminal(Path folder) {
    record Reply(int status, String out, String err) {
        JsonNode json() {
            try {
                return new ObjectMapper().readTree(out);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    void write(String name, String text) {
        AtomicFiles.write(folder.resolve(name), text);
    }

    /** A profile "x,u" with x = place(s) at the centres s of even cells on [0, 1]. */
    static String profile(int cells, DoubleUnaryOperator place, DoubleUnaryOperator value) {
        return IntStream.range(0, cells)
                .mapToDouble(i -> place.applyAsDouble((i + 0.5) / cells))
                .mapToObj(x -> x + "," + value.applyAsDouble(x) + "\n")
                .collect(Collectors.joining("", "x,u\n", ""));
    }

    Reply run(String command) {
        String[] words = Arrays.stream(command.split(" "))
                .map(word -> word.startsWith("./")
                        ? folder.resolve(word.substring(2)).toString()
                        : word)
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Equipoise.execute(new PrintWriter(out), new PrintWriter(err), words);
        return new Reply(status, out.toString(), err.toString());
    }
}
