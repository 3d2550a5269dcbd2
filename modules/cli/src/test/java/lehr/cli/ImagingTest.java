package lehr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Calibrated imaging of a tank that was simulated on a finer mesh, which follows its two discs. */
class ImagingTest {
    private static final String TANK = """
            protocol = {drive = 'adjacent', amplitude = 0.002}
            [geometry]
            radius = 0.1
            electrodes = 16
            electrode_width = 0.02
            """;

    @TempDir
    Path folder;

    private Path tank;
    private Path voltages;
    private Path reference;

    @BeforeEach
    void simulate() throws IOException {
        tank = Files.writeString(folder.resolve("tank.toml"), TANK);
        voltages = simulated("frame", "plastic = 0.001, metal = 100", "");
        reference = simulated("water", "plastic = 0.5, metal = 0.5", "");
    }

    private Path simulated(String name, String discs, String more) throws IOException {
        Path file = Files.writeString(
                folder.resolve(name + ".toml"),
                "seed = " + name.hashCode() + "\n" + TANK + """
                element_size = 0.005
                regions = [{name = 'plastic', centre = [0.04, 0.02], radius = 0.025},
                           {name = 'metal', centre = [-0.03, -0.04], radius = 0.018}]
                [simulate]
                contact_impedance = 0.002
                noise = 0.0003
                conductivity = {background = 0.5, %s}
                """.formatted(discs) + more);
        return Lehr.run(folder.resolve(name), "eit simulate", file)
                .succeeded()
                .folder()
                .resolve("voltages.csv");
    }

    private Lehr image(String flags) {
        return Lehr.run(
                folder.resolve("out"),
                "eit reconstruct --force " + flags,
                tank,
                "--voltages",
                voltages,
                "--reference",
                reference);
    }

    static void assertObject(JsonNode result, String kind, double x, double y, double tolerance) {
        assertThat(result.get("objects"))
                .anyMatch(object -> object.get("class").asText().equals(kind)
                        && Math.hypot(
                                        object.at("/centre/0").asDouble() - x,
                                        object.at("/centre/1").asDouble() - y)
                                < tolerance);
    }

    @Test
    void outlinesHaveTheDiscsPlacesAndAreas() throws IOException {
        Lehr run = image("--evaluations 600").succeeded();
        JsonNode result = run.result();
        assertThat(result.get("objects")).hasSize(2);
        assertObject(result, "resistive", 0.04, 0.02, 0.002);
        assertObject(result, "conductive", -0.03, -0.04, 0.002);
        assertThat(result.at("/objects/0/area").asDouble() / (Math.PI * 0.025 * 0.025))
                .isCloseTo(1, within(0.12));
        assertThat(result.at("/objects/1/area").asDouble() / (Math.PI * 0.018 * 0.018))
                .isCloseTo(1, within(0.2));
        assertThat(result.get("backgroundConductivity").asDouble()).isCloseTo(0.5, within(0.015));
        // The pixel at (0.04, 0.02), counted from the top left.
        assertThat(run.csv("segmentation.csv", 0)[102][179]).isEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"--prior edges", "--prior smooth", "--method linear"})
    void soHaveNodalImagesThePlaces(String flags) throws IOException {
        JsonNode result = image(flags).succeeded().result();
        assertObject(result, "resistive", 0.04, 0.02, 0.006);
        assertObject(result, "conductive", -0.03, -0.04, 0.006);
    }

    /**
     * A linear image of these takes the water for far less conductive than it is. One seed only: of the first five, one
     * fails at the default budget, and three at 400 solves.
     */
    @Test
    @Tag("study")
    void largeObjectsNearTheWallDoNotPassForAnotherBackground() throws IOException {
        voltages = simulated("rods", "plastic = 0.5, metal = 0.5", """
                objects = [{centre = [0.061, 0], radius = 0.029, conductivity = 0.0005},
                           {centre = [-0.061, 0], radius = 0.029, conductivity = 0.0005},
                           {centre = [0, 0.061], radius = 0.029, conductivity = 0.0005}]
                """);
        JsonNode result = image("--seed 1").succeeded().result();
        assertThat(result.get("objects")).hasSize(3);
        assertObject(result, "resistive", 0.061, 0, 0.004);
        assertObject(result, "resistive", -0.061, 0, 0.004);
        assertObject(result, "resistive", 0, 0.061, 0.004);
        assertThat(result.get("backgroundConductivity").asDouble()).isCloseTo(0.5, within(0.015));
    }

    @Test
    void aFaintObjectIsSeen() throws IOException {
        voltages = simulated("faint", "plastic = 0.45, metal = 0.5", "");
        JsonNode result = image("--evaluations 600").succeeded().result();
        assertThat(result.get("objects")).hasSize(1);
        assertObject(result, "resistive", 0.04, 0.02, 0.004);
        double[] least = Arrays.stream(image("--prior smooth").succeeded().csv("nodes.csv", 1))
                .min(Comparator.comparingDouble(node -> node[4]))
                .orElseThrow();
        assertThat(Math.hypot(least[1] - 0.04, least[2] - 0.02)).isLessThan(0.012);
        assertThat(least[4]).isBetween(0.43, 0.485);
    }

    @Test
    void noiseAloneShowsNoObject() throws IOException {
        voltages = simulated("later", "plastic = 0.5, metal = 0.5", "");
        assertThat(image("--evaluations 400").succeeded().result().get("objects"))
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 7, 300})
    void theBudgetHoldsAndThreadsChangeNothing(int budget) throws IOException {
        Lehr one = image("--threads 1 --evaluations " + budget).succeeded();
        double[][] nodes = one.csv("nodes.csv", 1);
        assertThat(one.result().get("evaluations").asInt()).isBetween(1, budget);
        assertThat(image("--threads 3 --evaluations " + budget).succeeded().csv("nodes.csv", 1))
                .isDeepEqualTo(nodes);
    }

    @Test
    void aLinearSeriesFollowsAMovingObject() throws IOException {
        voltages = simulated(
                "moving",
                "plastic = 0.5, metal = 0.5",
                "frames = 5\nobjects = [{centre = [-0.04, 0], radius = 0.02, conductivity = 0.2, shift = [0.02, 0]}]");
        Lehr run = image("--method linear").succeeded();
        double[][] nodes = run.csv("nodes.csv", 1);
        double[][] frames = run.csv("frames.csv", 1);
        assertThat(frames).hasNumberOfRows(5);
        for (int frame = 0; frame < 5; frame++) {
            for (int node = 0; node < nodes.length; node++) {
                nodes[node][4] = frames[frame][node + 1];
            }
            assertThat(LabTest.centreOf(nodes, false))
                    .containsExactly(new double[] {0.02 * (frame - 2), 0, 0}, within(0.008));
        }
    }

    @Test
    @Tag("study")
    void aStudyScoresEveryMethodAtEveryLevel() throws IOException {
        Lehr run = Lehr.run(folder.resolve("study"), "eit study --tanks 1 --levels 1,3 --evaluations 300", tank)
                .succeeded();
        assertThat(Files.readAllLines(run.folder().resolve("scores.csv"))).hasSize(1 + 2 * 3);
        assertThat(run.out()).contains("anneal", "gauss-newton", "linear");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--prior edgs|did you mean edges?",
                "--prior edges --method anneal|does not go with the method anneal",
                "--method interval|--reference: does not go with the method interval"
            })
    void aRecipeThatCannotBeIsRefused(String flags, String message) {
        image(flags).wasRefusedWith(message);
    }

    @Test
    void aReferenceInOtherUnitsIsRefused() throws IOException {
        reference = Files.write(
                folder.resolve("millivolts.csv"),
                Arrays.stream(Lehr.numbers(reference, 1))
                        .map(row -> Arrays.stream(row)
                                .skip(1)
                                .mapToObj(value -> "" + 1000 * value)
                                .collect(Collectors.joining(",")))
                        .toList());
        image("--seed 1").wasRefusedWith("expected the same units");
    }
}
