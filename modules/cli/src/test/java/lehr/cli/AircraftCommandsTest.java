package lehr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lehr.aircraft.format.AirfoilFiles;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AircraftCommandsTest {
    private static final Path EXAMPLES = Lehr.ROOT.resolve("examples/aircraft");

    @TempDir
    Path folder;

    private Lehr optimize(String toml, int budget) throws IOException {
        return Lehr.run(
                folder.resolve("out"),
                "aircraft optimize --evaluations " + budget,
                Files.writeString(folder.resolve("case.toml"), toml.replace("\\n", "\n")));
    }

    @ParameterizedTest
    @Tag("study")
    @ValueSource(strings = {"aerodesign.toml", "electric.toml"})
    void theWrittenDesignEvaluatesToTheSameResultAndItsExportIsRead(String name) throws IOException {
        Lehr found = Lehr.run(
                        folder.resolve("found"),
                        "aircraft optimize --evaluations 2500 --set search.chains=1",
                        EXAMPLES.resolve(name))
                .succeeded();
        Lehr again = Lehr.run(
                        folder.resolve("again"),
                        "aircraft evaluate",
                        EXAMPLES.resolve(name),
                        "--design",
                        found.folder().resolve("design.toml"))
                .succeeded();
        assertThat(found.result().get("feasible").asBoolean()).isTrue();
        assertThat(found.result().get("parameters")).hasSize(23);
        for (String key : List.of("score", "payloadKg", "emptyMassKg", "parameters", "constraints")) {
            assertThat(again.result().get(key))
                    .isNotNull()
                    .isEqualTo(found.result().get(key));
        }
        Lehr analysis = Lehr.run(
                        folder.resolve("avl"),
                        "aircraft analyze --alpha 2",
                        found.folder().resolve("design.avl"))
                .succeeded();
        assertThat(analysis.result().get("Cma").asDouble()).isNegative();
    }

    @Test
    void pinsBoundsAndThePapersSymbolsHold() throws IOException {
        JsonNode parameters = optimize("[parameters]\\nAA = 0.91234567\\nspan = [2, 2.1]\\nwing_airfoil = 'E423'", 600)
                .succeeded()
                .result()
                .get("parameters");
        assertThat(parameters.get("wing_area").asDouble()).isEqualTo(0.91234567);
        assertThat(parameters.get("span").asDouble()).isBetween(2.0, 2.1);
        assertThat(parameters.get("wing_airfoil").asText()).isEqualTo("e423");
    }

    @Test
    void conflictingLimitsAreNamedWithTheirShortfall() throws IOException {
        Lehr run = optimize("[rules]\\nmotor_gap = 0.3\\n[parameters]\\nmotor_distance = 0.1", 1000)
                .succeeded();
        assertThat(run.result().get("feasible").asBoolean()).isFalse();
        assertThat(run.err()).contains("No feasible design", "motor_gap is 0.1 m, 0.2 m under its limit of 0.3 m");
    }

    @Test
    void aTeamsOwnAirfoilAndThrustAreUsed() throws IOException {
        Path data = Lehr.shared("aircraft");
        Files.writeString(folder.resolve("thrust.csv"), "speed;thrust\n0;38,5\n20;20\n");
        JsonNode result = optimize(
                        "[airfoils.ours]\\nfile = '" + data.resolve("airfoils/clarky_lednicer.dat") + "'\\npolars = ['"
                                + data.resolve("polars/clarky_Re200k.pol") + "']"
                                + "\\n[engines.bench]\\nmass = 0.8\\npropeller_diameter = 0.3\\nthrust ="
                                + " 'thrust.csv'\\n[parameters]\\nwing_airfoil = 'ours'\\nengine = 'bench'",
                        600)
                .succeeded()
                .result();
        assertThat(result.get("parameters").get("engine").asText()).isEqualTo("bench");
        assertThat(AirfoilFiles.shape(folder.resolve("out/wing.dat")).thickness())
                .isCloseTo(0.117, within(0.001));
    }

    /** By thin-airfoil theory the 4% parabola has a CL of 0.5 at no angle and a moment of -0.126. */
    @ParameterizedTest
    @CsvSource({"0.45, -0.1, false", "1.2, -0.27, true"})
    void aPolarOfAnotherSectionGetsAWarning(double lift, double moment, boolean warned) throws IOException {
        Files.writeString(folder.resolve("a.dat"), AircraftFuzzTest.outline("%.5f %.5f\n") + "END\n");
        Files.writeString(folder.resolve("a.pol"), AircraftFuzzTest.polar(lift, moment));
        Lehr run = Lehr.run(
                        folder.resolve("out"),
                        "aircraft evaluate --design",
                        EXAMPLES.resolve("design.toml"),
                        Files.writeString(
                                folder.resolve("case.toml"), "[airfoils.s1223]\nfile = 'a.dat'\npolars = ['a.pol']"))
                .succeeded();

        assertThat(run.err()).contains("passed over line 22 after the points");
        assertThat(run.err().contains("warning: The polar of airfoil s1223 at Re 200000 does not fit"))
                .isEqualTo(warned);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "[rules]\\nrunwy = 60|rules.runwy: unknown key; did you mean runway?",
                "[rules]\\nrunway = -60|rules.runway: found -60",
                "[limits]\\nmax_clb = 0.02|limits.max_clb: found 0.02",
                "[rules]\\ndimension_sum = 1|no design can meet 1 m",
                "[rules]\\ndimension_sum = 175|rules.dimension_sum: found 175",
                "[rules]\\nmax_mass = 0.5|the lightest engine",
                "[rules]\\nscore = '10 - payload'|the score falls",
                "[rules]\\nscore = 'paylod'|did you mean payload?",
                "[limits]\\nmin_static_margin = 0.3|expected less than max_static_margin",
                "[parameters]\\nspan = [3, 2]|the lower bound 3 is above",
                "[parameters]\\nwing_area = -1|parameters.wing_area: found -1",
                "[parameters]\\nAA = 1\\nwing_area = 1|given twice",
                "[parameters]\\nwing_airfoil = ['s1233']|did you mean s1223?",
                "[engines.x]\\nmass = 1\\npropeller_diameter = 0.3\\nspeeds = [0, 9]\\nthrust = [-40,"
                        + " -30]|expected newtons",
                "[materials.x]\\ndensity = 1500\\nstiffness = 70|materials.x.stiffness: found 70"
            })
    void aFaultyCaseIsRefused(String toml, String message) throws IOException {
        optimize(toml, 100).wasRefusedWith(message);
    }
}
