package lehr.eit;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import lehr.eit.chest.internal.recording.Quadrupole;
import lehr.eit.format.internal.devices.ComplexRecording;
import lehr.eit.format.internal.devices.ReadingsTable;
import lehr.eit.format.internal.devices.RecordingFiles;
import lehr.files.Setting;
import lehr.files.Settings;

/**
 * The entry point for a belt's recording: a device's own file, a MATLAB matrix or a table, told apart by content. Its
 * frames are streamed. Faulty input throws an {@link lehr.files.InputException}.
 *
 * <pre>{@code
 * DeviceFile.read(Path.of("patient.get")).forEachFrame(frame -> System.out.println(frame[0]));
 * }</pre>
 */
public final class DeviceFile {
    private final ComplexRecording recording;

    private DeviceFile(ComplexRecording recording) {
        this.recording = recording;
    }

    /** The recording in a file. */
    public static DeviceFile read(Path file) {
        return read(file, Settings.empty().get("variable"));
    }

    /** The recording in one variable of a MATLAB file. */
    public static DeviceFile read(Path file, String variable) {
        return read(
                file,
                Settings.empty().override("variable", "variable", variable).get("variable"));
    }

    /** The same, from a setting that need not be given. */
    public static DeviceFile read(Path file, Setting variable) {
        return new DeviceFile(RecordingFiles.openWithAllParts(file, variable));
    }

    /** The device, or the form of the file. */
    public String device() {
        return recording.device();
    }

    /** The electrodes of the ring. */
    public int electrodes() {
        return recording.electrodes();
    }

    /** What each number of a frame is: 1-2:3-4 is U3 - U4 while current enters at 1 and leaves at 2. */
    public List<String> readings() {
        return recording.readings().stream().map(Quadrupole::heading).toList();
    }

    /** Whether the readings have imaginary parts too. */
    public boolean isComplex() {
        return recording.isComplex();
    }

    /** The whole frames. */
    public int frames() {
        return recording.frames();
    }

    /** Frames a second, if the file says. */
    public OptionalDouble frameRate() {
        return recording.frameRate();
    }

    /** What the user must know, such as that the file ends in part of a frame. */
    public List<String> warnings() {
        return recording.warnings();
    }

    /** Gives each frame's real parts in turn, in one array that is reused. NaN is a missing reading. */
    public void forEachFrame(Consumer<double[]> frame) {
        recording.forEach(frame);
    }

    /** Writes the table readings.csv, with any imaginary parts. The stream stays open. */
    public void writeReadings(OutputStream out) throws IOException {
        ReadingsTable.write(recording, out);
    }
}
