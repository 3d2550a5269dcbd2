package lehr.eit.format.internal.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import lehr.eit.chest.internal.recording.BeltRecording;
import lehr.files.Inputs;
import lehr.files.Settings;

/** Small files in each device's layout, as EIDORS' readers take them. They share no code with the readers here. */
final class MadeFiles {
    static final int FRAMES = 3;
    static final List<String> DEVICES = List.of("goe", "half", "old-draeger", "sheffield", "32", "51", "swisstom");

    private MadeFiles() {}

    /**
     * U(plus) - U(minus) on a disc, where a point source's potential is minus the logarithm of the distance. A gain for
     * each pair keeps reciprocity and breaks the disc's symmetry, and each frame is 1% above the last.
     */
    static double truth(int electrodes, int span, int drive, int channel, int frame) {
        IntToDoubleFunction potential = e -> Math.log(Math.abs(
                Math.sin(Math.PI * (e - drive - span) / electrodes) / Math.sin(Math.PI * (e - drive) / electrodes)));
        return (potential.applyAsDouble(channel + span) - potential.applyAsDouble(channel))
                * -(1 + 0.3 * Math.sin(2.0 * drive))
                * (1 + 0.3 * Math.sin(2.0 * channel))
                * (1 + 0.01 * frame);
    }

    static byte[] device(String kind) {
        return switch (kind) {
            case "goe", "half" -> goe("", kind.equals("half"));
            case "old-draeger" -> goe("---Draeger EIT-Software---\r\nFramerate [Hz]: 20\r\n\r\n\r\n", false);
            case "sheffield" -> sheffield();
            case "swisstom" -> swisstom();
            default -> draeger(Integer.parseInt(kind));
        };
    }

    private static double rotatingMagnitude(int reading, int frame) {
        return -truth(16, 1, reading / 13, (reading / 13 + 2 + reading % 13) % 16, frame);
    }

    private static byte[] goe(String header, boolean half) {
        ByteBuffer out = buffer(header.length() + FRAMES * 1024).put(ascii(header));
        for (int frame = 0; frame < FRAMES; frame++) {
            for (int i = 0; i < 208; i++) {
                out.putFloat(half && i / 13 + 2 + i % 13 >= 16 ? 0 : (float) rotatingMagnitude(i, frame));
            }
            for (int i = 0; i < 48; i++) {
                out.putFloat(i < 16 ? 0.93f : i < 32 ? 0.3f : -0.01f);
            }
        }
        return out.array();
    }

    private static byte[] sheffield() {
        int[] factors = {849, 213, 87, 45, 28, 21, 19};
        ByteBuffer out = buffer(FRAMES * 416);
        for (int frame = 0; frame < FRAMES; frame++) {
            for (int drive = 0; drive < 14; drive++) {
                for (int channel = drive + 2; channel < (drive == 0 ? 15 : 16); channel++) {
                    int apart = Math.min(channel - drive, 16 - channel + drive);
                    out.putFloat((float) (-truth(16, 1, drive, channel, frame) / factors[apart - 2]));
                }
            }
        }
        return out.array();
    }

    private static byte[] draeger(int version) {
        int length = version == 51 ? 5495 : 5200;
        ByteBuffer out =
                buffer(100 + FRAMES * length).putInt(version).putInt(100).putInt(0);
        out.put(ascii("---Draeger EIT-Software---\r\nFramerate [Hz]: 20\r\n"));
        for (int frame = 0; frame < FRAMES; frame++) {
            for (int i = 0; i < 208; i++) {
                int at = 100 + frame * length + 16 + 8 * i;
                out.putDouble(at, (rotatingMagnitude(i, frame) + 0.00019607 * i) / 0.00098242);
                out.putDouble(at + 8 * 322, i);
            }
        }
        return out.array();
    }

    /** With a wrong count of frames, and an event before each. The readings are a thousandth of the truth. */
    private static byte[] swisstom() {
        ByteBuffer out = buffer(2600 + FRAMES * (16 + 5 + 16 + 8520)).putInt(4).putInt(2600);
        out.putInt(24, 99)
                .putFloat(2428, 20)
                .putShort(2444, (short) 4)
                .putShort(2448, (short) 32)
                .position(2600);
        for (int frame = 0; frame < FRAMES; frame++) {
            out.putLong(frame).putInt(1).putInt(5).put(ascii("event"));
            out.putLong(frame).putInt(0).putInt(8520).put(new byte[328]);
            for (int i = 0; i < 1024; i++) {
                double counts = isDriven(32, 5, i / 32, i % 32)
                        ? 7
                        : -1e-3 * truth(32, 5, i / 32, i % 32, frame) * 1048576 * 360000 / 2.048;
                out.putInt((int) counts).putInt((int) (counts / 10));
            }
        }
        return out.array();
    }

    private static boolean isDriven(int electrodes, int span, int drive, int channel) {
        int ahead = Math.floorMod(channel - drive, electrodes);
        return ahead == 0 || ahead == span || ahead == electrodes - span;
    }

    /** Frames of one of the usual widths, with the devices' sign. */
    static double[][] matrix(int width, int span, boolean rotating) {
        int electrodes = width <= 256 ? 16 : 32;
        double[][] frames = new double[FRAMES][width];
        int next = 0;
        for (int i = 0; i < electrodes * electrodes; i++) {
            int drive = i / electrodes;
            int channel = (i + (rotating ? drive : 0)) % electrodes;
            boolean driven = isDriven(electrodes, span, drive, channel);
            boolean beside =
                    isDriven(electrodes, span, drive, channel + 1) || isDriven(electrodes, span, drive, channel - 1);
            if (width == electrodes * electrodes || !(driven || (beside && width == 736))) {
                for (int frame = 0; frame < FRAMES; frame++) {
                    frames[frame][next] = driven ? 0 : -truth(electrodes, span, drive, channel, frame);
                }
                next++;
            }
        }
        return frames;
    }

    static double[][] transposed(double[][] rows) {
        return IntStream.range(0, rows[0].length)
                .mapToObj(i -> Arrays.stream(rows).mapToDouble(row -> row[i]).toArray())
                .toArray(double[][]::new);
    }

    static String table(double[][] rows, String label, String separator) {
        return Arrays.stream(rows)
                .map(row -> Arrays.stream(row)
                        .mapToObj(Double::toString)
                        .collect(Collectors.joining(separator, label, "\n")))
                .collect(Collectors.joining());
    }

    /** A MAT-file of version 5, from each variable's columns. Names have at most 8 letters. */
    static byte[] matlab(Map<String, double[][]> variables) {
        ByteBuffer out = buffer(1 << 16).put(ascii(String.format(Locale.ROOT, "%-124s\0\1IM", "MATLAB 5.0 MAT-file")));
        variables.forEach((name, columns) -> {
            int bytes = 8 * columns.length * columns[0].length;
            for (int word : new int[] {14, 56 + bytes, 6, 8, 6, 0, 5, 8, columns[0].length, columns.length, 1}) {
                out.putInt(word);
            }
            out.putInt(name.length())
                    .put(Arrays.copyOf(ascii(name), 8))
                    .putInt(9)
                    .putInt(bytes);
            Arrays.stream(columns).flatMapToDouble(Arrays::stream).forEach(out::putDouble);
        });
        return Arrays.copyOf(out.array(), out.position());
    }

    static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    private static ByteBuffer buffer(int bytes) {
        return ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Opens the bytes as a file that was carried to a cluster, under a name that misleads. */
    static ComplexRecording open(byte[] bytes) {
        return Inputs.carried(Map.of("misnamed.mat", bytes))
                .serve(() -> RecordingFiles.openWithAllParts(
                        Path.of("misnamed.mat"), Settings.empty().get("variable")));
    }

    static List<double[]> frames(ComplexRecording recording) {
        List<double[]> frames = new ArrayList<>();
        recording.forEachWithAllParts(frame -> frames.add(frame.clone()));
        assertThat(frames).hasSize(recording.frames());
        return frames;
    }

    static byte[] converted(ComplexRecording recording) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ReadingsTable.write(recording, out);
        return out.toByteArray();
    }

    static void assertHoldsTheTruth(BeltRecording recording, int frames, int span, double unit) {
        int[] frame = {0};
        recording.forEach(values -> {
            double[] expected = recording.readings().stream()
                    .mapToDouble(r -> unit * truth(recording.electrodes(), span, r.source(), r.plus(), frame[0]))
                    .toArray();
            assertThat(values).containsExactly(expected, within(1e-6 * unit));
            frame[0]++;
        });
        assertThat(List.of(frame[0], recording.frames())).containsOnly(frames);
        assertThat(recording.readings())
                .allMatch(r -> r.sink() == (r.source() + span) % recording.electrodes()
                        && r.minus() == (r.plus() + span) % recording.electrodes());
    }
}
