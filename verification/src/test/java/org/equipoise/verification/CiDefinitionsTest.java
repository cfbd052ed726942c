package org.equipoise.verification;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the services' schemas cannot see in the GitHub and GitLab definitions, and the strict build's verdict. */
@DisabledOnOs(OS.WINDOWS)
class CiDefinitionsTest {
    private static final Path ROOT = Path.of("..").toAbsolutePath();
    private static final String GITHUB = ".github/workflows/equipoise.yml";
    private static final String GITLAB = "ci/gitlab-ci.yml";
    private static final Map<String, Integer> FIRST_ON_NODE_24 =
            Map.of("checkout", 5, "setup-java", 5, "cache", 5, "upload-artifact", 6, "download-artifact", 7);

    @TempDir
    Path folder;

    private static JsonNode yaml(String name) throws IOException {
        return new YAMLMapper().readTree(ROOT.resolve(name).toFile());
    }

    @Test
    void everyJobHasATimeLimit() throws IOException {
        assertThat(yaml(GITHUB).get("jobs")).isNotEmpty().allMatch(job -> job.has("timeout-minutes"));
        assertThat(yaml(GITLAB).findParents("script")).isNotEmpty().allMatch(job -> job.has("timeout"));
    }

    @Test
    void noActionNeedsARetiredRuntime() throws IOException {
        List<String> actions = new ArrayList<>(yaml(GITHUB).findValuesAsText("uses"));
        for (String own : actions.stream().filter(name -> name.startsWith("./")).toList()) {
            actions.addAll(yaml(own + "/action.yml").findValuesAsText("uses"));
        }
        assertThat(actions)
                .filteredOn(name -> name.startsWith("actions/"))
                .isNotEmpty()
                .allSatisfy(action -> assertThat(Integer.parseInt(action.replaceFirst(".*@v", "")))
                        .as(action)
                        .isGreaterThanOrEqualTo(FIRST_ON_NODE_24.get(action.split("[/@]")[1])));
    }

    @Test
    void onlyAPullRequestsRunGivesWayToANewerOne() throws IOException {
        assertThat(yaml(GITHUB).at("/concurrency/group").asText())
                .contains("github.event_name == 'pull_request' && github.ref || github.run_id");
        JsonNode workflow = yaml(GITLAB).get("workflow");
        assertThat(workflow.at("/auto_cancel/on_new_commit").asText()).isEqualTo("none");
        assertThat(workflow.get("rules").findParents("auto_cancel"))
                .map(rule -> rule.get("if").asText())
                .containsExactly("$CI_PIPELINE_SOURCE == \"merge_request_event\"");
    }

    @Test
    void branchesShareTheHistoryAndNoOtherCache() throws IOException {
        assertThat(yaml(GITLAB).findValues("cache"))
                .filteredOn(cache -> cache.path("unprotect").asBoolean())
                .map(cache -> cache.get("paths").toString())
                .containsExactly("[\"reports/latest/history\"]");
    }

    @Test
    void onGitHubOnlyTheNightlyShardsGetASeed() throws Exception {
        JsonNode workflow = yaml(GITHUB);
        assertThat(workflow.at("/env/SEED").asText())
                .contains("github.event_name == 'schedule' && github.run_id || ''");
        assertThat(workflow.at("/jobs/verify").findValuesAsText("seed")).containsExactly("${{ env.SEED }}");
        JsonNode step = yaml("ci/github/shard/action.yml").at("/runs/steps/0");
        assertThat(step.at("/env/SEED").asText()).isEqualTo("${{ inputs.seed }}");
        standIn("equipoise", "echo \"$@\"");
        assertThat(bash("SEED=77\n" + step.get("run").asText())).contains(" --seed 77 ", " --shard ");
        assertThat(bash("SEED=\n" + step.get("run").asText()))
                .contains(" --shard ")
                .doesNotContain("--seed");
    }

    @Test
    void onGitLabOnlyTheNightlyShardsGetASeed() throws Exception {
        String script = yaml(GITLAB)
                .at("/verify/script")
                .valueStream()
                .map(JsonNode::asText)
                .collect(Collectors.joining("\n"));
        standIn("equipoise", "echo \"$@\"");
        assertThat(bash("CI_PIPELINE_ID=77 CI_PIPELINE_SOURCE=schedule\n" + script))
                .contains(" --seed 77 ", " --shard ");
        assertThat(bash("CI_PIPELINE_ID=77 CI_PIPELINE_SOURCE=push\n" + script))
                .contains(" --shard ")
                .doesNotContain("--seed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [WARNING] using incubating module(s): jdk.incubator.vector | 0 | 0
            [WARNING] /solver/Mesh.java:[1,2] [IntLongMath] It may overflow | 0 | 1
            SLF4J(W): No providers were found | 0 | 1
            [ERROR] A test failed | 1 | 1
            """)
    void theStrictBuildFailsOnAWarning(String line, int mavensStatus, int status) throws Exception {
        standIn("mvn", "echo '" + line + "' >&2; exit " + mavensStatus);
        Files.copy(
                ROOT.resolve("ci/strict-build"),
                Files.createDirectory(folder.resolve("ci")).resolve("strict-build"));
        assertThat(bash("PATH=$PWD:$PATH bash ci/strict-build; echo status $?")).endsWith("status " + status + "\n");
    }

    private void standIn(String name, String script) throws IOException {
        assertThat(Files.writeString(folder.resolve(name), "#!/bin/sh\n" + script)
                        .toFile()
                        .setExecutable(true))
                .isTrue();
    }

    private String bash(String script) throws IOException {
        ProcessBuilder builder = new ProcessBuilder("bash", "-c", script)
                .directory(folder.toFile())
                .redirectErrorStream(true);
        return new String(builder.start().getInputStream().readAllBytes(), UTF_8);
    }
}
