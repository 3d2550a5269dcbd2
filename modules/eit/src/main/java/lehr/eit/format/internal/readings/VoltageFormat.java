package lehr.eit.format.internal.readings;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import lehr.eit.forward.Protocol;
import lehr.files.Setting;

/** One kind of file that holds frames of readings. */
public interface VoltageFormat {
    /**
     * Every format, in the order to try them.
     *
     * @param variable the setting that may name a variable within the file
     * @param usual the variables to look for if it does not
     */
    static List<VoltageFormat> all(DataFiles files, Setting variable, String... usual) {
        return List.of(
                new MatlabVoltages(files, variable, List.of(usual)),
                new DeviceVoltages(files),
                new TextVoltages(files));
    }

    /** Whether a file is of this kind. */
    boolean recognises(Path file);

    /** Each frame's readings in volts, in the protocol's order. NaN is a missing one. */
    List<double[]> frames(Path file, Protocol protocol);

    /** Multiplies every reading in place, and returns the frames. */
    static List<double[]> scale(List<double[]> frames, double factor) {
        frames.forEach(frame -> Arrays.setAll(frame, i -> factor * frame[i]));
        return frames;
    }
}
