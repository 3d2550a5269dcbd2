package lehr.cli;

import static lehr.cli.SmallTank.EIDORS;
import static lehr.cli.SmallTank.ROD;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lehr.eit.forward.Drives;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Voltages as instruments and loggers write them. */
class RecordingTest {
    @TempDir
    Path folder;

    private Path text(String content) throws IOException {
        return Files.writeString(folder.resolve("voltages.txt"), content);
    }

    private static double[] magnitudes(double[] frame) {
        return Arrays.stream(frame).map(Math::abs).toArray();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                EIDORS,
                EIDORS + "/drive = 'opposite'",
                EIDORS + "/drive = 'opposite'/patterns = 8/order = 'rotating'",
                "drive = 'opposite'/measure = 'differential'",
                "drive = 'adjacent'/measure = 'differential'",
                "drive = 'skip'/skip = 4/measure_skip = 4/driven_neighbours = 1",
                "drive = 'skip'/skip = 2/measure = 'differential'/driven_electrodes = 'omitted'",
                "drive = 'trigonometric'/measure = 'differential'",
                "drive = 'trigonometric'",
                "drive = 'opposite'",
                "drive = 'adjacent'"
            })
    void magnitudesGetTheSignsThatWereTakenOff(String protocol) throws IOException {
        SmallTank tank = new SmallTank(folder, protocol);
        double[] signed = tank.simulated(ROD, 1);
        double rms = Math.sqrt(Arrays.stream(signed).map(v -> v * v).average().orElseThrow());
        // A reading within a few times the noise of zero has no sign to find.
        assertThat(tank.read(tank.table("magnitudes.csv", magnitudes(signed))).get(0))
                .containsExactly(signed, within(0.003 * rms));
    }

    @Test
    void magnitudesOfOppositeDriveGiveTheSignedImage() throws IOException {
        SmallTank tank = new SmallTank(folder, EIDORS + "/drive = 'opposite'");
        double[] rod = tank.simulated(ROD, 1);
        double[] water = tank.simulated("", 2);
        String command = "reconstruct --method linear";
        double[][] expected = tank.run(command, tank.table("a.csv", rod), "--reference", tank.table("b.csv", water))
                .succeeded()
                .csv("nodes.csv", 1);
        Lehr run = tank.run(
                        command,
                        tank.table("a.csv", magnitudes(rod)),
                        "--reference",
                        tank.table("b.csv", magnitudes(water)))
                .succeeded();
        assertThat(run.csv("nodes.csv", 1)).isDeepEqualTo(expected);
        assertThat(run.err()).contains("taken as magnitudes");
    }

    @ParameterizedTest
    @ValueSource(strings = {"drive = 'adjacent'", "drive = 'opposite'", "drive = 'trigonometric'"})
    void potentialsAboveALowZeroAreNoMagnitudes(String protocol) throws IOException {
        SmallTank tank = new SmallTank(folder, protocol);
        double[] raised =
                Arrays.stream(tank.simulated(ROD, 1)).map(v -> v + 2.5).toArray();
        assertThat(tank.read(tank.table("raised.csv", raised)).get(0)).containsExactly(raised);
    }

    @Test
    void magnitudesOfAnotherProtocolAreRefusedWithItsName() throws IOException {
        double[] rotating = new SmallTank(folder, EIDORS + "/order = 'rotating'").simulated(ROD, 1);
        SmallTank tank = new SmallTank(folder, EIDORS);
        Lehr run = tank.run("reconstruct", tank.table("a.csv", magnitudes(rotating)));
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("order = \"rotating\"");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "`magnitudes : `|` `|``",
                "`magnitudes : `|`, `|`,`",
                "`magnitudes:`|,|``",
                "`frame 7: `|` `|``",
                "`V = [`|`, `|]",
                "`data `|`\t`|``",
                "`Frame 12;`|;|``",
                "`2024-03-01 12:00:01.250 `|` `|``",
                "`2024-03-01T12:00:01Z,`|,|``",
                "`12:00:01.250 -> `|` `|``",
                "`[12:00:01] raw data: `|`, `|``"
            })
    void aLabelBeforeEachFrameIsSkipped(String label, String separator, String end) throws IOException {
        SmallTank tank = new SmallTank(folder, EIDORS);
        double[] frame = tank.simulated(ROD, 1);
        for (int frames : new int[] {1, 3}) {
            assertThat(tank.read(text((label + SmallTank.line(frame, separator) + end + "\n").repeat(frames))))
                    .hasSize(frames)
                    .allSatisfy(read -> assertThat(read).containsExactly(frame));
        }
    }

    @Test
    void soIsOneBeforeEachPattern() throws IOException {
        SmallTank tank = new SmallTank(folder, EIDORS);
        double[] frame = tank.simulated(ROD, 1);
        assertThat(tank.read(text(IntStream.range(0, 16)
                        .mapToObj(p -> "pattern " + (p + 1) + ": "
                                + SmallTank.line(Arrays.copyOfRange(frame, 13 * p, 13 * p + 13), " ") + "\n")
                        .collect(Collectors.joining()))))
                .singleElement()
                .isEqualTo(frame);
    }

    @Test
    void labelledLinesThatDoNotFitAreRefusedWithTheLabel() throws IOException {
        SmallTank tank = new SmallTank(folder, EIDORS);
        String numbers = SmallTank.line(tank.simulated(ROD, 1), " ") + "\n";
        tank.run("check", text("volts : " + numbers + "amperes : " + numbers)).wasRefusedWith("amperes");
        tank.run("check", text("volts : 1 2 3 4 5\n")).wasRefusedWith("volts");
    }

    @Test
    void numberedHeadingsOrderTheReadingsOfASeries() throws IOException {
        SmallTank tank = new SmallTank(folder, EIDORS);
        double[] frame = tank.simulated(ROD, 1);
        String header =
                IntStream.range(0, 208).mapToObj(i -> "reading-" + (208 - i)).collect(Collectors.joining(","));
        String row = SmallTank.line(
                IntStream.range(0, 208).mapToDouble(i -> frame[207 - i]).toArray(), ",");
        for (String text :
                List.of(header + "\n" + row + "\n" + row, header + ",time\n" + row + ",0.5\n" + row + ",0.7")) {
            assertThat(tank.read(text(text + "\n")))
                    .hasSize(2)
                    .allSatisfy(read -> assertThat(read).containsExactly(frame));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"#DIV/0!", "inf"})
    void aDamagedFirstCellIsNeitherACommentNorALabel(String cell) throws IOException {
        String rest = ",0.1".repeat(207) + "\n";
        new SmallTank(folder, EIDORS)
                .run("check", text(cell + rest + ("0.2" + rest).repeat(2)))
                .wasRefusedWith("line 1: found \"" + cell + "\", expected a number");
    }

    /** The expected frame is picked from the full one by the rule as belts state it. */
    @Test
    void readingsNextToADrivenElectrodeMayBeLeftOut() throws IOException {
        String drive = "drive = 'skip'/skip = 4/measure_skip = 4/";
        double[] full = new SmallTank(folder, drive).simulated(ROD, 1);
        SmallTank belt = new SmallTank(folder, drive + "driven_neighbours = 1");
        double[] expected = IntStream.range(0, 256)
                .filter(i -> IntStream.of(-5, 0, 5).noneMatch(gap -> Math.floorMod(i % 16 - i / 16 + gap + 1, 16) <= 2))
                .mapToDouble(i -> full[i])
                .toArray();
        assertThat(expected).hasSize(16 * 7);
        assertThat(belt.simulated(ROD, 2)).containsExactly(expected, within(2e-5));
        Path file = belt.table("belt.csv", expected);
        ImagingTest.assertObject(
                belt.run("reconstruct --evaluations 100", file).succeeded().result(), "resistive", 0.04, 0.02, 0.01);
        new SmallTank(folder, drive + "driven_electrodes = 'omitted'")
                .run("check", file)
                .wasRefusedWith("112 would fit driven_electrodes = \"omitted\" with driven_neighbours = 1");
        new SmallTank(folder, drive).run("check", file).wasRefusedWith("driven_neighbours = 1");
    }

    /** Reciprocal readings agree only if each is put in its place. */
    @Test
    void aSwisstomBeltsRecordingIsReciprocal() throws IOException {
        Path belt = Files.writeString(folder.resolve("belt.toml"), """
                geometry = {radius = 0.15, electrodes = 32, electrode_width = 0.015}
                data = {voltages_variable = 'vv', frames = 1}
                protocol = {drive = 'skip', skip = 4, measure_skip = 4, amplitude = 1, sign = -1, driven_neighbours = 1}
                """);
        Path file = Lehr.shared("chest/matlab/landquart_data_2014.mat");
        assertThat(Lehr.run(folder.resolve("out"), "eit check", belt, "--voltages", file)
                        .succeeded()
                        .out())
                .contains("736")
                .containsPattern("Reciprocity error: [0-6]\\.\\d+%");
    }

    @Test
    void trigonometricPatternsAreAsDocumented() {
        double root = Math.sqrt(3);
        assertThat(Drives.trigonometric(6, 2).toArray())
                .containsExactly(
                        Arrays.stream(new double[][] {
                                    {2, 1, -1, -2, -1, 1},
                                    {2, -1, -1, 2, -1, -1},
                                    {2, -2, 2, -2, 2, -2},
                                    {0, root, root, 0, -root, -root},
                                    {0, root, -root, 0, root, -root}
                                })
                                .flatMapToDouble(Arrays::stream)
                                .toArray(),
                        within(1e-12));
    }

    /** With t = 2 pi e / L, as at Rensselaer. The readings are mixed from the named drive's by the angle sums. */
    @Test
    void anotherPhaseIsGivenAsATable() throws IOException {
        SmallTank tank = new SmallTank(folder, "drive = 'trigonometric'");
        double[] named = tank.simulated(ROD, 1);
        double[][] currents = new double[15][16];
        double[] shifted = new double[named.length];
        for (int i = 0; i < shifted.length; i++) {
            int k = i / 16 % 8 + 1;
            int e = i % 16;
            double step = 2 * Math.PI * k / 16;
            double cos = named[16 * (k - 1) + e];
            double sin = k == 8 ? 0 : named[16 * (k + 7) + e];
            boolean cosine = i < 8 * 16;
            currents[i / 16][e] = 0.002 * (cosine ? Math.cos(step * (e + 1)) : Math.sin(step * (e + 1)));
            shifted[i] =
                    cosine ? cos * Math.cos(step) - sin * Math.sin(step) : sin * Math.cos(step) + cos * Math.sin(step);
        }
        Path voltages = tank.table("shifted.csv", shifted);
        String command = "reconstruct --evaluations 100";
        tank.run(command, voltages).wasRefusedWith("another phase or order, give them as a table in data.currents");
        Lehr run = tank.run(command, voltages, "--currents", tank.table("currents.csv", currents));
        ImagingTest.assertObject(run.succeeded().result(), "resistive", 0.04, 0.02, 0.01);
    }

    @Test
    void complexPartsDoNotPassForTwoFrames() throws IOException {
        SmallTank tank = new SmallTank(folder, EIDORS);
        assertThat(tank.read(text("real,imag\n" + "0.1,0.02\n".repeat(208)))).hasSize(1);
        tank.run("check", text("magnitude" + ",0.1".repeat(208) + "\nphase" + ",0.2".repeat(208) + "\n"))
                .wasRefusedWith("real part");
    }

    /** At 20 bytes a reading, 32 MB hold 8,066 frames of 208. */
    @Test
    void theLimitsAreGivenInFrames() throws IOException {
        SmallTank tank = new SmallTank(folder, EIDORS);
        List<String> frames =
                Collections.nCopies(9000, String.join(",", Collections.nCopies(208, "0.12345678901234567")));
        Lehr run = tank.run("check", Files.write(folder.resolve("long.csv"), frames));
        run.wasRefusedWith("found about 9000 frames of 208 readings");
        assertThat(run.err()).contains("holds about 8070 frames");
        new SmallTank(folder, EIDORS + "/patterns = 1")
                .run("check", text(("0.5,".repeat(12) + "0.5\n").repeat(10_001)))
                .wasRefusedWith("found 10001 frames; the limit is 10000 frames");
    }
}
