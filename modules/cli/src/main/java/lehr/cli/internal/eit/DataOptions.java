package lehr.cli.internal.eit;

import java.nio.file.Path;
import java.util.List;
import lehr.files.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that name the measured data. */
final class DataOptions {
    @Option(
            names = "--voltages",
            paramLabel = "FILE",
            description = "The readings: a table, or a MATLAB file, which may hold the currents too.")
    @Nullable
    Path voltages;

    @Option(
            names = "--frames",
            paramLabel = "FIRST[,LAST]",
            split = ",",
            description = "The frames to use (default: all).")
    @Nullable
    List<Long> frames;

    Settings applyTo(Settings settings) {
        return settings.override("data.voltages", "--voltages", voltages).override("data.frames", "--frames", frames);
    }
}
