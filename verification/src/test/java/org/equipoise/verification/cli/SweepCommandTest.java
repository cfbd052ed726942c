package org.equipoise.verification.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.equipoise.verification.cases.CaseLibrary;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.checks.Evaluator;
import org.equipoise.verification.runs.Runner;
import org.equipoise.verification.shards.Shard;
import org.equipoise.verification.sweep.Sweep;
import org.equipoise.verification.sweep.SweepTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepCommandTest {
    private static final String SWEEP = "sweep burgers-displacement --set cells=100 --set end=4 ";

    @TempDir
    private Path folder;

    private Terminal.Reply run(String command) {
        return new Terminal(folder).run(command);
    }

    private List<Path> stored() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("out/runs"))) {
            return files.sorted().toList();
        }
    }

    @Test
    void tabulatesEveryCombinationInOrder() throws IOException {
        Terminal.Reply reply = run(SWEEP + "--over order=1,2 --over alpha=0,0.1,...,0.3 --out ./out --json"
                + " --measure max(perturbation,-1),(shock-exact_shock)/dr");
        assertThat(reply.status()).as(reply.err()).isZero();
        assertThat(reply.json().get("rows")).hasSize(8).allSatisfy(row -> {
            assertThat(row.at("/values/0").asDouble())
                    .isCloseTo(-0.0936356 * row.at("/settings/1").asDouble(), within(1e-7));
            assertThat(row.at("/values/1").asDouble(Double.NaN)).isBetween(-1.0, 1.0);
        });
        assertThat(reply.json().at("/rows/6/name").asText()).isEqualTo("order=2 alpha=0.2");
        assertThat(Files.readAllLines(folder.resolve("out/sweep.csv"))).hasSize(9);
    }

    @Test
    void doesOnlyTheRunsThatAreMissing() throws IOException {
        run(SWEEP + "--over alpha=0.5 --out ./out");
        // No run gives this distance, so it shows that the stored result is the one that is used.
        Path kept = stored().get(0);
        Files.writeString(kept, Files.readString(kept).replaceFirst("\"distance\": [^,]*", "\"distance\": 777"));
        Terminal.Reply resumed = run(SWEEP + "--over alpha=0.5,1 --out ./out --measure 2*distance");
        assertThat(resumed.err()).contains("1 of 2 runs are already done");
        assertThat(resumed.out()).contains("1554.000");
        assertThat(run(SWEEP + "--over alpha=0.5 --out ./out --set cfl=0.4").out())
                .doesNotContain("777.0");
        assertThat(run(SWEEP + "--over alpha=0.5 --out ./out --fresh").out()).doesNotContain("777.0");
    }

    @Test
    void keepsEachResultAsSoonAsItsRunEnds() throws IOException {
        AtomicInteger runs = new AtomicInteger();
        Runner interrupted = (run, progress) -> {
            if (runs.incrementAndGet() == 3) {
                throw new CancellationException();
            }
            return Runner.DEFAULT.run(run, progress);
        };
        Sweep sweep = new Sweep(
                CaseLibrary.find("burgers-left-bump"),
                Parts.builtIn(),
                List.of("cells=20,30,40"),
                List.of(),
                List.of());
        Evaluator evaluator = Evaluator.using(interrupted).withThreads(1);
        assertThatThrownBy(() -> sweep.run(new Shard(1, 1), folder.resolve("out"), false, evaluator, note -> {}))
                .isInstanceOf(CancellationException.class);
        assertThat(stored()).hasSize(2);
        assertThat(sweep.run(new Shard(1, 1), folder.resolve("out"), false, evaluator, note -> {})
                        .rows())
                .hasSize(3);
        assertThat(runs).hasValue(4);
    }

    @Test
    void anEditOfTheCaseDiscardsResultsOnlyIfItMatters() throws IOException {
        String text = Files.readString(CaseLibrary.find("burgers-left-bump").path());
        String sweep = "sweep ./bump.toml --over cells=20,30 --out ./out";
        new Terminal(folder).write("bump.toml", text);
        run(sweep);
        new Terminal(folder).write("bump.toml", "# A remark.\n" + text);
        assertThat(run(sweep).err()).contains("2 of 2 runs");
        new Terminal(folder).write("bump.toml", text.replace("^2)/5", "^2)/4"));
        assertThat(run(sweep).err()).doesNotContain("already done");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "{\"format\": 1, \"key\"",
                "{\"format\": 2}",
                "{\"format\": 1, \"key\": null, \"settings\": null, \"measures\": null}"
            })
    void doesARunAgainWhoseResultIsDamaged(String damage) throws IOException {
        String table = run(SWEEP + "--over alpha=0.5 --out ./out").out();
        Files.writeString(stored().get(0), damage);
        Terminal.Reply again = run(SWEEP + "--over alpha=0.5 --out ./out");
        assertThat(again.out()).isEqualTo(table);
        assertThat(again.err()).contains(stored().get(0).toString()).doesNotContain("already done");
    }

    @Test
    void shardsMergeIntoWhatOneRunGives() {
        String sweep = "sweep euler-pushed-left --set cells=40 --set end=10 --over cfl=0.5,0.4,9 ";
        Terminal.Reply whole = run(sweep + "--out ./whole");
        assertThat(whole.status()).isEqualTo(1);
        assertThat(whole.err()).contains("broke down: cfl=9: ");
        IntStream.rangeClosed(1, 4).forEach(i -> run(sweep + "--shard " + i + "/4 --out ./s" + i));
        Terminal.Reply merged = run("merge ./s4 ./s2 ./s1 ./s3 --out ./merged");
        assertThat(merged.status()).as(merged.err()).isEqualTo(1);
        assertThat(merged.out()).isEqualTo(whole.out());
        for (Path file : SweepTable.files(folder.resolve("merged"))) {
            assertThat(file).hasSameBinaryContentAs(folder.resolve("whole").resolve(file.getFileName()));
        }
        assertThat(run("merge ./s1 ./s2 ./s4 --out ./merged").err()).contains("missing shard 3/4");
        run(sweep + "--set beta=-0.1 --shard 3/4 --out ./s3");
        assertThat(run("merge ./s1 ./s2 ./s3 ./s4 --out ./merged").err()).contains("different builds, inputs");
        run(sweep + "--out ./s3");
        assertThat(run("merge ./s1 ./s2 ./s3 ./s4 --out ./merged").err()).contains("no finished shard");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
                    --over alpha                        | expected KEY=V1,V2
                    --over alpha=1,,2                   | expected KEY=V1,V2
                    --over alpa=1,2                     | --over alpa=1: unknown key 'alpa'; did you mean 'alpha'
                    --over alpha=0,...,1                | two numbers before it
                    --over alpha=0,0.3,...,1            | do not reach 1
                    --over alpha=0,1e-300,...,1         | at most 10000 runs
                    --over alpha=0.1,0.10               | the same run
                    --over cells=20,30 --over mesh.cells=40 | the same run
                    --over cells=20,2.5                 | a whole number
                    --over alpha=1 --measure rho_outer  | only Euler
                    --over alpha=1 --measure shok       | did you mean 'shock'
                    --over alpha=1 --threads 0          | at least 1
                    """)
    void refusesBadInputBeforeAnyRun(String options, String problem) {
        Terminal.Reply reply = run(SWEEP + options + " --out ./out");
        assertThat(reply.status()).isEqualTo(2);
        assertThat(reply.err()).contains(problem);
        assertThat(folder.resolve("out")).doesNotExist();
    }
}
