package lehr.eit.chest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import lehr.eit.Eit;
import lehr.eit.Ventilation;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.files.InputException;
import lehr.files.Settings;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expected values are the known content of a simulated chest, or those of GREIT v1.0 on published recordings. */
class MonitorTest {
    private static final Path ROOT = Path.of(System.getProperty("lehr.root"));

    @TempDir
    static Path folder;

    private static Ventilation healthy;
    private static Ventilation collapsed;
    private static List<Ventilation> loose;
    private static Ventilation scanned;
    private static Ventilation leftOnly;
    private static Ventilation still;
    private static Ventilation dropped;

    @BeforeAll
    static void imageSimulatedChests() throws IOException {
        SimulatedChest even = new SimulatedChest((x, y) -> 1);
        SimulatedChest backRightShut = new SimulatedChest((x, y) -> x < 0 && y < 0 ? 0 : 1);
        List<String> lines = new ArrayList<>(Files.readAllLines(even.write(folder.resolve("dropped.csv"), 0, 1)));
        lines.set(49, lines.get(49).replaceAll("[^,]+", "0"));
        List<Path> files = new ArrayList<>(List.of(
                even.write(folder.resolve("healthy.csv"), 0, 1),
                backRightShut.write(folder.resolve("collapsed.csv"), 0, 1),
                even.write(folder.resolve("scanned.csv"), 0, 1, 1),
                even.write(folder.resolve("still.csv"), 0, 0),
                Files.write(folder.resolve("dropped.csv"), lines),
                new SimulatedChest((x, y) -> x > 0 ? 1 : 0).write(folder.resolve("left.csv"), 0, 1)));
        for (int electrode = 1; electrode <= 16; electrode++) {
            files.add(even.write(folder.resolve("loose" + electrode + ".csv"), electrode, 1));
        }
        List<Ventilation> all = open(Map.of("chest.frame_rate", "8"), files.toArray(Path[]::new))
                .monitor();
        healthy = all.get(0);
        collapsed = all.get(1);
        scanned = all.get(2);
        still = all.get(3);
        dropped = all.get(4);
        leftOnly = all.get(5);
        loose = all.subList(6, all.size());
    }

    private static Eit open(Map<String, String> keys, Path... files) {
        return Eit.of(Settings.read(null, keys)
                .override(
                        "chest.recordings",
                        "files",
                        Arrays.stream(files).map(Path::toString).toList()));
    }

    private static RegionalMeasures measures(Ventilation recording) {
        return recording.measures().orElseThrow();
    }

    @Test
    void theShippedExampleIsTheHealthyChest() throws IOException {
        Path example = ROOT.resolve("examples/eit/breathing.csv");
        if (Boolean.getBoolean("lehr.regenerate")) {
            Files.writeString(example, Files.readString(folder.resolve("healthy.csv")));
        }
        assertThat(example).hasSameTextualContentAs(folder.resolve("healthy.csv"));
    }

    @Test
    void twoEqualLungsShareTheAir() {
        assertThat(healthy.breathsPerMinute()).isCloseTo(SimulatedChest.BREATHS_A_MINUTE, withinPercentage(2));
        assertThat(healthy.breaths()).hasSize(4).allMatch(breath -> Math.abs(breath.tidalChange() - 1) < 0.05);
        assertThat(measures(healthy).rightShare()).isCloseTo(0.5, within(0.02));
        assertThat(measures(healthy).centreOfVentilation()).isCloseTo(0.5, within(0.02));
        assertThat(healthy.warnings()).isEmpty();
        double[] middleRow = Arrays.copyOfRange(healthy.tidalImage(), 16 * Ventilation.SIDE, 17 * Ventilation.SIDE);
        assertThat(middleRow[16]).isLessThan(0.7 * Math.min(middleRow[8], middleRow[23]));
    }

    /** A pixel that follows (1 - cos(pi t)) / 2 reaches 40% at t = acos(0.2) / pi. */
    @Test
    void theDelayIsThatOfACosine() {
        assertThat(Arrays.stream(healthy.delayImage())
                        .filter(Double::isFinite)
                        .average()
                        .orElseThrow())
                .isCloseTo(Math.acos(0.2) / Math.PI, within(0.04));
    }

    /** The true right share falls to a third. Blur across the midline takes the image's only part of the way. */
    @Test
    void aCollapsedRegionIsPlacedInItsQuadrant() {
        double[] before = healthy.tidalImage();
        double[] after = collapsed.tidalImage();
        int worst = IntStream.range(0, before.length)
                .filter(pixel -> !Double.isNaN(before[pixel]))
                .reduce((a, b) -> before[a] - after[a] > before[b] - after[b] ? a : b)
                .orElseThrow();

        assertThat(worst % Ventilation.SIDE).isLessThan(Ventilation.SIDE / 2);
        assertThat(worst / Ventilation.SIDE).isGreaterThan(Ventilation.SIDE / 2);
        assertThat(measures(collapsed).rightShare()).isBetween(1.0 / 3 - 0.02, 0.42);
        assertThat(measures(collapsed).centreOfVentilation())
                .isLessThan(measures(healthy).centreOfVentilation() - 0.03);
        assertThat(measures(collapsed).silentBack())
                .isGreaterThan(measures(healthy).silentBack() + 0.1);
    }

    @Test
    void theModelsLungsAreNoMask() {
        assertThat(measures(leftOnly).rightShare()).isLessThan(0.1);
    }

    /** This chest is symmetric, which helps. docs/chest.md has the figures for others. */
    @Test
    void anyLooseElectrodeIsNamedAndLeftOut() {
        for (int electrode = 1; electrode <= 16; electrode++) {
            Ventilation found = loose.get(electrode - 1);
            assertThat(found.badElectrodes()).containsExactly(electrode);
            assertThat(found.warnings()).singleElement().asString().contains("without them: " + electrode + ".");
            assertThat(measures(found).rightShare()).isCloseTo(measures(healthy).rightShare(), within(0.03));
        }
    }

    /** The simulated heart lies in front of the middle. */
    @Test
    void theHeartIsKeptApart() {
        assertThat(healthy.heartbeatsPerMinute()).isCloseTo(SimulatedChest.BEATS_A_MINUTE, within(2.0));
        int strongest = Vectors.greatest(Arrays.stream(healthy.cardiacImage())
                .map(swing -> Double.isNaN(swing) ? 0 : swing)
                .toArray());
        assertThat(strongest % Ventilation.SIDE).isBetween(13, 18);
        assertThat(strongest / Ventilation.SIDE).isBetween(9, 15);
        assertThat(still.heartbeatsPerMinute()).isNaN();
    }

    /** Half a frame is 0.04 of this inspiration. */
    @Test
    void drivesTakenInTurnGiveTheDelaysOfSimultaneousOnes() {
        assertThat(Vectors.rms(Vectors.plus(scanned.delayImage(), -1, healthy.delayImage())))
                .isLessThan(0.006);
    }

    /** The frame of zeros lies at a breath's peak. */
    @Test
    void aDroppedFrameIsNoChangeOfAHundredPercent() {
        assertThat(Arrays.stream(dropped.waveform()).map(Math::abs).max().orElseThrow())
                .isLessThan(1);
        assertThat(measures(dropped).rightShare()).isCloseTo(measures(healthy).rightShare(), within(0.01));
    }

    @Test
    void noiseAloneGetsAWarning() {
        assertThat(still.warnings()).singleElement().asString().containsAnyOf("No whole breath", "may be noise");
    }

    /** Two pixels of equal best compliance: one is best at 5 and halved at 15, and the other is shut at 5. */
    @Test
    void aPeepTrialFollowsItsDefinition() {
        PeepTrial trial = PeepTrial.of(
                List.of(new double[] {10, 20, Double.NaN}, new double[] {10, -1, Double.NaN}),
                new double[] {15, 5},
                new double[] {20, 10});

        assertThat(trial.steps()).containsExactly(new PeepTrial.Step(5, 0.5, 0), new PeepTrial.Step(15, 0, 0.25));
        assertThat(trial.crossing().orElseThrow()).isCloseTo(5 + 10 * 0.5 / 0.75, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            chest.reference_frames | [1, 500]     | from 1 to 120
            chest.stretches        | [[60, 20]]   | from 1 to 120
            chest.peep             | 5            | two or more steps
            chest.electrode_angles | [90, 0]      | each of the 16 electrodes
            chest.shape            | horse        | adult
            """)
    void aFaultyKeyIsRefusedBeforeTheWork(String key, String value, String message) {
        assertThatThrownBy(() ->
                        open(Map.of(key, value), folder.resolve("healthy.csv")).prepareMonitor())
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    /** The targets are a little above GREIT v1.0's figures. The design was tuned on this cylinder. */
    @Test
    @Tag("study")
    void theSharpTrainingMeetsItsTargetsOnACylinder() {
        List<FiguresOfMerit> figures = Eit.of(Settings.empty()).figuresOfMerit();
        double mean = figures.stream()
                .mapToDouble(FiguresOfMerit::amplitude)
                .average()
                .orElseThrow();
        assertThat(figures).hasSize(5).allSatisfy(at -> {
            assertThat(at.amplitude()).isCloseTo(mean, withinPercentage(10));
            assertThat(at.positionError()).isBetween(-0.02, 0.02);
            assertThat(at.resolution()).isLessThanOrEqualTo(0.28);
            assertThat(at.ringing()).isLessThanOrEqualTo(at.radius() > 0.7 ? 0.5 : 0.25);
        });
    }

    /**
     * The PEEP trial is compared on a circle, as the expected values were made. On the default shape, two of its
     * centres are 0.07 off. The published matrix gives its faulty readings full weight.
     */
    @Test
    @Tag("study")
    void realRecordingsAgreeWithGreit() throws IOException {
        Path data = ROOT.resolve("../shared/data/chest");
        assumeTrue(Files.exists(data), "needs " + data);
        List<String[]> rows = Files.readAllLines(data.resolve("expected/recordings.csv")).stream()
                .skip(1)
                .map(line -> line.split(",", -1))
                .filter(row -> !row[4].isEmpty())
                .toList();
        assertThat(rows).hasSizeGreaterThanOrEqualTo(10);
        for (String[] row : rows) {
            Map<String, String> keys = new HashMap<>(Map.of("chest.frame_rate", row[2]));
            keys.put("chest.direction", row[0].contains("vivo") ? "counter-clockwise" : "clockwise");
            keys.put("chest.shape", row[0].startsWith("peep-trial") ? "circle" : "adult");
            Ventilation found = open(keys, data.resolve(row[0])).monitor().get(0);

            assertThat(found.breathsPerMinute()).as(row[0]).isCloseTo(Double.parseDouble(row[4]), withinPercentage(5));
            assertThat(measures(found).rightShare()).as(row[0]).isCloseTo(Double.parseDouble(row[5]), within(0.05));
            assertThat(measures(found).centreOfVentilation())
                    .as(row[0])
                    .isCloseTo(Double.parseDouble(row[6]), within(0.05));
        }
    }
}
