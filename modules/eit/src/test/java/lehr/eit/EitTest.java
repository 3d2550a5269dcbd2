package lehr.eit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import lehr.anneal.Generators;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.eit.format.EitCase;
import lehr.eit.format.PatternFiles;
import lehr.eit.forward.Simulation;
import lehr.eit.imaging.Imaging;
import lehr.eit.imaging.Method;
import lehr.eit.imaging.Prior;
import lehr.eit.imaging.Recipe;
import lehr.eit.inverse.Recording;
import lehr.files.InputException;
import lehr.files.Settings;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The Java entry point, on a simulated tank with one resistive disc whose place is known. */
class EitTest {
    private static final String TANK = """
            [geometry]
            shape = "disk"
            radius = 0.1
            electrodes = 16
            electrode_width = 0.01
            element_size = 0.015
            [protocol]
            drive = "adjacent"
            amplitude = 0.001
            """;

    @TempDir
    static Path folder;

    private static Path caseFile;
    private static Path empty;

    @BeforeAll
    static void simulate() throws IOException {
        Simulation simulation =
                Eit.of(Settings.parse(Path.of("phantom.toml"), TANK + """
                [simulate]
                conductivity = { background = 0.4 }
                objects = [{ centre = [0.04, 0.02], radius = 0.025, conductivity = 0.04 }]
                contact_impedance = 0.001
                noise = 0.001
                """)).simulation();
        Files.writeString(
                folder.resolve("voltages.csv"),
                PatternFiles.csv(simulation.readings(Generators.seeded(1)), simulation.protocol()));
        Simulation water = Eit.of(Settings.parse(
                        Path.of("water.toml"),
                        TANK + "[simulate]\nconductivity = { background = 0.4 }\ncontact_impedance = 0.001\n"))
                .simulation();
        empty = Files.writeString(
                folder.resolve("empty.csv"), PatternFiles.csv(water.readings(Generators.seeded(1)), water.protocol()));
        caseFile = Files.writeString(folder.resolve("case.toml"), TANK + "[data]\nvoltages = 'voltages.csv'\n");
    }

    @ParameterizedTest
    @CsvSource({"anneal, 100", "gauss-newton, 10", "linear, 1", "interval, 20000"})
    void everyMethodFindsTheDisc(String method, long budget) {
        List<Double> shares = new ArrayList<>();
        EitImage image = Eit.read(caseFile)
                .method(method)
                .evaluations(budget)
                .onProgress((share, cost) -> shares.add(share))
                .reconstruct(1);

        double[] conductivity = image.conductivity();
        int lowest = IntStream.range(0, conductivity.length)
                .boxed()
                .min(Comparator.comparingDouble(node -> conductivity[node]))
                .orElseThrow();
        assertThat(Math.hypot(
                        image.mesh().coordinate(lowest, 0) - 0.04, image.mesh().coordinate(lowest, 1) - 0.02))
                .isLessThan(0.03);
        assertThat(image.method()).isEqualTo(method);
        assertThat(image.first().evaluations()).isBetween(1L, budget);
        assertThat(image.first().relativeMisfit()).isBetween(0.0, 0.15);
        assertThat(image.warnings()).isEmpty();
        assertThat(shares).isSorted().hasSizeGreaterThanOrEqualTo(budget == 1 ? 0 : 1);
    }

    @Test
    void greitFindsTheDiscAgainstAReference() {
        EitImage image = Eit.read(caseFile).method("greit").reference(empty).reconstruct(1);

        assertThat(image.objects()).singleElement().satisfies(disc -> {
            assertThat(disc.conductive()).isFalse();
            assertThat(Math.hypot(disc.centre().get(0) - 0.04, disc.centre().get(1) - 0.02))
                    .isLessThan(0.01);
        });
        assertThatThrownBy(() -> Eit.read(caseFile).method("greit").prepare()).hasMessageContaining("--reference");
    }

    @Test
    void thePriorChoosesTheMethodAndTheFilesAreWritten() {
        EitImage image = Eit.read(caseFile).prepare().prior(Prior.SMOOTH).reconstruct(1);
        image.write(folder.resolve("out"));

        assertThat(image.method()).isEqualTo("gauss-newton");
        assertThat(image.objects()).singleElement().matches(object -> !object.conductive());
        assertThat(folder.resolve("out/nodes.csv"))
                .content()
                .hasLineCount(image.mesh().nodeCount() + 1);
    }

    @Test
    void theEarlierClassesGiveTheSameImage() {
        Recording recording = new EitCase(Settings.read(caseFile)).recording();
        Imaging.Images images = new Imaging(recording, Optional.empty())
                .all(Recipe.of(Method.LINEAR, Prior.SMOOTH), 1, 1, (share, cost) -> {}, Checkpoint.none());

        assertThat(images.first().image().conductivity())
                .containsExactly(
                        Eit.read(caseFile).method("linear").reconstruct(1).conductivity());
    }

    @Test
    void faultyInputIsFoundBeforeTheRun() {
        assertThatThrownBy(() -> Eit.read(caseFile).method("lineal").prepare())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("linear");
        assertThatThrownBy(() -> Eit.read(caseFile)
                        .prepare()
                        .voltages(folder.resolve("none.csv"))
                        .prepare())
                .isInstanceOf(InputException.class)
                .hasMessageContaining("none.csv");
    }
}
