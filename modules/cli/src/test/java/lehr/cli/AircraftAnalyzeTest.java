package lehr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AircraftAnalyzeTest {
    private static final Path EXAMPLES = Lehr.ROOT.resolve("examples/aircraft");

    @TempDir
    Path folder;

    private Lehr analyze(Path from, String arguments) {
        return Lehr.run(
                folder.resolve("out"),
                "aircraft analyze --force",
                Arrays.stream(arguments.split(" "))
                        .map(word -> word.matches(".*\\.(avl|mass|run)") ? from.resolve(word) : word)
                        .toArray());
    }

    private static void matches(String where, JsonNode found, JsonNode expected) {
        if (expected.isNumber()) {
            assertThat(found.isNumber()).as(where).isTrue();
            assertThat(found.asDouble())
                    .as(where)
                    .isCloseTo(
                            expected.asDouble(),
                            within(0.005 * Math.abs(expected.asDouble()) + (where.contains("controls") ? 5e-6 : 2e-5)));
        } else if (expected.isTextual()) {
            assertThat(found).as(where).isEqualTo(expected);
        } else if (expected.isArray()) {
            assertThat(found).as(where).hasSameSizeAs(expected);
            IntStream.range(0, expected.size()).forEach(i -> matches(where + i, found.get(i), expected.get(i)));
        } else {
            expected.properties().stream()
                    .filter(entry -> !entry.getKey().equals("avl"))
                    .forEach(entry ->
                            matches(where + "." + entry.getKey(), found.path(entry.getKey()), entry.getValue()));
        }
    }

    /**
     * AVL 3.40's answers, to 0.5%. It solved options.avl at Mach 0, not at the file's 0.3, so those two entries are run
     * with --mach 0. As they stand, their CL is 3.5% higher.
     */
    @Test
    void everyEntryMatchesAvl() throws IOException {
        Path data = Lehr.shared("aircraft").resolve("stability");
        List<JsonNode> entries = new ObjectMapper()
                .readTree(data.resolve("expected.json").toFile())
                .findParents("arguments");
        assertThat(entries).hasSize(23);
        for (JsonNode entry : entries) {
            String arguments = entry.get("arguments").asText();
            String mach = arguments.startsWith("options.avl") ? " --mach 0" : "";
            matches(
                    arguments,
                    analyze(data, arguments + mach + " --sweep 0,0,1")
                            .succeeded()
                            .result(),
                    entry.get("answer"));
        }
    }

    @Test
    void aSweepsRowsAreThoseOfSingleRuns() throws IOException {
        double single = analyze(EXAMPLES, "trainer.avl --alpha 3 --trim elevator --threads 1")
                .result()
                .get("Cnr")
                .asDouble();
        analyze(EXAMPLES, "trainer.avl --trim elevator --sweep -3:6:1.5").succeeded();
        List<String> rows = Files.readAllLines(folder.resolve("out/sweep.csv"));
        assertThat(rows).hasSize(8);
        assertThat(Double.parseDouble(
                        rows.get(5).split(",")[List.of(rows.get(0).split(",")).indexOf("Cnr")]))
                .isEqualTo(single);
    }

    @Test
    void aWrongSignIsSaidInWords() throws IOException {
        Files.copy(EXAMPLES.resolve("trainer.avl"), folder.resolve("a.avl"));
        Files.writeString(folder.resolve("a.mass"), "g = 9.81\nrho = 1.225\n2 0.17 0 0 0.1 0.15 0.25\n");
        analyze(folder, "a.avl --mass a.mass --speed 14 --trim elevator").succeeded();
        assertThat(Files.readString(folder.resolve("out/report.html")))
                .contains("Wrong sign: a rise of the nose grows", "Unstable: doubles in");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--control flop=3|unknown control \"flop\"; the geometry has aileron, elevator, rudder",
                "--control elevator|expected NAME=DEGREES",
                "--control elevator=2 --trim elevator|set or trimmed twice",
                "--trim elevator --trim rudder|Cm is set twice",
                "--cl 0.5 --trim aileron|aileron hardly changes Cm, which stays at",
                "--beta 45 --rates 1,0,0 --trim aileron:Cl|with aileron at its limit of 60, Cl gets to",
                "--mass trainer.mass --speed 3|with alpha at its limit of 45",
                "--speed 14|--speed needs --mass",
                "--alpha 2 --cl 1|give one of them",
                "--sweep 0,10,-1|with a step towards TO",
                "--run trainer.run --case 4|--case"
            })
    void aFaultyConditionIsRefused(String flags, String message) {
        analyze(EXAMPLES, "trainer.avl " + flags).wasRefusedWith(message);
    }
}
