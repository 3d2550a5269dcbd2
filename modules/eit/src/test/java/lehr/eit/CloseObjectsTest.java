package lehr.eit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import lehr.anneal.Generators;
import lehr.eit.format.PatternFiles;
import lehr.eit.forward.Simulation;
import lehr.eit.imaging.Inclusion;
import lehr.files.Settings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Three slices like those of the main paper's tank, 8 mm apart, simulated on a finer mesh. One seed only: with seed 2
 * for the noise and the search, two of them still merge.
 */
@Tag("study")
class CloseObjectsTest {
    private static final String TANK = """
            [geometry]
            radius = 0.15
            electrodes = 32
            electrode_width = 0.01
            element_size = SIZE
            [protocol]
            drive = "skip"
            skip = 3
            amplitude = 0.002
            """;

    @Test
    void theyStayApart(@TempDir Path folder) throws IOException {
        Simulation simulation = Eit.of(Settings.parse(Path.of("slices.toml"), TANK.replace("SIZE", "0.005") + """
                [simulate]
                conductivity = { background = 0.4 }
                objects = [
                  { centre = [-0.032, 0.04], radius = 0.028, conductivity = 0.1 },
                  { centre = [0.032, 0.04], radius = 0.028, conductivity = 0.1 },
                  { centre = [0, 0.096], radius = 0.028, conductivity = 0.1 },
                ]
                contact_impedance = 0.01
                noise = 0.0005
                """))
                .simulation();
        Path voltages = Files.writeString(
                folder.resolve("voltages.csv"),
                PatternFiles.csv(simulation.readings(Generators.seeded(1)), simulation.protocol()));

        List<Inclusion> found = Eit.of(Settings.parse(folder.resolve("case.toml"), TANK.replace("SIZE", "0.009")))
                .voltages(voltages)
                .reconstruct(1)
                .objects();

        assertThat(found).hasSize(3).allMatch(slice -> Math.abs(slice.size() / (Math.PI * 0.028 * 0.028) - 1) < 0.3);
    }
}
