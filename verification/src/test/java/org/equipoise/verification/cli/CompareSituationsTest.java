package org.equipoise.verification.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.equipoise.verification.cli.Terminal.Reply;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Runs the situations in files/comparisons.txt, each a few small files and the right verdicts on them. */
class CompareSituationsTest {
    @TestFactory
    Stream<DynamicTest> eachSituationGetsItsVerdicts(@TempDir Path root) throws IOException {
        try (InputStream text = Objects.requireNonNull(getClass().getResourceAsStream("/files/comparisons.txt"))) {
            return Stream.of(new String(text.readAllBytes(), StandardCharsets.UTF_8).split("\n== "))
                    .skip(1)
                    .map(situation -> DynamicTest.dynamicTest(
                            situation.substring(0, situation.indexOf('\n')),
                            () -> play(situation, Files.createTempDirectory(root, "case"))));
        }
    }

    private static void play(String situation, Path folder) throws IOException {
        List<String> parts = List.of(situation.split("\n\\$"));
        for (String file : Stream.of(parts.get(0).split("\n-- ")).skip(1).toList()) {
            Path path = folder.resolve(file.substring(0, file.indexOf('\n')));
            Files.createDirectories(path.getParent());
            Files.writeString(path, file.substring(file.indexOf('\n') + 1) + "\n");
        }
        assertThat(parts).hasSizeGreaterThan(1);
        for (String step : parts.subList(1, parts.size())) {
            List<String> fields =
                    Stream.of(step.split("\\|")).map(String::strip).toList();
            String command = fields.get(0).matches("\\w.*") ? fields.get(0) : "compare ./out ./ref " + fields.get(0);
            Reply reply = new Terminal(folder).run(command.strip());
            String printed = reply.out() + reply.err();
            assertThat(reply.status()).as("%s%n%s", command, printed).isEqualTo(Integer.parseInt(fields.get(1)));
            assertThat(printed).as(command).contains(fields.size() > 2 ? fields.get(2) : "");
        }
    }
}
