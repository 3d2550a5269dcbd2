package lehr.cli.internal.eit;

import java.nio.file.Path;
import lehr.files.Settings;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags that name a tank and its drive. */
final class TankOptions {
    @Option(names = "--mesh", paramLabel = "FILE", description = "A Gmsh mesh.")
    @Nullable
    Path mesh;

    @Option(
            names = "--mesh-unit",
            paramLabel = "UNIT",
            description = "Its unit of length: m (default), cm, mm, um or in.")
    @Nullable
    String unit;

    @Option(names = "--currents", paramLabel = "FILE", description = "The drive patterns, in amperes.")
    @Nullable
    Path currents;

    @Option(names = "--height", paramLabel = "H", description = "The thickness of a 2D body in metres (default: 1).")
    @Nullable
    Double height;

    Settings applyTo(Settings settings) {
        return settings.override("mesh.file", "--mesh", mesh)
                .override("mesh.unit", "--mesh-unit", unit)
                .override("data.currents", "--currents", currents)
                .override("mesh.height", "--height", height);
    }
}
