package lehr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.eit.Eit;
import lehr.files.Settings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Complex readings, from simulation to report. Expected values are the simulated body's, unless a test names others.
 */
class ComplexTest {
    /** It differs from the background in susceptivity alone. */
    private static final String ROD = "objects = [{centre = [0.04, 0.02], radius = 0.025, conductivity = '0.5+0.2j'";

    @TempDir
    Path folder;

    /** The file is from a separate SciPy program. */
    @Test
    void potentialsAreTheOraclesInItsLayout() throws IOException {
        Path oracle = Lehr.shared("forward-oracle/disk2d-potentials-complex.csv");
        Lehr run = Lehr.run(
                        folder,
                        "eit simulate --conductivity background=0.5+0.02j,inclusion=0.05+0.2j"
                                + " --contact-impedance 0.01-0.004j",
                        "--mesh",
                        oracle.resolveSibling("disk2d.msh"),
                        "--currents",
                        oracle.resolveSibling("patterns.csv"))
                .succeeded();
        assertThat(Files.readAllLines(folder.resolve("voltages.csv")).get(0))
                .isEqualTo(Files.readAllLines(oracle).get(0));
        double[][] expected = Lehr.numbers(oracle, 1);
        double[][] found = run.csv("voltages.csv", 1);
        assertThat(found.length).isEqualTo(expected.length);
        for (int row = 0; row < expected.length; row++) {
            assertThat(found[row]).containsExactly(expected[row], within(1e-13));
        }
    }

    @Test
    void linearImagesFindAChangeOfSusceptivityAloneInASeries() throws IOException {
        Path voltages = simulated("frames", "frames = 3\n" + ROD + ", shift = [-0.03, 0]}]", 2);
        Lehr run = image(voltages, "--method linear --reference", simulated("empty", "", 1));
        assertRod(run.result(), 0.01, 0.06, 0.25);
        assertThat(run.result().get("backgroundSusceptivity").asDouble()).isCloseTo(0.02, within(0.01));
        Path out = folder.resolve("out");
        assertThat(Files.readAllLines(out.resolve("nodes.csv")).get(0))
                .isEqualTo("node,x,y,z,conductivity,susceptivity");
        assertThat(out.resolve("conductivity.vtu")).content().contains("Name=\"susceptivity\"");
        double[][] nodes = run.csv("nodes.csv", 1);
        double[][] frames = run.csv("susceptivity-frames.csv", 1);
        for (int frame = 0; frame < 3; frame++) {
            double[] row = frames[frame];
            int peak = IntStream.range(0, nodes.length)
                    .boxed()
                    .max(Comparator.comparingDouble(node -> row[node + 1]))
                    .orElseThrow();
            assertThat(Math.hypot(nodes[peak][1] - 0.04 + 0.03 * frame, nodes[peak][2] - 0.02))
                    .isLessThan(0.02);
        }
        // The pixel at (0.04, 0.02), counted from the top left.
        assertThat(run.csv("susceptivity.csv", 0)[102][179]).isBetween(0.08, 0.25);
    }

    @Test
    void outlinesAreTheDefaultAndNeedNoReference() throws IOException {
        JsonNode result =
                image(simulated("frame", ROD + "}]", 2), "--evaluations", 150).result();
        assertThat(result.get("method").asText()).isEqualTo("anneal");
        assertRod(result, 0.004, 0.14, 0.28);
    }

    @Tag("study")
    @ParameterizedTest
    @ValueSource(strings = {"smooth", "edges"})
    void gaussNewtonFindsItToo(String prior) throws IOException {
        Path voltages = simulated("frame", ROD + "}]", 2);
        assertRod(
                image(voltages, "--prior " + prior + " --reference", simulated("empty", "", 1))
                        .result(),
                0.008,
                0.09,
                0.28);
    }

    @Tag("study")
    @Test
    void aSeriesNeedsNoMethodAndDoesNotDependOnThreads() throws IOException {
        Settings settings = Settings.read(caseFile(""));
        Eit eit = Eit.of(settings)
                .voltages(simulated("frames", "frames = 2\n" + ROD + "}]", 2))
                .evaluations(100);
        List<List<double[]>> images = Stream.of(1, 3)
                .map(threads -> eit.threads(threads).reconstruct(1).frames().stream()
                        .map(frame -> frame.image().susceptivity().orElseThrow())
                        .toList())
                .toList();
        assertThat(images.get(0).get(1)).containsExactly(images.get(1).get(1));
        assertThat(Arrays.stream(images.get(0).get(1)).max().orElseThrow()).isBetween(0.12, 0.3);
    }

    /** The organs' places are those of a linear image, model-labelled; their classes are the makers'. */
    @Tag("study")
    @Test
    void theRensselaerPhantomHasTwoLungsAndAHeart() throws IOException {
        Path file = Lehr.shared("chest/matlab/Rensselaer_EIT_Phantom.mat");
        JsonNode result = Lehr.run(
                        folder,
                        "eit reconstruct --method linear --set geometry.element_size=0.015",
                        Lehr.ROOT.resolve("examples/eit/rensselaer.toml"),
                        "--voltages",
                        file,
                        "--reference",
                        file)
                .succeeded()
                .result();
        ImagingTest.assertObject(result, "resistive", -0.075, 0.025, 0.02);
        ImagingTest.assertObject(result, "resistive", 0.08, 0.02, 0.02);
        ImagingTest.assertObject(result, "conductive", 0, -0.075, 0.02);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --conductivity background=0.5+j | a complex number such as
            --conductivity background=0.2j | the real one above 0
            --conductivity background=1e999+1j | expected finite parts
            --contact-impedance=-0.01+0.1j | the real one above 0
            --contact-impedance 0.01+0.1j,0 | expected numbers above 0
            --contact-impedance 0.01+0.1j,0.01 | found 2 values
            """)
    void badValuesAreRefused(String flags, String message) throws IOException {
        Lehr.run(folder.resolve("out"), "eit simulate " + flags, caseFile("")).wasRefusedWith(message);
    }

    private static void assertRod(JsonNode result, double tolerance, double least, double most) {
        assertThat(result.get("objects")).hasSize(1);
        ImagingTest.assertObject(result, "conductive", 0.04, 0.02, tolerance);
        assertThat(result.at("/objects/0/susceptivity").asDouble()).isBetween(least, most);
        assertThat(result.at("/objects/0/conductivity").asDouble()).isCloseTo(0.5, within(0.04));
    }

    private Path caseFile(String simulate) throws IOException {
        return Files.writeString(folder.resolve("case.toml"), """
                geometry = {radius = 0.1, electrodes = 16, electrode_width = 0.02, element_size = 0.02}
                protocol = {convention = 'eidors', amplitude = 0.002}
                [simulate]
                conductivity = {background = '0.5+0.02j'}
                contact_impedance = '0.002-0.001j'
                noise = 0.0003
                """ + simulate);
    }

    private Path simulated(String name, String simulate, int seed) throws IOException {
        Lehr.run(folder.resolve(name), "eit simulate --seed " + seed, caseFile(simulate))
                .succeeded();
        return folder.resolve(name).resolve("voltages.csv");
    }

    private Lehr image(Path voltages, String flags, Object last) throws IOException {
        return Lehr.run(
                        folder.resolve("out"),
                        "eit reconstruct --threads 1 " + flags,
                        last,
                        caseFile(""),
                        "--voltages",
                        voltages)
                .succeeded();
    }
}
