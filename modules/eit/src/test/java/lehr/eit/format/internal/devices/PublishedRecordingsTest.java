package lehr.eit.format.internal.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import lehr.eit.DeviceFile;
import lehr.eit.chest.internal.recording.Quadrupole;
import lehr.files.Settings;
import org.junit.jupiter.api.Test;

/** EIDORS' contributed recordings, against the first frames and the counts that are kept with them. */
class PublishedRecordingsTest {
    private static final Path CHEST =
            Path.of(System.getProperty("lehr.root", ".")).resolve("../shared/data/chest");

    @Test
    void everyDevicesFileHasItsFramesAndFirstReadings() throws IOException {
        List<String> rows = Files.readAllLines(data("expected/recordings.csv"));
        assertThat(rows).hasSizeGreaterThan(10);
        for (String row : rows.subList(1, rows.size())) {
            String[] cells = row.split(",", -1);
            ComplexRecording recording = open(cells[0]);
            assertThat(recording.frames()).as(row).isEqualTo(Integer.parseInt(cells[1]));
            recording.frameRate().ifPresent(rate -> assertThat(rate).as(row).isEqualTo(Double.parseDouble(cells[2])));
            assertStartsAs(recording, cells[0].replaceAll(".*/|\\..*", ""));
        }
    }

    @Test
    void theMatlabFilesAgreeWithTheDevices() throws IOException {
        assertStartsAs(open("matlab/neonate_2006.mat"), "P04P-1016");
        ComplexRecording belt = open("matlab/landquart_data_2014.mat");
        assertThat(List.of(belt.electrodes(), belt.frames(), belt.readings().size()))
                .containsExactly(32, 310, 736);
        assertThat(belt.readings().get(0).heading()).isEqualTo("1-6:3-8");
        assertThat(belt.frameRate().orElseThrow()).isCloseTo(5.626, within(1e-9));
        DeviceFile montreal = DeviceFile.read(data("matlab/montreal_data_1995.mat"), "zc_resp");
        assertThat(montreal.frames()).isEqualTo(34);
        assertThat(montreal.warnings()).isEmpty();
    }

    /** The expected frame has the file's own unit and sign, so they agree up to one negative factor. */
    private static void assertStartsAs(ComplexRecording recording, String name) throws IOException {
        List<String> lines = Files.readAllLines(data("expected/" + name + "-first.csv"));
        assertThat(lines.get(0).replaceAll(":re,[^,]*:im", ""))
                .isEqualTo(
                        recording.readings().stream().map(Quadrupole::heading).collect(Collectors.joining(",")));
        double[] expected = Arrays.stream(lines.get(1).split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        double[] found = MadeFiles.frames(recording).get(0);
        double factor = expected[2] / found[2];
        assertThat(factor).as(name).isNegative();
        assertThat(Arrays.stream(found).map(value -> factor * value).toArray())
                .as(name)
                .containsExactly(expected, within(1e-6 * Math.abs(expected[2])));
    }

    private static ComplexRecording open(String name) {
        return RecordingFiles.openWithAllParts(data(name), Settings.empty().get("variable"));
    }

    private static Path data(String name) {
        assumeTrue(Files.isDirectory(CHEST), "needs " + CHEST);
        return CHEST.resolve(name);
    }
}
