package lehr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

    @Test
    void aProgramThatStopsAnsweringIsResumedWithoutItsLastFailures() throws IOException {
        Path licence = Files.createFile(folder.resolve("licence"));
        String script = "while read x y; do [ -e " + licence + " ] || exit 3; [ -e " + licence + "d ] || rm " + licence
                + "; echo $x; done";
        Lehr run = Lehr.run(folder, "minimize --dimension 2 --lower 1 --upper 2 --evaluations 150 --command", script);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("ended with status 3", "100 points in a row", "best point so far");
        assertThat(run.result().get("failures").asInt()).isEqualTo(100);
        Files.createFile(licence);
        Files.createFile(folder.resolve("licenced"));
        Lehr.plain("resume", folder).succeeded();
        assertThat(run.result().get("failures").asInt()).isZero();
        assertThat(run.result().get("cost").asDouble()).isEqualTo(1);
        assertThat(Files.readAllLines(folder.resolve("history.csv")))
                .hasSize(151)
                .startsWith("evaluation,x1,x2,cost,status");
    }

    @Test
    void aKilledRunRepeatsNoFinishedEvaluationAndLeavesNoProcess() throws Exception {
        Path log = Files.createFile(folder.resolve("asked.txt"));
        Path hang = Files.createFile(folder.resolve("hang"));
        Files.writeString(folder.resolve("sim.sh"), """
        if [ -e "$LEHR_FOLDER/hang" ] && [ $((LEHR_EVALUATION % 8)) = 5 ]; then sleep 607; fi
        echo $1 $2 >> "$LEHR_FOLDER/asked.txt"
        awk "BEGIN { print ($1 - 1)^2 + ($2 * $1)^2 }"
        """);
        Path problem = Files.writeString(
                folder.resolve("p.toml"),
                "run = 'sh sim.sh {x1} {x2}'\nlower = [0, 0]\nupper = 3\nevaluations = 24\nthreads = 4");
        Path out = folder.resolve("out");
        Process first = Lehr.process("", "minimize " + problem + " --out " + out);
        Path history = out.resolve("history.csv");
        while (first.isAlive()
                && (!Files.exists(history) || Files.readAllLines(history).size() < 1 + 7)) {
            Thread.sleep(20);
        }
        List<ProcessHandle> programs = first.descendants().toList();
        first.destroyForcibly().waitFor();
        assertThat(programs).isNotEmpty();
        for (ProcessHandle program : programs) {
            // A killed process that nothing has reaped yet has no command.
            for (int wait = 0; wait < 250 && program.info().command().isPresent(); wait++) {
                Thread.sleep(20);
            }
            assertThat(program.info().command()).isEmpty();
        }
        Files.delete(hang);
        Lehr.plain("resume", out).succeeded();
        assertThat(Files.readAllLines(log)).hasSize(24).doesNotHaveDuplicates();
        Lehr.run(folder.resolve("whole"), "minimize --threads 1 --batch 4", problem)
                .succeeded();
        assertThat(history).hasSameTextualContentAs(folder.resolve("whole/history.csv"));
    }

    @Test
    void aFrontAndAFitAreWrittenAsTables() throws IOException {
        Lehr front = Lehr.run(
                        folder.resolve("front"),
                        "minimize --objective x1^2 --objective (x1-2)^2 "
                                + "--dimension 1 --lower -9 --upper 9 --evaluations 100")
                .succeeded();
        assertThat(front.csv("pareto.csv", 1))
                .hasNumberOfRows(front.result().get("front").size());
        assertThat(front.result().at("/x/0").asDouble()).isCloseTo(1, within(0.1));
        Lehr fit = Lehr.run(
                        folder.resolve("fit"),
                        "fit --start tau=5 --lower b=0 --formula counts=a*exp(-t/tau)+b",
                        EXAMPLES.resolve("decay.csv"))
                .succeeded();
        assertThat(fit.out()).contains("tau = 6.27 +/- 0.12");
        assertThat(fit.csv("fitted.csv", 1)).hasDimensions(31, 4);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "exit 0|each of its first 20 points",
                "while read line; do echo NaN; done|NaN or infinite at all 50 points"
            })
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
                "minimize --formula x1 --dimension 1 --lower 0 --upper 1 --constraint x1!=1|one <=, >= or =",
                "minimize --formula x1 --dimension 1 --lower 0 --upper 1 --start 2|--start: 2.0 is not a value",
                "minimize --formula x1 --dimension 1 --lower 0 --upper 1 --algorithm hsta|hsat",
                "minimize --formula x1 --dimension 1 --lower 0 --upper 1 --algorithm hsat --option agent=3|did"
                        + " you mean agents?",
                "minimize --formula x1 --dimension 1 --lower 0 --upper 1 --algorithm hsat --option"
                        + " agents=0|agents must lie from",
                "minimize --formula x1 --dimension 1 --lower 0 --upper 1 --log x1|lower bound is above 0",
                "minimize --formula x1 --dimension 1 --lower 0 --upper 1 --batch 2|only for a program",
                "minimize --formula x1 --dimension 1 --lower 0 --upper 1 --noisy --target 0|without noise",
                "minimize --run sim={x2} --dimension 1 --lower 0 --upper 1|no variable is named \"x2\"",
                "bench run --suite bbob --dimension 1|from 2 to",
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
