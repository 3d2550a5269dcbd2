package lehr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Objects in three dimensions, through the command. */
class SolidImagingTest {
    @TempDir
    Path folder;

    /** The command that images one frame of a ball in a very coarse cylinder. Its files go into the folder. */
    static String smallCylinder(Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("cylinder.toml"), """
                [geometry]
                radius = 0.1
                height = 0.1
                rings = [0.03, 0.07]
                electrodes = 5
                electrode_width = 0.06
                electrode_height = 0.02
                element_size = 0.03
                wall_element_size = 0.03
                edge_element_size = 0.03
                [protocol]
                drive = "skip"
                skip = 2
                amplitude = 0.001
                [simulate]
                conductivity = { background = 0.5 }
                objects = [{ centre = [0.03, 0.02, 0.05], radius = 0.035, conductivity = 0.01 }]
                contact_impedance = 0.002
                noise = 0.0002
                """);
        Lehr.run(folder.resolve("truth"), "eit simulate", file).succeeded();
        return "eit reconstruct --prior materials " + file + " --voltages " + folder.resolve("truth/voltages.csv");
    }

    private static double distance(JsonNode object, double x, double y, double z) {
        JsonNode centre = object.get("centre");
        assertThat(centre).hasSize(3);
        return Math.hypot(
                Math.hypot(centre.get(0).asDouble() - x, centre.get(1).asDouble() - y),
                centre.get(2).asDouble() - z);
    }

    /** The numbers of the VTU file's array whose tag has this attribute. */
    private static double[] array(String vtu, String attribute) {
        int start = vtu.indexOf('>', vtu.indexOf(attribute)) + 1;
        return Arrays.stream(
                        vtu.substring(start, vtu.indexOf('<', start)).trim().split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    /** By the divergence theorem, the triangles give the volume only if they are closed and face outward. */
    @Test
    void theSurfaceInTheVtuFileEnclosesTheListedVolume() throws IOException {
        Lehr run = Lehr.run(folder.resolve("out"), smallCylinder(folder) + " --evaluations 100")
                .succeeded();
        assertThat(run.result().get("objects")).hasSize(1);
        JsonNode ball = run.result().at("/objects/0");
        assertThat(distance(ball, 0.03, 0.02, 0.05)).isLessThan(0.01);
        String vtu = Files.readString(run.folder().resolve("conductivity.vtu"));
        double[] points = array(vtu, "NumberOfComponents");
        double[] corners = array(vtu, "\"connectivity\"");
        double[] offsets = array(vtu, "\"offsets\"");
        double[] objects = array(vtu, "\"object\"");
        double volume = 0;
        for (int cell = 0; cell < objects.length; cell++) {
            for (int i = 0; objects[cell] == 1 && i < 3; i++) {
                int first = (int) offsets[cell] - 3;
                int a = 3 * (int) corners[first + i];
                int b = 3 * (int) corners[first + (i + 1) % 3];
                int c = 3 * (int) corners[first + (i + 2) % 3];
                volume += points[a] * (points[b + 1] * points[c + 2] - points[b + 2] * points[c + 1]) / 6;
            }
        }
        assertThat(volume).isCloseTo(ball.get("volume").asDouble(), withinPercentage(1e-6));
        assertThat(array(vtu, "Name=\"conductivity\""))
                .hasSize(points.length / 3)
                .endsWith(ball.get("conductivity").asDouble());
    }

    /** EIDORS computed these readings, for a ball of radius 0.025 m and 2 S/m. */
    @ParameterizedTest
    @CsvSource({"cylinder3d-potentials.csv", "cylinder3d-potentials-varied-z.csv"})
    @Tag("study")
    void theOraclesBallHasItsCentreAndVolume(String potentials) throws IOException {
        Path oracle = Lehr.shared("forward-oracle");
        JsonNode objects = Lehr.run(
                        folder,
                        "eit reconstruct --prior materials --evaluations 300 --mesh",
                        oracle.resolve("cylinder3d.msh"),
                        "--currents",
                        oracle.resolve("patterns.csv"),
                        "--voltages",
                        oracle.resolve(potentials))
                .succeeded()
                .result()
                .get("objects");
        assertThat(objects).hasSize(1);
        assertThat(distance(objects.get(0), 0.035, 0.02, 0.06)).isLessThan(0.005);
        assertThat(objects.at("/0/volume").asDouble())
                .isCloseTo(4 * Math.PI / 3 * Math.pow(0.025, 3), withinPercentage(25));
        assertThat(objects.at("/0/conductivity").asDouble()).isCloseTo(2, withinPercentage(25));
    }
}
