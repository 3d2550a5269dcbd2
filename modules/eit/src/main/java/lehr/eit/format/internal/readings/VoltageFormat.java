package lehr.eit.format.internal.readings;

import java.nio.file.Path;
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
    static Voltages read(Path file, Protocol protocol, DataFiles files, Setting variable, String... usual) {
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
    Optional<Voltages> frames(Path file, Protocol protocol);
}
