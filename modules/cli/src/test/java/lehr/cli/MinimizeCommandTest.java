package lehr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MinimizeCommandTest {
    private static final Path EXAMPLES = Lehr.ROOT.resolve("examples/minimize");

    @TempDir
    Path folder;

    private Lehr program(String script) {
        return Lehr.run(
                folder, "minimize --dimension 2 --lower 0 --upper 1 --evaluations 50 --timeout 1 --command", script);
    }

    @Test
    void aFormulaWithBoundsForEachVariable() throws IOException {
        JsonNode result = Lehr.run(
                        folder,
                        "minimize --lower -5,2,-1 --upper 5,2,1 --formula",
                        "-2 + (X1 - 1)^2 + x2 + abs(x3 - 3)")
                .succeeded()
                .result();
        assertThat(result.get("cost").asDouble()).isCloseTo(2, within(1e-12));
        assertThat(result.get("x").get(0).asDouble()).isCloseTo(1, within(1e-6));
        assertThat(result.get("x").get(1).asDouble()).isEqualTo(2);
        assertThat(result.get("stopReason").asText()).isEqualTo("budget");
    }

    /** The optimum that Yang, Huyck, Karamanoglu and Khan proved in 2013. */
    @Test
    void thePressureVesselReachesItsKnownOptimum() throws IOException {
        JsonNode result = Lehr.run(folder, "minimize", EXAMPLES.resolve("pressure-vessel.toml"))
                .succeeded()
                .result();
        assertThat(result.get("cost").asDouble()).isCloseTo(6059.714335, within(1e-3));
        assertThat(result.get("feasible").asBoolean()).isTrue();
    }

    @Test
    @Tag("study")
    void theTourOfAGridTakesOneStepForEachTown() throws IOException {
        JsonNode result = Lehr.run(folder, "minimize --target 30.001", EXAMPLES.resolve("tour.toml"))
                .succeeded()
                .result();
        assertThat(result.get("cost").asDouble()).isEqualTo(30);
        assertThat(result.get("variables").get("order")).hasSize(30);
    }

    @Test
    void aProgramGetsChoicesByNameAndMayAnswerWithConstraints() throws IOException {
        Path file = Files.writeString(folder.resolve("p.toml"), """
                command = 'while read kind n; do [ $kind = oak ] && echo $n $((3 - n)) || echo nan 0; done'
                command_constraints = 1
                evaluations = 400
                variables = [{name = "Kind", choices = ["ash", "oak", 2.5]},
                  {name = "n", type = "integer", lower = -9, upper = 9}]
                """);
        assertThat(Lehr.run(folder, "minimize", file).succeeded().result().get("x"))
                .hasToString("[\"oak\",3]");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "exit 3|ended with status 3",
                "sleep 600|gave no answer in 1 s",
                "echo oops|printed \"oops\", expected one number",
                "echo 1 2|expected one number",
                "yes oops|printed \"oops\""
            })
    void aProgramThatFailsLeavesItsBestPoint(String fault, String message) throws IOException {
        Lehr run = program("for cost in 5 2,5 4; do read line; echo $cost; done; read line; " + fault + "; sleep 600");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("at candidate 4 the program", message, "best point so far");
        assertThat(run.result().get("cost").asDouble()).isEqualTo(2.5);
        assertThat(run.result().get("evaluations").asInt()).isEqualTo(3);
        assertThat(ProcessHandle.current().descendants().flatMap(child -> child.info().commandLine().stream()))
                .noneMatch(line -> line.endsWith("sleep 600"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"exit 0|at candidate 1", "while read line; do echo NaN; done|NaN or infinite at all 50 points"})
    void aProgramThatGivesNoCostFailsWithoutAResult(String script, String message) {
        Lehr run = program(script);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains(message).hasLineCount(1);
        assertThat(folder.resolve("result.json")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "minimize --formula x1 --dimension 1 --lower 0 --upper 1 --evaluations 0|--evaluations: found 0",
                "minimize --formula x1 --dimension 1 --lower 1 --upper 0|the lower bound 1 of x1 is above",
                "minimize --formula x3 --dimension 2 --lower 0 --upper 1|expected arithmetic in x1, x2",
                "minimize --formula x1 --dimension 3 --lower 0,0 --upper 1|found 2 numbers, expected 1 or 3",
                "minimize --formula x1 --dimension 1 --lower NaN --upper 1|--lower: found NaN",
                "minimize --formula x1 --dimension 1|give --lower and --upper",
                "minimize --dimension 1 --lower 0 --upper 1|either a formula or a command",
                "minimize --formula x1 --dimension 1 --lower 0 --upper 1 --constraint x1=1|one <= or >=",
                "minimize --formula x1 --dimension 1 --lower 0 --upper 1 --start 2|--start: 2.0 is not a value",
                "minimize --formula x1 --dimension 1 --lower 0 --upper 1 --algorithm hsta|hsat",
                "minimize --formula x1 --dimension 1 --lower 0 --upper 1 --algorithm hsat --option agent=3|did"
                        + " you mean agents?",
                "minimize --formula x1 --dimension 1 --lower 0 --upper 1 --algorithm hsat --option"
                        + " agents=0|agents must lie from",
                "bench run --function rastrigen|did you mean rastrigin?",
                "bench run --dimension 0|--dimension: found 0",
                "bench run --runs 0|--runs: found 0",
                "bench run --runs 100000|past the limit",
                "bench paper shifted|duran2021"
            })
    void badInputIsRefused(String command, String message) {
        Lehr.run(folder, command).wasRefusedWith(message);
    }
}
