package lehr.report.internal.eit;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import lehr.eit.DeviceFile;
import lehr.files.Numbers;
import lehr.report.internal.RunFiles;
import lehr.report.internal.RunInfo;

/** The files that go with a converted recording. */
public final class ConversionReport {
    /** The table, which may be too large for memory and so is not among {@link #files}. */
    public static final String READINGS = "readings.csv";

    /** The names of the run's files, result.json aside. */
    public static final List<String> NAMES = List.of(READINGS, RunFiles.REPORT);

    private ConversionReport() {}

    /** Each file's content by its name, in the order to write them. */
    public static Map<String, byte[]> files(RunInfo run, DeviceFile recording) {
        RunFiles files = new RunFiles(run)
                .key("device", recording.device())
                .key("electrodes", recording.electrodes())
                .key("frames", recording.frames())
                .key("frameRate", recording.frameRate().orElse(Double.NaN));
        files.warn(recording.warnings());
        files.page
                .keyFigures(
                        "Device",
                        recording.device(),
                        "Electrodes",
                        Integer.toString(recording.electrodes()),
                        "Frames",
                        Integer.toString(recording.frames()),
                        "Frame rate",
                        frameRate(recording))
                .section(
                        "Readings",
                        READINGS + " has a row a frame, of "
                                + recording.readings().size()
                                + (recording.isComplex() ? " complex" : "")
                                + " readings. A heading such as 1-2:3-4 names U3 - U4 while current enters at 1 and"
                                + " leaves at 2.");
        return files.finish();
    }

    /** The line for the console. */
    public static String summary(DeviceFile recording) {
        return recording.device() + ": " + recording.electrodes() + " electrodes, " + recording.frames() + " frames of "
                + recording.readings().size() + " readings, frame rate " + frameRate(recording);
    }

    private static String frameRate(DeviceFile recording) {
        OptionalDouble rate = recording.frameRate();
        return rate.isPresent() ? Numbers.brief(rate.getAsDouble()) + " Hz" : "not stated";
    }
}
