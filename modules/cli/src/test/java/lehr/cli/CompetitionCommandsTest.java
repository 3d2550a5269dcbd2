package lehr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CompetitionCommandsTest {
    private static final Path EXAMPLES = Lehr.ROOT.resolve("examples/aircraft");

    /** A rule set of no real competition, with few choices so that its search is short. */
    static final String CASE = """
            [rules]
            max_span = "6 ft"
            max_power = "400 W"
            box = ["1.1 m", "45 cm", "35 cm"]
            score = "10 * ferry.laps.count + bonus * cargo.balls / best_cargo - if(wing_pieces > 2, 1, 0)"
            [choices.strip]
            short = { runway = "50 ft", bonus = 110 }
            long = { runway = "30 m", bonus = 100 }
            [best]
            best_cargo = 20
            [constraints]
            light = "empty_mass <= 6 lb"
            [payloads.balls]
            item_mass = "150 g"
            size = [0.07, 0.07, 0.07]
            [missions.ferry]
            segments = [
              { kind = "take-off" },
              { kind = "laps", count = [1, 9], within = "2 min", lap = [
                { kind = "straight", length = 400 }, { kind = "turn", angle = 360 }] },
            ]
            [missions.cargo]
            load = { balls = [2, 40] }
            segments = [{ kind = "take-off", within = "runway" }, { kind = "climb", height = 10 }, { kind = "landing" }]
            [parameters]
            wing_airfoil = "clarky"
            tail_airfoil = "naca0009"
            wings = 1
            tail = "conventional"
            flaps = false
            spar = "spruce-caps"
            bay_abreast = 2
            bay_layers = 1
            wing_pieces = 2
            motors = 1
            motor = "x2820-800"
            propeller = "12x6"
            battery = "4s-2200"
            """;

    @TempDir
    Path folder;

    private Lehr optimize(String toml, int budget, String... changes) throws IOException {
        Stream<Object> flags = Arrays.stream(changes).flatMap(change -> Stream.of("--set", change));
        return Lehr.run(
                folder.resolve("out"),
                "aircraft optimize --evaluations " + budget,
                Stream.concat(Stream.of(Files.writeString(folder.resolve("case.toml"), toml)), flags)
                        .toArray());
    }

    @Test
    void aNewRuleSetGetsADesignThatEvaluatesTheSame() throws IOException {
        Lehr found = optimize(CASE, 4000, "parameters.strip='long'").succeeded();
        Lehr again = Lehr.run(
                        folder.resolve("again"),
                        "aircraft evaluate",
                        folder.resolve("case.toml"),
                        "--design",
                        found.folder().resolve("design.toml"))
                .succeeded();

        JsonNode result = found.result();
        assertThat(result.get("feasible").asBoolean()).isTrue();
        assertThat(result.get("score").asDouble())
                .isEqualTo(10 * result.at("/parameters/ferry.laps").asInt()
                        + 5 * result.at("/parameters/cargo.balls").asInt());
        assertThat(result.at("/values/span").asDouble()).isLessThanOrEqualTo(1.8288);
        assertThat(result.at("/values/cargo.peak_power").asDouble()).isLessThan(400.001);
        assertThat(result.get("sensitivities").findValuesAsText("name")).contains("cargo.take_off_distance");
        assertThat(result.get("payloadByDensityAltitude").findValues("liftableKg").stream()
                        .map(kg -> -kg.asDouble())
                        .toList())
                .hasSizeBetween(9, 10)
                .isSorted();
        for (String key : List.of("score", "payloadKg", "emptyMassKg", "parameters", "constraints", "missions")) {
            assertThat(again.result().get(key)).isNotNull().isEqualTo(result.get(key));
        }
        assertThat(found.folder().resolve("three-view.dxf"))
                .content()
                .startsWith("0\nSECTION\n")
                .contains("OUTER_WING")
                .endsWith("0\nEOF\n");
    }

    @Test
    void anImpossibleRuleSetNamesTheLimitsThatConflict() throws IOException {
        Lehr run = optimize(CASE, 1500, "constraints.wide='span >= 2.2 m'", "rules.box=[2, 1, 1]")
                .succeeded();

        assertThat(run.result().get("feasible").asBoolean()).isFalse();
        assertThat(run.err()
                        .lines()
                        .filter(line -> line.contains("No feasible design"))
                        .findFirst()
                        .orElseThrow())
                .contains("constraints.wide")
                .containsPattern("[ :]span[ ,.]");
    }

    @Test
    @Tag("study")
    void theBestTeamsFigureComesFromASearchOfItsOwn() throws IOException {
        Lehr found = optimize(CASE, 12_000, "best.best_cargo='cargo.balls'").succeeded();

        double best = found.result().at("/values/best_cargo").asDouble();
        assertThat(best)
                .isGreaterThanOrEqualTo(
                        found.result().at("/parameters/cargo.balls").asDouble());
        assertThat(found.folder().resolve("design.toml")).content().contains("[best]\nbest_cargo = " + best);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "rules.max_span='55 lb'|one of the units m, cm",
                "rules.max_span=96000|expected a number from 0.1 to 100 m",
                "rules.cargo_length=0.3|rules.cargo_length: unknown key",
                "rules.score='cargo.bals'|did you mean cargo_balls?",
                "rules.score='1 / (wings - 1)'|has no value",
                "rules.banned_materials=['spruce']|spruce-caps conflicts with rules.banned_materials",
                "rules.min_payload=10|conflicts with rules.min_payload",
                "definitions.span=3|the name span is taken",
                "missions.cargo.load.balls=2.5|expected a whole number",
                "missions.cargo.load.bricks=2|no table [payloads.bricks]",
                "missions.cargo.segments=[{kind='landing'}, {kind='climb', height=5}]|a landing last",
                "missions.cargo.segments=[{kind='straight', length='ferry.distance'}]|no variable is named",
                "missions.cargo.segments=[{kind='turn', radius=30}]|angle: missing",
                "masses.hook.mass='0.1 * empty_mass'|empty_mass is not yet known",
                "batteries.own={cells=4, capacity=2200}|from 0.05 to 50 Ah",
                "parameters.propeller='12x60'|a size such as 12x6",
                "parameters.wings=3|whole numbers from 1 to 2"
            })
    void aFaultyCaseIsRefused(String change, String message) throws IOException {
        optimize(CASE, 100, change).wasRefusedWith(message);
    }

    @ParameterizedTest
    @CsvSource({
        "air-cargo-challenge-2026.toml, design.toml, is a design for the paper's 23 parameters",
        "aerodesign.toml, like-xtra2.toml, is for a case with missions"
    })
    void aDesignOfTheOtherKindIsNamedAsThat(String rules, String design, String message) {
        Lehr.run(
                        folder.resolve("out"),
                        "aircraft evaluate",
                        EXAMPLES.resolve(rules),
                        "--design",
                        EXAMPLES.resolve(design))
                .wasRefusedWith(message);
    }
}
