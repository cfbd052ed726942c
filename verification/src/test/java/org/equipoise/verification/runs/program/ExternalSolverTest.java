package org.equipoise.verification.runs.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.equipoise.verification.cases.CaseFile;
import org.equipoise.verification.cases.Parts;
import org.equipoise.verification.cases.Setting;
import org.equipoise.verification.checks.Attachment;
import org.equipoise.verification.checks.Evaluator;
import org.equipoise.verification.checks.Finding;
import org.equipoise.verification.checks.Plan;
import org.equipoise.verification.checks.PlannedCheck;
import org.equipoise.verification.checks.Planner;
import org.equipoise.verification.checks.Status;
import org.equipoise.verification.checks.Suitability;
import org.equipoise.verification.io.AtomicFiles;
import org.equipoise.verification.io.BadInputException;
import org.equipoise.verification.runs.Run;
import org.equipoise.verification.runs.RunResult;
import org.equipoise.verification.runs.Runner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The programs here are shell scripts that hand back the initial data, more or less damaged. */
@DisabledOnOs(OS.WINDOWS)
class ExternalSolverTest {
    private static final String COMMAND = "command = ['sh', '{folder}/solver.sh', '{output}', '{end}']\n";
    private static final String KEEP = "sed 1d initial.txt > $1";
    private static final String CASE = """
            model = { name = "euler", sound_speed = 0.3 }
            mesh = { inner_radius = 3.0, outer_radius = 7.0, cells = 8 }
            time = { end = 2.5 }
            parameters = { alpha = 0.25 }
            initial = [{ steady = { r = 6.0, rho = 4.0, v = 0.6 } }]
            """;

    @TempDir
    Path folder;

    private CaseFile caseFile(String text) {
        AtomicFiles.write(folder.resolve("case.toml"), text);
        return CaseFile.load(folder.resolve("case.toml"));
    }

    private CaseFile withSolver(String script, String table) {
        AtomicFiles.write(folder.resolve("solver.sh"), script + "\n");
        return caseFile(CASE + "check = [{ kind = 'preservation' }]\n[solver]\n" + table);
    }

    private static Plan plan(CaseFile file) {
        return new Planner(Parts.builtIn(), List.of()).plan(List.of(file));
    }

    private static Finding first(Plan plan) {
        return Evaluator.using(Runner.DEFAULT).evaluate(plan).get(0).finding();
    }

    private Finding check(String script, String table) {
        return first(plan(withSolver(script, table)));
    }

    private static String log(Finding finding) {
        return finding.attachments().stream()
                .filter(attachment -> attachment.name().startsWith("Log"))
                .map(Attachment::content)
                .findFirst()
                .orElseThrow();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            sed 1d initial.txt > $1                                          ~ ``
            sed 1,2d initial.txt | sort -r > $1                              ~ ``
            sed 1,2d initial.txt | cut -d' ' -f2- > $1                       ~ ``
            sed 's/time = 0/time = 2.500000E+00/' initial.txt > $1           ~ ``
            sed 1d initial.txt | tr ' .' ';,' | sed 's/^#;//' > $1           ~ ``
            sed 1d initial.txt > $1                                          ~ ghost_cells = 2
            sed 1d initial.txt | gzip > $1                                   ~ ``
            sed 1d initial.txt > out/8.tab                                   ~ output = 'out/{cells}.tab'
            sed 1,2d initial.txt | awk '{print $3, $1, 0, $2}' > $1          ~ columns = { r = 2, rho = 4, v = 1 }
            """)
    void aProgramThatMovesNothingShowsNoDriftAtAll(String script, String keys) {
        Finding finding = check(script, COMMAND + keys);
        assertThat(finding.status()).as(finding.message()).isEqualTo(Status.PASSED);
        assertThat(finding.measured()).isZero();
    }

    @Test
    void onAStretchedMeshAProgramGetsTheFacesAndMustKeepToThem() {
        String command = "command = ['sh', '{folder}/solver.sh', '{output}', '{faces}', '{spacing}']\n";
        List<Setting> stretched = List.of(Setting.parse("spacing=s^2"));
        Finding told =
                first(plan(withSolver(KEEP + "; echo $3; cat $2", command).with(stretched)));
        assertThat(told.status()).as(told.message()).isEqualTo(Status.PASSED);
        assertThat(log(told)).contains("s^2\n3\n3.0625\n3.25\n");

        String equalCells = "awk 'NR > 2 {print 1.75 + NR/2, $2, $3}' initial.txt > $1";
        Finding deaf = first(plan(withSolver(equalCells, COMMAND).with(stretched)));
        assertThat(deaf.status()).isEqualTo(Status.BROKEN);
        assertThat(deaf.message()).contains("the centre of cell 0 is at 3.03125");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            sed 1d initial.txt > $1; echo oh dear >&2; exit 3 ~ BROKEN ~ exited with status 3; it last printed: oh dear
            true                                          ~ BROKEN ~ did not write output.txt
            sed 1d initial.txt > result.dat               ~ BROKEN ~ but result.dat; name the result with 'output'
            : > $1                                        ~ BROKEN ~ output.txt: no rows of numbers
            cp initial.txt $1                             ~ BROKEN ~ stale: it is for time 0, not the end time 2.5
            ln -s initial.txt $1                          ~ BROKEN ~ left a stale output.txt
            sed '1d;$d' initial.txt > $1                  ~ BROKEN ~ has 7 rows for 8 cells
            sed '1d;s/^3.25/3.1/' initial.txt > $1        ~ BROKEN ~ output.txt:2: r is 3.1, but the centre of cell 0
            sed '1d;s/rho v/v rho/' initial.txt > $1      ~ BROKEN ~ is not admissible
            sed '1d;s/rho/dens/' initial.txt > $1         ~ BROKEN ~ columns = { rho = 2 }
            sed '1d;5s/[^ ]*$/NaN/' initial.txt > $1      ~ FAILED ~ is NaN in cell 2
            sed '1d;$s/[^ ]*$/0.5/' initial.txt > $1      ~ FAILED ~ in cell 7
            """)
    void whatGoesWrongIsNamedAndTheLogIsKept(String script, Status status, String message) {
        Finding finding = check("echo starting\n" + script, COMMAND);
        assertThat(finding.message().replace("starting | ", "")).contains(message);
        assertThat(finding.status()).isEqualTo(status);
        assertThat(log(finding)).contains("solver.sh output.txt 2.5\nstarting\n");
    }

    @Test
    void aProgramMayWriteArraysButOnlyForTheEndTime() {
        String vtk = """
                { printf '# vtk DataFile Version 3.0\\ntime = %s\\nASCII\\nDATASET STRUCTURED_POINTS\\n' TIME
                  echo DIMENSIONS 9 1 1 ORIGIN 3 0 0 SPACING 0.5 1 1 CELL_DATA 8 FIELD f 2
                  echo rho 1 8 double; sed 1,2d initial.txt | cut -d' ' -f2
                  echo v 1 8 double; sed 1,2d initial.txt | cut -d' ' -f3; } > $1""";
        Finding kept = check(vtk.replace("TIME", "$2"), COMMAND);
        assertThat(kept.status()).as(kept.message()).isEqualTo(Status.PASSED);
        assertThat(check(vtk.replace("TIME", "2.4"), COMMAND).message()).contains("stale: it is for time 2.4");
    }

    @Test
    void aResultFromAnEarlierRunIsStale() throws IOException {
        assertThat(check(KEEP + "; cp $1 \"${0%/*}/old\"", COMMAND).status()).isEqualTo(Status.PASSED);
        Files.setLastModifiedTime(folder.resolve("old"), FileTime.from(10_000, TimeUnit.DAYS));
        for (String fetch : List.of("cp -p", "ln -s")) {
            Finding finding = check(fetch + " \"${0%/*}/old\" $1", COMMAND);
            assertThat(finding.status()).isEqualTo(Status.BROKEN);
            assertThat(finding.message()).contains("stale");
        }
    }

    @Test
    void aProgramThatRunsTooLongIsBroken() {
        Finding finding = check(KEEP + "; sleep 600", COMMAND + "time_limit = 0.3");
        assertThat(finding.status()).isEqualTo(Status.BROKEN);
        assertThat(finding.message()).contains("stopped at its time_limit of 0.3 s");
    }

    @ParameterizedTest
    @EnabledOnOs(OS.LINUX)
    @CsvSource({"'', true", "setsid, true", "env -i, true", "'', sleep 600", "setsid, sleep 600"})
    void aDetachedChildIsAskedToEndAndThenKilled(String detach, String rest) throws IOException {
        AtomicFiles.write(folder.resolve("child.sh"), """
                exec 2>/dev/null # Its remark on the killed sleep would end it with SIGPIPE.
                trap 'echo asked > "${0%/*}/term"' TERM
                echo $$ > "${0%/*}/pid"
                for i in $(seq 60); do sleep 1; done
                """);
        boolean hangs = !rest.equals("true");
        Finding finding = check(
                "(" + detach + " sh \"${0%/*}/child.sh\" &)\nuntil [ -s \"${0%/*}/pid\" ]; do sleep 0.05; done\n" + KEEP
                        + "; " + rest,
                COMMAND + (hangs ? "time_limit = 2" : ""));
        assertThat(finding.status()).isEqualTo(hangs ? Status.BROKEN : Status.PASSED);
        assertThat(folder.resolve("term")).hasContent("asked");
        // A process that has ended has no program, even while it waits to be reaped.
        long child = Long.parseLong(Files.readString(folder.resolve("pid")).strip());
        assertThat(ProcessHandle.of(child).flatMap(process -> process.info().command()))
                .isEmpty();
    }

    @Test
    void aMissingProgramIsBroken() {
        Finding finding = check("", "command = ['./unbuilt', '{output}']");
        assertThat(finding.status()).isEqualTo(Status.BROKEN);
        assertThat(finding.message()).contains("could not be started", "unbuilt");
    }

    @Test
    void argumentsReachTheProgramUntouchedInAFreshFolder() {
        AtomicFiles.write(folder.resolve("deck.in"), "n={cells} a={alpha} k={sound_speed} {{cells}} { 1 }\n");
        List<String> lines = log(check(
                        "pwd; ls; cat deck.in; cat; printf '[%s]' \"$@\"; " + KEEP,
                        "templates = 'deck.in'\n"
                                + "command = ['sh', '{folder}/solver.sh', '{output}', 'a b', '$HOME;*', '--model={model}']"))
                .lines()
                .toList();
        assertThat(Path.of(lines.get(1))).doesNotExist();
        assertThat(lines.subList(2, lines.size()))
                .containsExactly(
                        "deck.in",
                        "initial.txt",
                        "n=8 a=0.25 k=0.3 {cells} { 1 }",
                        "[output.txt][a b][$HOME;*][--model=euler]");
    }

    @Test
    void aLongLogKeepsBothEnds() {
        assertThat(log(check("seq 100000; " + KEEP, COMMAND)))
                .contains("\n1\n2\n", "bytes left out")
                .endsWith("\n99999\n100000\n")
                .hasSizeLessThan(40_000);
    }

    @Test
    void eachSnapshotIsAnExecutionAndGhostsHoldTheData() {
        withSolver("cat initial.txt; awk -v t=$2 'NR > 2 {print $1, t}' initial.txt > $1", "");
        CaseFile file = caseFile("""
                model = { name = "burgers" }
                mesh = { inner_radius = 4.0, outer_radius = 6.0, cells = 2 }
                time = { end = 0.5 }
                initial = [{ v = "r/8" }]
                [solver]
                ghost_cells = 1
                """ + COMMAND);
        RunResult result = Runner.DEFAULT.run(Run.of(file.read(Parts.builtIn())).withSnapshots(List.of(0.25)));
        assertThat(result.snapshots().get(0).values("v")).containsExactly(0.25, 0.25);
        assertThat(result.last().values("v")).containsExactly(0.5, 0.5);
        assertThat(result.log()).contains("# time = 0\n# r v\n3.5 0.4375\n4.5 0.5625\n5.5 0.6875\n6.5 0.8125\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '~', quoteCharacter = '`', textBlock = """
            command = './a {cells} {output}'                   ~ no shell is used
            command = ['./a', '{cels}', '{output}']            ~ did you mean 'cells'?
            command = ['./a']                                  ~ pass {output}
            command = ['./a']; output = '../out'               ~ inside the run's own folder
            command = ['./a']; output = '{folder}/out'         ~ inside the run's own folder
            command = ['./a']; output = 'initial.txt'          ~ the name of an input
            command = ['./a', '{output}']; time_limit = 0      ~ must be a positive
            command = ['./a', '{output}']; timelimit = 1       ~ did you mean 'time_limit'?
            file = 'case.toml'                                 ~ and no 'file'
            """)
    void aWrongTableIsRefusedBeforeAnythingRuns(String table, String message) {
        assertThatThrownBy(() -> plan(withSolver("", table.replace("; ", "\n"))))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("case.toml:")
                .hasMessageContaining(message);
    }

    @Test
    void theScriptAndTheTemplatesAreWhatItsResultsDependOn() {
        AtomicFiles.write(folder.resolve("deck.in"), "{cells}");
        assertThat(SolverTable.filesOf(withSolver(KEEP, COMMAND + "templates = 'deck.in'")))
                .extracting(path -> path.getFileName().toString())
                .containsExactly("deck.in", "solver.sh", "sh");
    }

    private Suitability handOver(String checks, String supports) {
        AtomicFiles.write(folder.resolve("solver.sh"), KEEP);
        AtomicFiles.write(folder.resolve("solver.toml"), "[solver]\n" + COMMAND + "supports = " + supports);
        return Suitability.of(plan(Suitability.handOver(caseFile(CASE + checks), folder.resolve("solver.toml"))));
    }

    @Test
    void aProgramIsNotBlamedForWhatItLacksOrWasNeverTold() {
        Suitability suited = handOver(
                "check = [{ kind = 'preservation', schemes = [{ order = [1, 2], flux = ['roe', 'hll'] }] }]",
                "{ model = 'euler', order = 1, sound_speed = 0.3 }");
        assertThat(suited.plan().checks()).extracting(PlannedCheck::id).containsExactly("case/preservation/balanced-1");
        assertThat(suited.leftOut()).isEqualTo(Map.of("order = 2", 2, "flux = hll", 1));
        assertThat(suited.summary()).startsWith("3 of 4 checks are left out");
    }

    @ParameterizedTest
    @CsvSource({"0.00, PASSED", "1.00, DIFFERS"})
    void aProgramDoesNotOweOurOwnValueOfACellThatDiffers(String printed, Status status) {
        AtomicFiles.write(folder.resolve("t.csv"), "scheme,drift\nmine," + printed);
        Suitability suited = handOver(
                "check = [{ kind = 'table', table = 't.csv', cell = [{ row = 'mine', column = 'drift', variable = 'v',"
                        + " differs = 'Unknown.', ours = '0.50' }] }]",
                "{ model = 'euler', sound_speed = 0.3 }");
        assertThat(first(suited.plan()).status()).isEqualTo(status);
    }
}
