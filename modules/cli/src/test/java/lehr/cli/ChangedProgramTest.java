package lehr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import lehr.batch.internal.cluster.RemoteJob;
import lehr.batch.internal.cluster.RemoteTask;
import lehr.batch.internal.command.Invocation;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The program prints a constant, so that is the least cost. */
class ChangedProgramTest {
    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void problem() throws IOException {
        model = Files.createDirectories(folder.resolve("study/model"));
        Files.writeString(
                model.resolve("p.toml"),
                "command = 'sh \"my prog.sh\" log.txt'\ndimension = 1\nlower = 0\nupper = 1\nevaluations = 25");
        Files.writeString(folder.resolve("study/jobs.toml"), "[[job]]\nrun = 'minimize'\ncase = 'model/p.toml'");
        Files.writeString(model.resolve("log.txt"), "");
        program("echo 1");
    }

    private void program(String answer) throws IOException {
        Files.writeString(model.resolve("my prog.sh"), "while read x; do echo $x >> $1; " + answer + "; done");
    }

    private Lehr batch(Object... flags) {
        return Lehr.run(folder.resolve("out"), "batch " + folder.resolve("study/jobs.toml"), flags);
    }

    private double cost(String result) throws IOException {
        return new ObjectMapper()
                .readTree(folder.resolve(result).toFile())
                .get("cost")
                .asDouble();
    }

    @Test
    void aBatchNoticesAChangedScriptButNotItsLog() throws IOException {
        batch().succeeded();
        assertThat(batch().succeeded().out()).contains("1 of them earlier");
        program("echo 101");
        assertThat(batch().err()).contains("its program has changed since its result (my prog.sh)");
        assertThat(batch("--force").succeeded().out()).doesNotContain("earlier");
        assertThat(cost("out/jobs/job1/result.json")).isEqualTo(101);
    }

    @Test
    void forceAlsoCoversAFileThatTheCommandDoesNotName() throws IOException {
        program("cat cost.txt");
        Files.writeString(model.resolve("cost.txt"), "1\n");
        batch().succeeded();
        Files.writeString(model.resolve("cost.txt"), "7\n");
        assertThat(batch().err()).contains("after changing any other that it reads, give --force");
        batch("--force").succeeded();
        assertThat(cost("out/jobs/job1/result.json")).isEqualTo(7);
    }

    @Test
    void resumingDoesNotMixTwoProgramsAnswers() throws IOException {
        program("echo 1; exit");
        assertThat(Lehr.run(folder.resolve("out"), "minimize", model.resolve("p.toml"))
                        .status())
                .isEqualTo(1);
        program("echo 101");
        assertThat(Lehr.plain("resume", folder.resolve("out")).succeeded().err())
                .contains("starts afresh");
        assertThat(cost("out/result.json")).isEqualTo(101);
    }

    @Test
    void onAClusterItRunsInItsOwnFolderOrInACopy() throws IOException {
        Path study = folder.resolve("study");
        Invocation check = Lehr.invocation(List.of("minimize", "model/p.toml"), study);
        check.mode = Invocation.Mode.CHECK;
        Map<String, byte[]> contents = new HashMap<>();
        check.onRead = (input, bytes) -> contents.put(input.fingerprint(), bytes);
        check.runQuietly();
        RemoteTask task = RemoteJob.of(check.runner, check.provenance(), study, check.program, contents);

        assertThat(task.run(contents::get).status().code()).isZero();
        assertThat(Files.readAllLines(model.resolve("log.txt"))).hasSize(25);
        Files.move(study, folder.resolve("gone"));
        assertThat(new String(task.run(contents::get).files().get("result.json"), StandardCharsets.UTF_8))
                .contains("\"cost\" : 1.0");
    }
}
