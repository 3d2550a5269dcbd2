package lehr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import lehr.batch.internal.checkpoint.CheckpointFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Files as each format's first version wrote them. They are never made anew: a later Lehr must go on opening them. */
class StoredFormatsTest {
    private static final Path STORED = Path.of("src/test/resources/formats/1");

    @TempDir
    Path folder;

    @BeforeEach
    void copy() throws IOException {
        try (Stream<Path> files = Files.walk(STORED)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Path copy = folder.resolve(STORED.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.copy(file, copy);
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "interval, /frames/1/cost",
        "outlines, /objects/0/area",
        "edges, /frames/1/cost",
        "eit-study, /recipes/2/mean",
        "aircraft, /score",
        "constrained, /cost",
        "program, /cost",
        "annealers, /cells/6/best"
    })
    void aCheckpointIsResumed(String name, String figure) throws IOException {
        Path out = folder.resolve(name);
        assertThat(CheckpointFile.read(out).store().isEmpty()).isFalse();
        Lehr.plain("resume", out).succeeded();

        JsonNode result = new ObjectMapper().readTree(out.resolve("result.json").toFile());
        assertThat(result.get("finished").asBoolean()).isTrue();
        assertThat(result.at(figure).isNumber()).isTrue();
    }

    @Test
    void aBatchKnowsItsFinishedJobsAndReadsTheirResults() {
        Lehr run = Lehr.run(folder.resolve("batch"), "batch", folder.resolve("jobs.toml"))
                .succeeded();

        assertThat(run.out()).contains("2 of 2 jobs done, 2 of them earlier");
        assertThat(run.folder().resolve("summary.csv")).hasSameTextualContentAs(STORED.resolve("batch/summary.csv"));
    }

    @Test
    void aDesignKeepsEveryParameter() throws IOException {
        Lehr.run(
                        folder.resolve("out"),
                        "aircraft evaluate --design",
                        folder.resolve("design.toml"),
                        folder.resolve("aircraft.toml"))
                .succeeded();

        assertThat(Files.readAllLines(folder.resolve("out/design.toml")))
                .containsAll(Files.readAllLines(STORED.resolve("design.toml")).stream()
                        .filter(line -> !line.startsWith("#"))
                        .toList());
    }

    @Test
    void aMeshAndVoltagesStillFitEachOther() throws IOException {
        Lehr run = Lehr.run(
                        folder.resolve("out"),
                        "eit check --set protocol.drive=adjacent --set protocol.amplitude=0.002",
                        "--mesh",
                        folder.resolve("mesh.msh"),
                        "--voltages",
                        folder.resolve("voltages.csv"))
                .succeeded();

        assertThat(run.result().get("frames").asInt()).isEqualTo(2);
        assertThat(run.result().get("uniformConductivity").asDouble())
                .as("water of 0.2 S/m, with an insulator")
                .isBetween(0.14, 0.2);
    }

    @Test
    void aFrameThatIsOneReadingShortIsNotFilledWithItsNumber() throws IOException {
        Path file = folder.resolve("voltages.csv");
        Files.writeString(file, Files.readString(file).replaceAll(",[^,\n]*\n", "\n"));

        Lehr.run(folder.resolve("out"), "eit check --voltages", file, folder.resolve("tank.toml"))
                .wasRefusedWith("rows of 63 numbers");
    }
}
