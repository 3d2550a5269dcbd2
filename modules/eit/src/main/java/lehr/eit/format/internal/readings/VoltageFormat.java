package lehr.eit.format.internal.readings;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import lehr.eit.forward.Protocol;
import lehr.files.Setting;

/** One kind of file that holds frames of readings. */
public interface VoltageFormat {
    /**
     * A file's frames, by the first format that knows it.
     *
     * @param variable the setting that may name a variable within the file
     * @param usual the variables to look for if it does not
     */
    static List<double[]> read(Path file, Protocol protocol, DataFiles files, Setting variable, String... usual) {
        return Stream.<VoltageFormat>of(
                        new MatlabVoltages(files, variable, List.of(usual)),
                        new DeviceVoltages(files),
                        new TextVoltages(files))
                .map(format -> format.frames(file, protocol))
                .flatMap(Optional::stream)
                .findFirst()
                .orElseThrow();
    }

    /**
     * Each frame's readings in volts, in the protocol's order, if the file is of this kind. NaN is a missing one.
     */
    Optional<List<double[]>> frames(Path file, Protocol protocol);

    /** Multiplies every reading in place, and returns the frames. */
    static List<double[]> scale(List<double[]> frames, double factor) {
        frames.forEach(frame -> Arrays.setAll(frame, i -> factor * frame[i]));
        return frames;
    }
}
