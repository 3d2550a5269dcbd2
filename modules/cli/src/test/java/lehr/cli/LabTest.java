package lehr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.eit.Eit;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;

/** A lab's own tank and protocol, from simulation through the check to the image. */
class LabTest {
    private static final String TANK = """
            geometry = {radii = [0.12, 0.09], electrodes = 12, electrode_width = 0.02, element_size = 0.02}
            simulate = {conductivity = {background = 1}, contact_impedance = 0.003, noise = 0.0005, objects = [
              {outline = [[0.02, 0], [0.07, 0], [0.07, 0.04], [0.02, 0.04]], conductivity = 0.1}]}
            [protocol]
            amplitude = 0.002
            """;
    private static final String ADJACENT = "drive = 'adjacent'/";

    @TempDir
    Path folder;

    private Lehr run(String command, String protocol, Object... more) throws IOException {
        Path file = Files.writeString(folder.resolve("case.toml"), TANK + protocol.replace('/', '\n'));
        return Lehr.run(
                folder.resolve(command.split(" ")[0]),
                "eit " + command + " --force",
                Stream.concat(Stream.of(file), Arrays.stream(more)).toArray());
    }

    private Path simulated(String protocol) throws IOException {
        return run("simulate", protocol).succeeded().folder().resolve("voltages.csv");
    }

    private Path edited(Path voltages, UnaryOperator<double[]> change) throws IOException {
        return Files.write(
                folder.resolve("edited.csv"),
                Arrays.stream(Lehr.numbers(voltages, 1))
                        .map(row -> Arrays.toString(change.apply(Arrays.copyOfRange(row, 1, row.length)))
                                .replaceAll("[\\[\\] ]", ""))
                        .toList());
    }

    /** The pixels of a body of this half-width, laid out as nodes. Unlike nodes, they do not crowd at the wall. */
    private static double[][] pixels(Lehr run, double half) throws IOException {
        double[][] image = run.csv("image.csv", 0);
        return IntStream.range(0, 256 * 256)
                .mapToObj(i -> new double[] {
                    i, half * (i % 256 / 127.5 - 1), half * (1 - i / 256 / 127.5), 0, image[i / 256][i % 256]
                })
                .filter(pixel -> pixel[4] > 0)
                .toArray(double[][]::new);
    }

    /** The mean place of the nodes that are at least half way from the median to the least, or to the greatest. */
    static double[] centreOf(double[][] nodes, boolean conductive) {
        double[] sorted =
                Arrays.stream(nodes).mapToDouble(node -> node[4]).sorted().toArray();
        double half = (sorted[sorted.length / 2] + sorted[conductive ? sorted.length - 1 : 0]) / 2;
        return IntStream.rangeClosed(1, 3)
                .mapToDouble(axis -> Arrays.stream(nodes)
                        .filter(node -> conductive == node[4] > half)
                        .mapToDouble(node -> node[axis])
                        .average()
                        .orElseThrow())
                .toArray();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "convention = 'pyEIT'/order = 'rotating'",
                "drive = 'trigonometric'",
                "drive = 'opposite'/patterns = 6/measure = 'differential'",
                "drive = 'skip'/skip = 2/driven_electrodes = 'omitted'",
                "drive = 'skip'/skip = 4/measure_skip = 4/driven_electrodes = 'ignored'/dead_electrodes = [7]"
            })
    void everyProtocolFindsTheObject(String protocol) throws IOException {
        Lehr run = run("reconstruct --method interval --evaluations 80000", protocol, "--voltages", simulated(protocol))
                .succeeded();
        assertThat(centreOf(pixels(run, 0.12), false)).containsExactly(new double[] {0.045, 0.02, 0}, within(0.012));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "drive = 'skip'/skip = 3|drive = 'adjacent'|skip = 3, measure = \"single-ended\"",
                "convention = 'eidors'/order = 'rotating'|convention = 'eidors'|order = \"rotating\", sign = -1",
                "drive = 'adjacent'/sign = -1|drive = 'adjacent'|the opposite sign",
                "drive = 'skip'/skip = 2/measure_skip = 2|drive = 'skip'/skip = 2|measure = \"differential\","
                        + " measure_skip = 2",
                "convention = 'eidors'|drive = 'adjacent'|108 would fit measure = \"differential\" and"
                        + " driven_electrodes = \"omitted\""
            })
    void aWrongProtocolIsRefusedWithTheRightOne(String truth, String stated, String advice) throws IOException {
        run("reconstruct", stated, "--voltages", simulated(truth)).wasRefusedWith(advice);
    }

    @Test
    void morePatternsThanStatedDoNotPassForFrames() throws IOException {
        run("reconstruct", ADJACENT + "patterns = 4", "--voltages", edited(simulated(ADJACENT), row -> row))
                .wasRefusedWith("frame 2 does not fit the currents");
    }

    @Test
    void shiftedChannelsAreNamed() throws IOException {
        Path shifted = edited(
                simulated(ADJACENT),
                row -> IntStream.range(0, 12)
                        .mapToDouble(i -> row[(i + 11) % 12])
                        .toArray());
        assertThat(run("check", ADJACENT, "--voltages", shifted)
                        .succeeded()
                        .result()
                        .at("/betterProtocol/advice")
                        .asText())
                .contains("channel 1 standing in column 2");
    }

    @Test
    void aBadChannelShowsUntilItIsLeftOut() throws IOException {
        Path good = simulated("drive = 'skip'/skip = 3");
        JsonNode clean = run("check", "drive = 'skip'/skip = 3", "--voltages", good)
                .succeeded()
                .result();
        assertThat(clean.get("outlyingElectrodes")).isEmpty();
        assertThat(clean.get("reciprocityError").asDouble()).isBetween(1e-5, 0.005);
        Path bad = edited(
                good,
                row -> IntStream.range(0, 12)
                        .mapToDouble(i -> i == 7 ? 0 : row[i])
                        .toArray());
        Lehr found = run("check", "drive = 'skip'/skip = 3", "--voltages", bad).succeeded();
        assertThat(found.result().get("outlyingElectrodes")).hasToString("[8]");
        assertThat(found.result().get("reciprocityError").asDouble()).isGreaterThan(0.1);
        JsonNode mended = run("check", "drive = 'skip'/skip = 3/dead_electrodes = [8]", "--voltages", bad)
                .succeeded()
                .result();
        assertThat(mended.get("readings").asInt()).isEqualTo(10 * 11);
        assertThat(mended.get("reciprocityError").asDouble()).isLessThan(0.005);
    }

    /** Electrode 8 reads with one gain in the frame and another in the reference. */
    @ParameterizedTest
    @CsvSource({"1.3, 1.3, []", "0, 0, [8]", "1.3, 1, [8]", "1, 1.3, [8]"})
    void onlyAMildFaultThatTheReferenceSharesDrawsNoWarning(double inFrame, double inReference, String named)
            throws IOException {
        String protocol = "drive = 'skip'/skip = 3";
        Path empty = run("simulate --set simulate.objects=[]", protocol)
                .succeeded()
                .folder()
                .resolve("voltages.csv");
        Path reference = Files.move(withGain(empty, inReference), folder.resolve("reference.csv"));
        Path frame = withGain(empty, inFrame);
        Eit eit = Eit.read(folder.resolve("case.toml"))
                .voltages(frame)
                .reference(reference)
                .method("linear");

        assertThat(eit.check().outliers()).hasToString(inFrame == 1 ? "[]" : "[8]");
        assertThat(eit.warnings().stream()
                        .filter(warning -> warning.contains("far worse"))
                        .map(warning -> warning.replaceAll(".*: ([\\d, ]+)\\..*", "$1"))
                        .toList())
                .hasToString(named);
    }

    private Path withGain(Path voltages, double gain) throws IOException {
        return edited(
                voltages,
                row -> IntStream.range(0, 12)
                        .mapToDouble(i -> i == 7 ? gain * row[i] : row[i])
                        .toArray());
    }

    @Test
    @Tag("study")
    void theChestsSpotIsFollowedFromFrameToFrame() throws IOException {
        Lehr made = Lehr.run(
                        folder.resolve("made"), "eit simulate", Lehr.ROOT.resolve("examples/eit/thorax/phantom.toml"))
                .succeeded();
        assertThat(made.csv("voltages.csv", 1)[5])
                .containsExactly(
                        Lehr.numbers(Lehr.ROOT.resolve("examples/eit/thorax/voltages.csv"), 1)[5], within(1e-10));
        Lehr run = Lehr.run(
                        folder, "eit reconstruct --evaluations 600000", Lehr.ROOT.resolve("examples/eit/thorax.toml"))
                .succeeded();
        assertThat(run.result().get("evaluations").asInt()).isEqualTo(600_000);
        double[][] nodes = run.csv("nodes.csv", 1);
        for (double[] frame : run.csv("frames.csv", 1)) {
            double[] peak = nodes[
                    IntStream.range(0, nodes.length)
                            .filter(node -> Math.abs(nodes[node][1]) < 0.1)
                            .reduce((a, b) -> frame[b + 1] > frame[a + 1] ? b : a)
                            .orElseThrow()];
            assertThat(Math.hypot(peak[1], peak[2] - 0.07 + 0.026 * (frame[0] - 1)))
                    .as("frame %s", frame[0])
                    .isLessThan(0.03);
        }
    }

    /** EIDORS made the data on the oracle's own mesh, which follows the ball. This one knows nothing of it. */
    @Test
    @Tag("study")
    void theOraclesBallIsFoundInThreeDimensions() throws IOException {
        Path oracle = Lehr.shared("forward-oracle");
        Path file = Files.writeString(
                folder.resolve("case.toml"),
                "geometry = {radius = 0.1, height = 0.1, rings = [0.03, 0.07], electrodes = 8, electrode_width"
                        + " = 0.0314159,"
                        + " electrode_height = 0.02, first_electrode_angle = 0, direction = 'counter-clockwise'}");
        Lehr run = Lehr.run(
                        folder,
                        "eit reconstruct --evaluations 600000",
                        file,
                        "--currents",
                        oracle.resolve("patterns.csv"),
                        "--voltages",
                        oracle.resolve("cylinder3d-potentials.csv"))
                .succeeded();
        double[] centre = centreOf(run.csv("nodes.csv", 1), true);
        assertThat(Math.hypot(Math.hypot(centre[0] - 0.035, centre[1] - 0.02), centre[2] - 0.06))
                .isLessThan(0.015);
        assertThat(folder.resolve("report.html")).content().contains("Slices");
    }

    /**
     * Places that no turn or mirror of the tank maps onto each other. KIT4's are model-labelled from its photographs.
     */
    @Test
    @Tag("study")
    void kit4IsNeitherMirroredNorTurned() throws IOException {
        double[][] nodes = pixels(
                Lehr.run(
                                folder,
                                "eit reconstruct --method interval --evaluations 120000",
                                Lehr.ROOT.resolve("examples/eit/kit4.toml"),
                                "--voltages",
                                Lehr.shared("kit4/datamat_4_4.mat"))
                        .succeeded(),
                0.14);
        assertThat(centreOf(nodes, false)).containsExactly(new double[] {0.02, -0.07, 0}, within(0.02));
        assertThat(centreOf(nodes, true)).containsExactly(new double[] {0.065, -0.01, 0}, within(0.02));
    }

    @Test
    @Tag("study")
    void norIsKtc2023() throws IOException {
        double[][] nodes = pixels(
                Lehr.run(
                                folder,
                                "eit reconstruct --method interval --evaluations 400000",
                                Lehr.ROOT.resolve("examples/eit/ktc2023.toml"),
                                "--voltages",
                                Lehr.shared("ktc2023/data1.mat"))
                        .succeeded(),
                0.115);
        Matrix truth =
                Mat5.readFromFile(Lehr.shared("ktc2023/true1.mat").toFile()).getMatrix("truth");
        for (int label : new int[] {1, 2}) {
            int[] pixels = IntStream.range(0, 256 * 256)
                    .filter(i -> truth.getInt(i / 256, i % 256) == label)
                    .toArray();
            double[] expected = {
                0.115 * (Arrays.stream(pixels).map(i -> i % 256).average().orElseThrow() / 127.5 - 1),
                0.115 * (1 - Arrays.stream(pixels).map(i -> i / 256).average().orElseThrow() / 127.5),
                0
            };
            assertThat(centreOf(nodes, label == 2)).containsExactly(expected, within(0.012));
        }
    }
}
