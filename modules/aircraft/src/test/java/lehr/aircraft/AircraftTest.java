package lehr.aircraft;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import lehr.aircraft.search.Optimum;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Java entry point. */
class AircraftTest {
    @Test
    void theBudgetAndTheListenerReachTheSearch() {
        List<Double> shares = new ArrayList<>();
        Optimum optimum = Aircraft.read(Examples.FOLDER.resolve("aerodesign.toml"))
                .prepare()
                .evaluations(200)
                .onProgress((share, score) -> shares.add(share))
                .optimize(1);

        assertThat(optimum.evaluations()).isBetween(100L, 200L);
        assertThat(shares).isNotEmpty().isSorted();
    }

    /** Thin-airfoil theory's lift slope of 2 pi, which an aspect ratio of 1,000 lowers by well under 1%. */
    @Test
    void aVeryLongWingLiftsAsAThinAirfoil(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("long.avl"),
                "Long\n0\n0 0 0\n1000 1 1000\n0.25 0 0\nSURFACE\nWing\n2 1 20 1\n"
                        + "SECTION\n0 -500 0 1 0\nSECTION\n0 500 0 1 0\n");
        AvlGeometry wing = Aircraft.readAvl(file);

        for (double degrees : new double[] {1, -2}) {
            assertThat(wing.analyze(degrees).coefficients().get("CL"))
                    .isCloseTo(2 * Math.PI * Math.toRadians(degrees), withinPercentage(1));
        }
    }
}
