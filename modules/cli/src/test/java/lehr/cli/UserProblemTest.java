package lehr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Names, strict inequalities and very wide bounds. Each minimum is worked by hand. */
class UserProblemTest {
    @TempDir
    Path folder;

    private Lehr problem(String toml) throws IOException {
        return Lehr.run(folder.resolve("out"), "minimize --force", Files.writeString(folder.resolve("p.toml"), toml));
    }

    private static String pinned(String name, double value) {
        return "\n[[variables]]\nname = '" + name + "'\nlower = " + value + "\nupper = " + value;
    }

    @Test
    void namesKeepTheirLetterCase() throws IOException {
        assertThat(problem("formula = 'E+e+y'" + pinned("E", 5) + pinned("y", 2))
                        .result()
                        .get("cost")
                        .asDouble())
                .isCloseTo(7 + Math.E, within(1e-12));
        JsonNode both =
                problem("formula = 'R-r'" + pinned("R", 5) + pinned("r", 2)).result();
        assertThat(both.get("cost").asDouble()).isEqualTo(3);
        assertThat(both.get("variables")).hasToString("{\"R\":5.0,\"r\":2.0}");
        problem("formula = 'R-r'" + pinned("R", 5)).wasRefusedWith("no variable is named \"r\"");
    }

    @Test
    void aNameInAnotherCaseStillServesAndKeepsItsKey() throws IOException {
        JsonNode result = problem("formula = '2 * width'" + pinned("Width", 4))
                .succeeded()
                .result();
        assertThat(result.at("/variables/width").asDouble()).isEqualTo(4);
        assertThat(result.at("/settings/variables/0"))
                .hasToString("{\"name\":\"Width\",\"type\":\"real\",\"lower\":4.0,\"upper\":4.0}");
    }

    @ParameterizedTest
    @CsvSource({
        "n + m, n > 3, 4",
        "n + m, 0.1 * n > 0.3, 4",
        "m - n, 0.1 * n <= 0.3, -3",
        "n + 2 * m, 1000 < n + m, 1002"
    })
    void wholeNumbersMeetTheirInequalityAsWritten(String cost, String constraint, double least) throws IOException {
        JsonNode result = problem("formula = '" + cost + "'\nconstraints = ['" + constraint + "']\nvariables = ["
                        + "{name = 'n', type = 'integer', lower = 0, upper = 1000},"
                        + "{name = 'm', type = 'integer', lower = 0, upper = 1000}]")
                .succeeded()
                .result();
        assertThat(result.get("cost").asDouble()).isEqualTo(least);
        assertThat(result.get("feasible").asBoolean()).isTrue();
    }

    @Test
    void equalSidesBreakAStrictInequality() throws IOException {
        Lehr run = problem("formula = 'x'\nconstraints = ['x > 2']" + pinned("x", 2));
        assertThat(run.err()).contains("breaks \"x > 2\" with equal sides");
        assertThat(run.result().get("feasible").asBoolean()).isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(x1-1)^2+(x2-2)^2 --lower=-1e20 --upper 1e20 --start 0,0|0",
                "(x1-1)^2+(x2-2)^2 --lower=-1e20 --upper 1e20|0",
                "(x1-1)^2+(x2-2)^2 --lower 0 --upper 1e300|0",
                "(x1-1)^2+(x2-2)^2 --lower=-1e12 --upper 1e12 --constraint x1+x2<=1|2",
                "(x1-3e7)^2+(x2+2)^2 --lower=-1e200 --upper 1e200|0",
                "(x1/1e19-3)^2+(x2-2)^2 --lower=-1e20 --upper 1e20|0",
                "(x1+x2)/1e20 --lower=-1e20 --upper 1e20|-2"
            })
    void boundsThatStandForInfinityHideNoMinimum(String flags, double least) throws IOException {
        Lehr run = Lehr.run(folder, "minimize --quiet --dimension 2 --formula " + flags)
                .succeeded();
        assertThat(run.result().get("cost").asDouble()).isCloseTo(least, within(1e-5));
        assertThat(run.result().get("evaluations").asInt()).isLessThanOrEqualTo(20_000);
        assertThat(run.err()).isEmpty();
    }

    @Test
    void whatHasNoEffectIsPointedOut() throws IOException {
        assertThat(Lehr.run(folder, "minimize --dimension 2 --lower 0 --upper 1 --formula x1")
                        .err())
                .contains("no formula names x2");
        problem("formula = 'kind'\nvariables = [{name = 'kind', choices = ['ash', 'oak']}]")
                .wasRefusedWith("kind is not a number");
        problem("command = 'true'\nvariables = [{name = 'kind', choices = ['ash', 'oak'], start = 'oac'}]")
                .wasRefusedWith("did you mean oak?");
    }
}
