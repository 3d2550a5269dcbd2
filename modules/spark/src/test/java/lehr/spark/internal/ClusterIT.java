package lehr.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@Tag("study")
class ClusterIT {
    private static final String JOBS = """
            [[job]]
            run = "aircraft optimize"
            case = "aerodesign.toml"
            evaluations = 100
            search.chains = 1
            each.rules.runway = [40, 60]

            [[job]]
            run = "eit reconstruct"
            case = "tank.toml"
            evaluations = 200
            each.seed = [1, 2]

            [[job]]
            run = "bench run"
            function = "sphere"
            dimension = 5
            runs = 2
            each.algorithm = ["auto", "no-such"]
            """;

    @TempDir
    Path folder;

    private Path inputs() throws IOException {
        Path inputs = Files.createDirectories(folder.resolve("inputs"));
        for (String name : List.of(
                "examples/aircraft/aerodesign.toml",
                "meshes/disk-32.msh",
                "examples/eit/three-slices/currents.csv",
                "examples/eit/three-slices/voltages.csv")) {
            Files.copy(
                    Standalone.ROOT.resolve(name), inputs.resolve(Path.of(name).getFileName()));
        }
        Files.writeString(
                inputs.resolve("tank.toml"),
                Files.readString(Standalone.ROOT.resolve("examples/eit/three-slices.toml"))
                        .replaceAll("= \"[\\w./-]*/", "= \""));
        return Files.writeString(inputs.resolve("jobs.toml"), JOBS);
    }

    /** Every file but the pages, without the times and the threads. */
    private Map<String, String> results(String name) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder.resolve(name))) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                String text = Files.readString(file, StandardCharsets.ISO_8859_1);
                files.put(
                        folder.resolve(name).relativize(file).toString(),
                        file.endsWith("result.json")
                                ? text.replaceAll("\"(\\w*[sS]econds?|threads)\" : [^,\\n]*", "")
                                : file.endsWith("report.html") ? "" : "" + text.hashCode());
            }
        }
        return files;
    }

    @Test
    void aClusterGivesTheLocalResultsAlsoWhenAWorkerDies() throws Exception {
        String jobs = inputs().toString();
        Process local = new ProcessBuilder(
                        ProcessHandle.current().info().command().orElseThrow(),
                        "-XX:+UseSerialGC",
                        "-jar",
                        Standalone.ROOT.resolve("modules/cli/target/lehr.jar").toString(),
                        "batch",
                        jobs,
                        "--threads",
                        "1",
                        "--quiet",
                        "--out",
                        "local")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("local.log").toFile())
                .start();
        try (Standalone cluster = new Standalone(folder)) {
            assertThat(local.waitFor()).isEqualTo(1);
            assertThat(cluster.log("local")).contains("1 of 6 jobs failed");

            Process remote =
                    cluster.submit("remote", List.of(), "batch", jobs, "--spark", cluster.master, "--out", "remote");
            cluster.await(() -> running(cluster.executorLog("first")) > 0);
            // No worker can now read an input from the disk.
            Files.move(folder.resolve("inputs"), folder.resolve("gone"));
            cluster.kill("first");
            assertThat(running(cluster.executorLog("first")))
                    .as("tasks that died with the worker")
                    .isPositive();
            cluster.await(() -> !remote.isAlive());
            assertThat(cluster.log("remote")).contains("5 of 6 jobs done", "1 of 6 jobs failed");
            assertThat(results("remote")).isEqualTo(results("local")).containsKey("jobs/job2-seed-2/nodes.csv");
            assertThat(cluster.executorLog("second")).contains("Finished task");
        }
    }

    private static int running(String log) {
        return log.split("Running task", -1).length - log.split("Finished task", -1).length;
    }
}
