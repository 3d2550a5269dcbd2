package lehr.eit.chest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import lehr.eit.chest.internal.breathing.Monitor;
import lehr.eit.chest.internal.breathing.Monitoring;
import lehr.eit.format.internal.settings.ChestSettings;
import lehr.eit.imaging.internal.greit.Training;
import lehr.eit.math.internal.algebra.Vectors;
import lehr.files.Settings;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/**
 * Estimates the noise figure of the GREIT v1.0 matrix, by this project's definition, from its images of published
 * recordings. A plain GREIT whose density and blur were fitted to those images is most like them at that figure.
 */
@Tag("study")
class GreitNoiseTest {
    private static final Path DATA = Path.of(System.getProperty("lehr.root")).resolve("../shared/data/chest");

    @Test
    void theSharpTrainingIsNoNoisierThanThePublishedMatrix() throws IOException {
        assumeTrue(Files.exists(DATA), "needs " + DATA);
        Monitor baby = new ChestSettings(Settings.read(null, Map.of("chest.shape", "circle"))
                        .override(
                                "chest.recordings",
                                "file",
                                List.of(DATA.resolve("goe-mf2/P04P-1016.get").toString())))
                .monitors()
                .get(0);
        double[] expected = Arrays.stream(Files.readString(DATA.resolve("expected/P04P-1016-tidal.csv"))
                        .strip()
                        .split("[,\\s]+"))
                .mapToDouble(cell -> cell.equals("nan") ? Double.NaN : Double.parseDouble(cell))
                .toArray();
        double[] figures = {0.5, 0.8, 1.0, 1.25, 1.6, 2.2};
        double[] likeness = Arrays.stream(figures)
                .map(figure -> {
                    Training plain = new Training(figure, 5, 0, 0.195, false, 0, 0, 0);
                    Monitoring found = Monitor.run(
                                    List.of(new Monitor(
                                            "",
                                            baby.recording(),
                                            baby.geometry(),
                                            13,
                                            false,
                                            plain,
                                            0,
                                            baby.lastReference(),
                                            List.of())),
                                    share -> {})
                            .get(0);
                    double[] image = found.grid.square(found.tidal);
                    return Arrays.stream(Vectors.product(image, expected))
                                    .filter(Double::isFinite)
                                    .average()
                                    .orElseThrow()
                            / Vectors.rms(Vectors.plus(image, 0, expected))
                            / Vectors.rms(Vectors.plus(expected, 0, image));
                })
                .toArray();
        System.out.println("noise figures " + Arrays.toString(figures) + ", correlations " + Arrays.toString(likeness));
        assertThat(likeness[Vectors.greatest(likeness)]).isGreaterThan(0.99);
        assertThat(figures[Vectors.greatest(likeness)]).isGreaterThanOrEqualTo(Training.SHARP.noiseFigure());
    }
}
