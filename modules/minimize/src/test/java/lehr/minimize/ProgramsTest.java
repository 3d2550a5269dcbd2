package lehr.minimize;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import lehr.files.internal.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Programs are shell scripts. Each minimum is worked by hand. */
class ProgramsTest {
    @TempDir
    Path folder;

    private Minimize problem(String toml) throws IOException {
        return Minimize.read(Files.writeString(folder.resolve("p.toml"), toml)).folder(folder.resolve("out"));
    }

    private Minimize script(String key, String script, String rest) throws IOException {
        Files.writeString(folder.resolve("my sim.sh"), script);
        return problem(key + "\n" + rest);
    }

    private List<String> history() throws IOException {
        return Files.readAllLines(folder.resolve("out/history.csv"));
    }

    private static void assertNoSleepIsLeft() {
        assertThat(ProcessHandle.allProcesses().flatMap(process -> process.info().commandLine().stream()))
                .noneMatch(line -> line.endsWith("sleep 613"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "exit 3|crashed",
                "kill -SEGV $$|crashed",
                "sleep 613|timeout",
                "echo oops|no-number",
                "echo nan|nan"
            })
    void aFailureOnAThirdOfTheRangeCostsItsPointAlone(String fault, String status) throws IOException {
        String body = "if [ $n -gt 5 ]; then " + fault + "; else echo $(((n - 4) * (n - 4) + 7)); fi";
        String rest = "timeout = 1\nthreads = 9\nvariables = [{name = 'n', type = 'integer', lower = 0, upper = 8}]";
        for (boolean perPoint : new boolean[] {true, false}) {
            Minimum found = (perPoint
                            ? script("run = 'sh \"my sim.sh\" {n}'", "n=$1; sleep 613 & " + body, rest)
                            : script(
                                    "command = 'sh \"my sim.sh\"'",
                                    "sleep 613 & while read n; do " + body + "; done",
                                    rest))
                    .run(1);
            assertThat(found.cost()).isEqualTo(7);
            assertThat(found.failures()).isEqualTo(3);
            assertThat(found.evaluations()).as("each of nine points once").isEqualTo(9);
            assertThat(history())
                    .hasSize(10)
                    .filteredOn(row -> row.endsWith(",," + status))
                    .hasSize(3);
            assertNoSleepIsLeft();
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "run = 'no-such-program {x1}'|could not start it",
                "run = 'echo {x1} >&2'|first 20 points",
                "command = 'sleep 613'|first 8 points"
            })
    void aProgramThatNeverAnswersEndsTheRunEarly(String key, String message) throws IOException {
        Minimize problem = problem(
                key + "\nlower = [0]\nupper = 1\ndimension = 1\ntimeout = " + (key.contains("sleep") ? 0.05 : 60));
        assertThatThrownBy(() -> problem.run(1))
                .isInstanceOf(ProgramException.class)
                .hasMessageContaining(message);
        assertThat(folder.resolve("out/history.csv")).doesNotExist();
        assertNoSleepIsLeft();
    }

    /** Each copy answers only once four have begun, so with fewer at work every point would time out. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"run = 'sh \"my sim.sh\" {x1}'", "command = 'sh \"my sim.sh\"'"})
    void fourThreadsKeepFourProgramsBusy(String key) throws IOException {
        Path begun = Files.createDirectory(folder.resolve("begun"));
        String wait = "while read x; do touch " + begun + "/$x; until [ $(ls " + begun
                + " | wc -l) -ge 4 ]; do sleep 0.01; done; echo 1; done";
        assertThat(script(key, wait, "dimension = 1\nlower = 0\nupper = 1\nevaluations = 4\nthreads = 4\ntimeout = 10")
                        .run(1)
                        .failures())
                .isZero();
    }

    @Test
    void oneBatchSizeGivesOneHistoryOnAnyThreads() throws IOException {
        String toml = "command = '''while read x y; do awk \"BEGIN { print (($x) * ($y) - 1)^2 + ($x)^2 }\"; done'''\n"
                + "lower = [-2, -2]\nupper = 2\nevaluations = 60\nbatch = 4\nconstraints = ['x1 + x2 <= 2']";
        problem(toml).threads(1).run(5);
        List<String> alone = history();
        problem(toml).threads(3).run(5);
        assertThat(history()).isEqualTo(alone).hasSizeGreaterThan(50);
    }

    @Test
    void aChoiceReachesTheProgramAsItIsWritten() throws IOException {
        List<String> choices = List.of("$(touch${IFS}run)", "a;b", "'\"`id`", "*", "-n", "=1+1");
        String variables = "keep_folders = true\nvariables = [{name = 'k', choices = ["
                + choices.stream().map(Json::quoted).collect(Collectors.joining(", ")) + "]}]";
        Minimum found = script(
                        "run = '''sh 'my sim.sh' {k} \"<{k}>\" '<{k}>' '''",
                        "printf '%s %s %s\\n' \"$@\" >> \"$LEHR_FOLDER/got\"; echo $#",
                        variables)
                .run(1);
        assertThat(found.cost()).isEqualTo(3);
        assertThat(Files.readAllLines(folder.resolve("got")))
                .containsExactlyInAnyOrderElementsOf(choices.stream()
                        .map(k -> k + " <" + k + "> <" + k + ">")
                        .toList());
        assertThat(history()).anyMatch(row -> row.contains(",'=1+1,"));
        Path earlier = Files.move(folder.resolve("out/history.csv"), folder.resolve("earlier.csv"));
        assertThat(problem("run = 'false {k}'\n" + variables)
                        .history(earlier)
                        .run(1)
                        .evaluations())
                .as("all are known")
                .isZero();
        assertThatThrownBy(() ->
                        problem("run = 'sh -c \"echo {k}\"'\n" + variables).prepare())
                .hasMessageContaining("as code");
    }

    @Test
    void eachEvaluationHasAFolderWithItsOwnFiles() throws IOException {
        Files.writeString(folder.resolve("deck.txt"), "\u00b5 = {x1} {other}\n", StandardCharsets.ISO_8859_1);
        Files.writeString(folder.resolve("count.txt"), "line\n");
        Files.writeString(Files.createDirectory(folder.resolve("tables")).resolve("offset"), "10");
        Minimum found = script(
                        "run = 'sh \"my sim.sh\" count.txt'",
                        "echo more >> $1; read mu is x rest < deck.txt; awk \"BEGIN "
                                + "{ print $x + $(wc -l < $1) + $(cat tables/offset) }\"",
                        "templates = ['deck.txt']\nfiles = ['tables']\n"
                                + "dimension = 1\nlower = 1e-7\nupper = 1\nevaluations = 12")
                .run(1);
        assertThat(found.cost()).isEqualTo(12);
        File[] kept = folder.resolve("out/evaluations").toFile().listFiles();
        assertThat(kept).as("the best one's").hasSize(1);
        assertThat(Files.readString(kept[0].toPath().resolve("deck.txt"), StandardCharsets.ISO_8859_1))
                .isEqualTo("\u00b5 = 0.0000001 {other}\n");
    }

    @Test
    void aScriptIsFoundFromWithinAFurtherShell() throws IOException {
        Files.writeString(folder.resolve("sim.sh"), "echo $1");
        assertThat(problem("run = 'sh -c \"sh sim.sh {x1}\"'\ndimension = 1\nlower = 2\nupper = 2")
                        .run(1)
                        .cost())
                .isEqualTo(2);
    }

    @Test
    void aNewRunStartsFromAHistoryAsASpreadsheetSavesIt() throws IOException {
        Path earlier = Files.writeString(
                folder.resolve("earlier.csv"),
                "My runs\r\n\r\nN;X;Cost;note\r\n3;0,25;-7,5;good\r\n;;;\r\n4;0,5;;\r\n99;0;-100;outside\r\n",
                StandardCharsets.UTF_16);
        Minimize problem = problem("command = 'while read x n; do echo $n; done'\nevaluations = 10\n"
                        + "variables = [{name = 'x', lower = 0, upper = 1}, "
                        + "{name = 'n', type = 'integer', lower = 0, upper = 9}]")
                .history(earlier);
        Minimum found = problem.run(1);
        assertThat(found.cost()).isEqualTo(-7.5);
        assertThat(found.point().toArray()).containsExactly(0.25, 3);
        assertThat(found.evaluations()).isEqualTo(10);
        assertThat(problem.notices()).singleElement().asString().contains("1 of 3 rows are left out");
        assertThat(history()).hasSize(13).startsWith("evaluation,x,n,cost,status", "0,0.25,3,-7.5,ok", "0,0.5,4,,nan");
    }

    /** awk's generator stands for noise, and its sines for a cost that is smooth but has many minima. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "3||Every point had the cost 3",
                "$1^2 + ($2 - $1)^2 + rand()||seems noisy",
                "$1^2 + ($2 - $1)^2 + rand()|noisy = false|",
                "$1^2 + ($2 - $1)^2 + 9 * sin(20 * $1) * sin(20 * $2)||",
                "sqrt(($1 - $2)^2 + $1^2) + ($1 < 0) * 100||"
            })
    void aBestPointThatMeansLittleComesWithAWarning(String cost, String key, String warning) throws IOException {
        // Some awks buffer their input unless they are told otherwise.
        List<String> warnings = script(
                        "command = 'sh \"my sim.sh\"'",
                        "awk $(awk -W version 2>&1 | grep -q mawk && echo -W interactive) '{ printf \"%.17g\\n\", "
                                + cost + "; fflush() }'",
                        "dimension = 2\nlower = -5\nupper = 5\nevaluations = 200\n" + (key == null ? "" : key))
                .run(1)
                .warnings();
        assertThat(warnings).hasSize(warning == null ? 0 : 1).allMatch(one -> one.contains(warning));
    }

    /** Of the boxes of volume 8, the cube has the least surface. awk prints six digits. */
    @Test
    void aConstrainedProgramThatPrintsFewDigits() throws IOException {
        String loop = "while read a b c; do awk \"BEGIN { print $a*$b + $b*$c + $a*$c, 8 - $a*$b*$c }\"; done";
        String rest = "command_constraints = 1\ndimension = 3\nlower = 0.5\nupper = 9\nevaluations = 50";
        Minimum found = script("command = 'sh \"my sim.sh\"'", loop, rest).run(1);
        assertThat(found.feasible()).isTrue();
        assertThat(found.cost()).isBetween(12.0, 12.01);
    }

    @Test
    void aProgramMayPrintObjectivesAndEqualities() throws IOException {
        Minimum found = problem("command = 'while read a b; do echo $a $b $((a + b - 4)); "
                        + "done'\ncommand_objectives = 2\ncommand_equalities = 1\n"
                        + "variables = [{name = 'a', type = 'integer', lower = 0, upper = 5}, "
                        + "{name = 'b', type = 'integer', lower = 0, upper = 5}]\nevaluations = 36")
                .run(1);
        assertThat(found.front()).extracting(one -> one.costs().get(0)).containsExactly(0.0, 1.0, 2.0, 3.0, 4.0);
        assertThat(found.point().toArray()).containsExactly(2, 2);
        assertThat(history().get(0)).isEqualTo("evaluation,a,b,cost,status,cost_2,equality_1");
    }
}
