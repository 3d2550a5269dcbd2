package lehr.cli;

import static lehr.cli.SmallTank.EIDORS;
import static lehr.cli.SmallTank.ROD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the summary, the report and the picture say of a change. */
class DifferenceImageTest {
    private static final String ANNEAL = "anneal --evaluations 150";
    private static final Color NEUTRAL = new Color(0xf1f1ee);

    @TempDir
    Path folder;

    private SmallTank tank;
    private double[] water;

    @BeforeEach
    void simulate() throws IOException {
        tank = new SmallTank(folder, EIDORS);
        water = tank.simulated("", 1);
    }

    private Lehr image(String method, double[]... frames) throws IOException {
        Object[] reference = method.startsWith("interval")
                ? new Object[0]
                : new Object[] {"--reference", tank.table("reference.csv", water)};
        return tank.run("reconstruct --method " + method, tank.table("frames.csv", frames), reference)
                .succeeded();
    }

    private static String page(Lehr run) throws IOException {
        return Files.readString(run.folder().resolve("report.html"));
    }

    /** The picture's colour at a place in metres. The tank is 440 pixels wide, inside a margin of 36. */
    private static Color colour(Lehr run, double x, double y) throws IOException {
        BufferedImage image = ImageIO.read(run.folder().resolve("image.png").toFile());
        return new Color(image.getRGB((int) (256 + 2200 * x), (int) (256 - 2200 * y)));
    }

    private static void assertWarnsFirst(Lehr run) throws IOException {
        assertThat(run.out().lines().findFirst().orElseThrow())
                .startsWith("Warning: ")
                .contains("of the change", "Try ");
        assertThat(run.result().at("/warnings/0").asText()).contains("of the change");
        assertThat(page(run).split("<h1>")[1].split("<(dl|h2)")[0]).contains("of the change", "Try ");
    }

    /** The prior all but forbids the rod, or the search has no time to find it. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "anneal --evaluations 100 --set prior.strength=10000",
                "gauss-newton --set prior.strength=10000",
                "linear --set prior.strength=10000",
                "interval --evaluations 50"
            })
    void anImageThatMissesARodSaysSoFirst(String method) throws IOException {
        assertWarnsFirst(
                image(method, tank.simulated("{centre = [0.05, 0.03], radius = 0.03, conductivity = 0.05}", 2)));
    }

    @Test
    void soDoesTheBlankImageOfAChest() throws IOException {
        assertWarnsFirst(tank.run(
                        "reconstruct --evaluations 150",
                        Lehr.shared("chest/expected/1007_c1-first.csv"),
                        "--reference",
                        Lehr.shared("chest/expected/1007_c2-first.csv"))
                .succeeded());
    }

    @ParameterizedTest
    @ValueSource(strings = {ANNEAL, "gauss-newton", "linear", "interval --evaluations 30000"})
    void waterAndAFoundRodBringNoWarning(String method) throws IOException {
        for (String objects : new String[] {"", ROD}) {
            Lehr run = image(method, tank.simulated(objects, 2));
            assertThat(run.out()).doesNotContain("Warning");
            assertThat(run.result().get("warnings")).isEmpty();
        }
    }

    /** Its common mode leaks into the channels, so that a uniform body misses 7% of the readings. */
    @Test
    @Tag("study")
    void norDoesTheEmptyTankOfKtc2023WithoutAReference() {
        assertThat(Lehr.run(
                                folder.resolve("out"),
                                "eit reconstruct --method linear",
                                Lehr.ROOT.resolve("examples/eit/ktc2023.toml"),
                                "--voltages",
                                Lehr.shared("ktc2023/ref.mat"))
                        .succeeded()
                        .out())
                .startsWith("No objects");
    }

    /** Readings 10% lower are those of water that conducts 1/0.9 times as well: a change everywhere. */
    @ParameterizedTest
    @ValueSource(strings = {ANNEAL, "gauss-newton", "linear"})
    void theNeutralColourIsTheReferences(String method) throws IOException {
        assertThat(colour(image(method, water), 0, 0)).isEqualTo(NEUTRAL);
        Lehr run = image(method, Arrays.stream(water).map(v -> 0.9 * v).toArray());
        assertThat(run.result().get("relativeChange").asDouble()).isCloseTo(1 / 9.0, within(1e-6));
        assertThat(colour(run, 0, 0).getRed() - colour(run, 0, 0).getBlue()).isGreaterThan(80);
    }

    @Test
    void theScaleIsSymmetricAboutIt() throws IOException {
        Lehr run = image(ANNEAL, tank.simulated(ROD, 2));
        assertThat(colour(run, -0.05, -0.04).getRed()).isCloseTo(NEUTRAL.getRed(), within(8));
        assertThat(colour(run, 0.04, 0.02).getRed()).isLessThan(60);
        double[] marks = Pattern.compile(">([\\d.]+)</text>")
                .matcher(page(run).split(">S/m</text>")[1])
                .results()
                .limit(5)
                .mapToDouble(mark -> Double.parseDouble(mark.group(1)))
                .toArray();
        assertThat(run.result().get("backgroundConductivity").asDouble()).isCloseTo(0.5, within(0.02));
        assertThat(marks[2]).isCloseTo(0.5, within(0.01));
        assertThat(Math.sqrt(marks[0] * marks[4])).isCloseTo(0.5, within(0.02));
    }

    @ParameterizedTest
    @ValueSource(strings = {"anneal --evaluations 600", "gauss-newton", "linear", "interval --evaluations 60000"})
    void aSeriesOpensOnItsLargestChange(String method) throws IOException {
        double[] small = tank.simulated("{centre = [-0.04, -0.02], radius = 0.015, conductivity = 0.3}", 2);
        Lehr run = image(method, water, small, tank.simulated(ROD, 3), water);
        JsonNode result = run.result();
        assertThat(run.out()).startsWith("4 frames").contains("Frame 3 ");
        assertThat(result.get("shownFrame").asInt()).isEqualTo(3);
        assertThat(page(run)).contains("<figcaption>Frame 3 of 4</figcaption>");
        assertThat(colour(run, 0.04, 0.02).getGreen())
                .isLessThan(colour(run, -0.04, -0.02).getGreen() - 40);
        if (!method.startsWith("interval")) {
            ImagingTest.assertObject(result.get("shown"), "resistive", 0.04, 0.02, 0.02);
            // The last frame is the reference again.
            double[] last = run.csv("frames.csv", 1)[3];
            double reference = result.get("referenceConductivity").asDouble();
            assertThat(IntStream.range(1, last.length)
                            .mapToDouble(node -> Math.abs(last[node] / reference - 1))
                            .max()
                            .orElseThrow())
                    .isLessThan(0.002);
        }
    }
}
