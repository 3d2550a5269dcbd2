package lehr.eit.format.internal.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import lehr.eit.DeviceFile;
import lehr.eit.chest.internal.recording.Quadrupole;
import lehr.files.InputException;
import lehr.files.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Recordings as MATLAB matrices and text tables. */
class RecordingTablesTest {
    private static final double[][] ADJACENT = MadeFiles.matrix(208, 1, false);

    @ParameterizedTest
    @CsvSource({
        "208, 1, false, 208",
        "208, 1, true, 208",
        "256, 1, false, 208",
        "256, 1, true, 208",
        "736, 5, false, 736",
        "928, 1, true, 928",
        "1024, 3, false, 928"
    })
    void aMatrixShowsItsOrderAndSkip(int width, int span, boolean rotating, int readings) {
        double[][] frames = MadeFiles.matrix(width, span, rotating);
        ComplexRecording recording = MadeFiles.open(MadeFiles.matlab(
                Map.of("vv", rotating ? MadeFiles.transposed(frames) : frames, "FR", new double[][] {{7}})));
        assertThat(recording.readings()).hasSize(readings);
        assertThat(recording.frameRate()).hasValue(7);
        MadeFiles.assertHoldsTheTruth(recording, 3, span, 1);
    }

    @Test
    void oneOfSeveralVariablesMustBeNamed(@TempDir Path folder) throws IOException {
        Path file = Files.write(
                folder.resolve("two"),
                MadeFiles.matlab(
                        Map.of("long", ADJACENT, "short", Arrays.copyOf(ADJACENT, 1), "ecg", new double[1][9])));
        assertThatThrownBy(() -> DeviceFile.read(file))
                .hasMessageContainingAll("--variable", "\"long\"", "\"short\"")
                .hasMessageNotContaining("\"ecg\"");
        assertThat(DeviceFile.read(file, "short").frames()).isEqualTo(1);
        assertThatThrownBy(() -> DeviceFile.read(file, "ecg")).hasMessageContaining("ecg is 9; expected 208");
    }

    @Test
    void bareTablesAreReadAsPeopleSaveThem() {
        String plain = MadeFiles.table(ADJACENT, "", ",");
        for (String text : List.of(
                plain,
                MadeFiles.table(MadeFiles.matrix(208, 1, true), "magnitudes : ", " "),
                MadeFiles.table(MadeFiles.transposed(ADJACENT), "", ";").replace('.', ','),
                plain + "0.25,0.1")) {
            MadeFiles.assertHoldsTheTruth(open(text), 3, 1, 1);
        }
    }

    @Test
    void wideTextIsNotTakenForFloats() {
        String text = ("0.12345,".repeat(207) + "0.12345\n").repeat(4);
        for (Charset charset : List.of(StandardCharsets.UTF_16, StandardCharsets.UTF_16LE, StandardCharsets.UTF_16BE)) {
            assertThat(MadeFiles.open(text.getBytes(charset)).device()).isEqualTo("table");
        }
    }

    @Test
    void readingsThatFitNoOrderAreWarnedOf() {
        SplittableRandom random = new SplittableRandom(1);
        double[][] noise = {random.doubles(208).toArray()};
        assertThat(open(MadeFiles.table(noise, "", ",")).warnings()).anyMatch(text -> text.contains("reciprocals by"));
    }

    @Test
    void headingsNameTheReadings() {
        ComplexRecording recording = open("time,1-2:4-5:im,1-2:2-3:re,1-2:4-5:re\r\n0,1,9,-2\r\n1,,9,-4\r\n2,5");
        assertThat(recording.readings()).containsExactly(new Quadrupole(0, 1, 3, 4));
        assertThat(MadeFiles.frames(recording)).containsExactly(new double[] {-2, 1}, new double[] {-4, Double.NaN});
        assertThat(recording.warnings())
                .containsExactly(
                        "the file ends in part of frame 3, which is left out",
                        "the readings on driven electrodes are left out");
    }

    @ParameterizedTest
    @CsvSource({
        "1-2:3-4 1-2:3-4/1 2/, twice",
        "0-1:2-3/1/, numbered from 1",
        "1-2:3-4:im/1/, no real part",
        "1-2:3-4 1-2:4-5/1 2/1 2 3/1 2/, line 3",
        "5 7 9/5 7 9/, found 3 numbers a row",
        "/, empty"
    })
    void faultyTablesAreRefused(String lines, String message) {
        assertThatThrownBy(() -> open(lines.replace('/', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void aTableAboveTheLimitOfOthersIsStreamed(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("long.csv");
        try (Writer out = Files.newBufferedWriter(file)) {
            for (int i = 0; i < 66; i++) {
                out.write("#" + "-".repeat(1 << 19) + "\n");
            }
            out.write(MadeFiles.table(ADJACENT, "", "\t"));
        }
        MadeFiles.assertHoldsTheTruth(RecordingFiles.open(file, Settings.empty().get("variable")), 3, 1, 1);
    }

    private static ComplexRecording open(String text) {
        return MadeFiles.open(MadeFiles.ascii(text));
    }
}
