package lehr.eit.format.internal.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lehr.eit.DeviceFile;
import lehr.eit.format.internal.readings.DataFiles;
import lehr.eit.format.internal.readings.VoltageFormat;
import lehr.eit.forward.Drives;
import lehr.eit.forward.Protocol;
import lehr.files.InputException;
import lehr.files.Inputs;
import lehr.files.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Devices' binary files, whole, cut off, damaged and large. */
class DeviceFilesTest {
    @ParameterizedTest
    @CsvSource({
        "goe, Goe-MF II, 208, 0, 1, 1",
        "half, Goe-MF II, 208, 0, 1, 1",
        "old-draeger, Draeger .get, 208, 20, 1, 1",
        "sheffield, Sheffield Mark 1, 208, 0, 1, 1",
        "32, Draeger .eit 32, 208, 20, 1, 1",
        "51, Draeger .eit 51, 208, 20, 1, 1",
        "swisstom, Swisstom LQ4, 928, 20, 5, 0.001"
    })
    void eachLayoutIsKnownByItsContent(String kind, String device, int readings, double rate, int span, double unit)
            throws IOException {
        byte[] bytes = MadeFiles.device(kind);
        ComplexRecording whole = MadeFiles.open(bytes);
        assertThat(whole.device()).isEqualTo(device);
        assertThat(whole.readings()).hasSize(readings);
        assertThat(whole.frameRate().orElse(0)).isEqualTo(rate);
        assertThat(whole.warnings())
                .hasSize(device.matches("(Draeger|Swisstom).*") ? 1 : 0)
                .allMatch(warning -> warning.contains("no file from a real device"));
        MadeFiles.assertHoldsTheTruth(whole, 3, span, unit);

        ComplexRecording cut = MadeFiles.open(Arrays.copyOf(bytes, bytes.length - 101));
        assertThat(cut.warnings()).anyMatch(warning -> warning.contains("ends in part of"));
        MadeFiles.assertHoldsTheTruth(cut, 2, span, unit);

        ComplexRecording again = MadeFiles.open(MadeFiles.converted(whole));
        assertThat(again.readings()).isEqualTo(whole.readings());
        assertThat(again.warnings()).isEmpty();
        assertThat(Arrays.deepEquals(
                        MadeFiles.frames(again).toArray(),
                        MadeFiles.frames(whole).toArray()))
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "51, 0, 31, Draeger .eit file of version 31",
        "51, 4, -1, header is said to have -1 bytes",
        "51, 4, 99999, ends before its first frame",
        "swisstom, 0, 50331648, big-endian Swisstom file of version 3",
        "swisstom, 2448, 16, with 16 electrodes",
        "swisstom, 4, 64, damaged or cut off",
        "swisstom, 2633, 4424, no whole frame",
        "old-draeger, 48, 1, two empty lines"
    })
    void variantsAreNamedAndRefused(String kind, int offset, int word, String message) {
        byte[] bytes = MadeFiles.device(kind);
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(offset, word);
        assertThatThrownBy(() -> MadeFiles.open(bytes))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void otherFloatsAreNoDevice() {
        SplittableRandom random = new SplittableRandom(1);
        double[] fixed = MadeFiles.matrix(208, 1, false)[0];
        double[] all = MadeFiles.matrix(256, 1, false)[0];
        List<IntToDoubleFunction> others =
                List.of(i -> 0, i -> 1, i -> random.nextDouble(), i -> fixed[i % 208], i -> all[i % 256], i -> i);
        for (IntToDoubleFunction other : others) {
            ByteBuffer floats = ByteBuffer.allocate(4 * 3328).order(ByteOrder.LITTLE_ENDIAN);
            IntStream.range(0, 3328).forEach(i -> floats.putFloat((float) other.applyAsDouble(i)));
            assertThatThrownBy(() -> MadeFiles.open(floats.array()))
                    .hasMessageContaining("no recording that Lehr knows");
        }
    }

    @Test
    void theRateBesideAFileIsReadAndBothAreWitnessed(@TempDir Path folder) throws IOException {
        Files.write(folder.resolve("a.get"), MadeFiles.device("goe"));
        Files.writeString(folder.resolve("a.prl"), "Number of frames = 3\r\nFramerate = 12.5 per second\r\n");
        List<String> seen = new ArrayList<>();
        DeviceFile file =
                Inputs.onDisk(folder, (name, bytes) -> seen.add(name)).serve(() -> DeviceFile.read(Path.of("a.get")));
        assertThat(file.frameRate()).hasValue(12.5);
        assertThat(seen).containsExactly("a.get", "a.prl");
    }

    @Test
    void aFileOfGigabytesIsNotLoaded(@TempDir Path folder) throws IOException {
        Path path = Files.write(folder.resolve("long"), MadeFiles.device("51"));
        try (RandomAccessFile file = new RandomAccessFile(path.toFile(), "rw")) {
            // The rest is a hole, which takes no room on disk.
            file.setLength(100 + 5495L * 500_000);
            DeviceFile recording = DeviceFile.read(path);
            assertThat(recording.frames()).isEqualTo(500_000);
            file.setLength(100 + 5495L * 10);
            assertThatThrownBy(() -> recording.forEachFrame(frame -> {})).hasMessageContaining("became shorter");
        }
    }

    @ParameterizedTest
    @CsvSource({"false, 1", "true, 1", "true, -1"})
    void readingsArePickedForTheProtocolOfACase(boolean rotating, int sign, @TempDir Path folder) throws IOException {
        Path file = Files.write(folder.resolve("a.txt"), MadeFiles.device("goe"));
        double[] expected = Arrays.stream(MadeFiles.matrix(208, 1, rotating)[2])
                .map(value -> -sign * value)
                .toArray();
        assertThat(voltages(file, 0, sign, rotating).get(2)).containsExactly(expected, within(1e-6));
        assertThatThrownBy(() -> voltages(file, 2, sign, rotating)).hasMessageContaining("state the device's protocol");
    }

    private static List<double[]> voltages(Path file, int skip, int sign, boolean rotating) {
        Protocol protocol = new Protocol(
                Drives.skipping(16, skip, 0.005),
                Protocol.differentialChannels(16, 0, sign),
                Protocol.Driven.OMITTED,
                rotating);
        return VoltageFormat.read(
                        file,
                        protocol,
                        new DataFiles(Settings.empty()),
                        Settings.empty().get("variable"))
                .real();
    }

    @Test
    void aMutatedFileGivesFramesOrAnInputError() throws IOException {
        List<byte[]> samples = new ArrayList<>(
                MadeFiles.DEVICES.stream().map(MadeFiles::device).toList());
        samples.add(MadeFiles.converted(MadeFiles.open(samples.get(0))));
        samples.add(MadeFiles.ascii(MadeFiles.table(MadeFiles.matrix(208, 1, false), "", " ")));
        samples.add(MadeFiles.matlab(Map.of("v", MadeFiles.matrix(208, 1, false))));
        SplittableRandom random = new SplittableRandom(1);
        int runs = Integer.getInteger("lehr.mutations", 150);
        int refused = 0;
        for (int run = 0; run < runs; run++) {
            byte[] sample = samples.get(run % samples.size());
            byte[] bytes =
                    Arrays.copyOf(sample, random.nextInt(3) == 0 ? 1 + random.nextInt(sample.length) : sample.length);
            for (int change = random.nextInt(4); change >= 0; change--) {
                // Headers are at the start, so small offsets are favoured.
                bytes[(int) Math.pow(bytes.length, random.nextDouble()) - 1] =
                        (byte) (random.nextBoolean() ? random.nextInt(256) : "\0\n,-:09".charAt(random.nextInt(7)));
            }
            try {
                assertThat(MadeFiles.frames(MadeFiles.open(bytes))).isNotEmpty();
            } catch (InputException e) {
                assertThat(e).hasMessageStartingWith("misnamed.mat");
                refused++;
            }
        }
        assertThat(refused).isBetween(runs / 10, runs * 9 / 10);
    }
}
