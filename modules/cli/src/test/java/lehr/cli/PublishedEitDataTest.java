package lehr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.eit.format.GmshReader;
import lehr.eit.format.PatternFiles;
import lehr.eit.forward.Body;
import lehr.eit.forward.ContactModel;
import lehr.eit.forward.ForwardModel;
import lehr.eit.forward.PatternTable;
import lehr.eit.forward.Protocol;
import lehr.eit.mesh.Mesh;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Lehr against other people's figures: Duran et al.'s tank, and potentials computed by EIDORS. */
class PublishedEitDataTest {
    @TempDir
    Path folder;

    private Lehr reconstruct(String frame, String flags) {
        Path tank = Lehr.shared("usp-tank");
        return Lehr.run(
                        folder,
                        "eit reconstruct --force " + flags,
                        Lehr.ROOT.resolve("examples/eit/duran2021.toml"),
                        "--mesh",
                        tank.resolve("circular_A_2D.msh"),
                        "--currents",
                        tank.resolve("cuba_190ma_cp.txt"),
                        "--voltages",
                        tank.resolve(frame + ".ampl_calibrado.txt"))
                .succeeded();
    }

    /** The costs are the paper's Table 5. The slices' places are read from the authors' images. */
    @ParameterizedTest
    @CsvSource({"lin01a,28.02,-0.105,0.03,0,0.035,0.105,0.03", "tri02b,19.71,-0.075,0.03,0.075,0.03,0,0.12"})
    @Tag("study")
    void fiveSeedsReachThePapersCostAndShowTheSlices(
            String frame, double paper, double x1, double y1, double x2, double y2, double x3, double y3)
            throws IOException {
        for (int seed = 1; seed <= 5; seed++) {
            Lehr run = reconstruct(frame, "--seed " + seed);
            JsonNode result = run.result();
            double[] contacts = IntStream.range(0, 32)
                    .mapToDouble(i -> result.get("contactImpedance").get(i).asDouble())
                    .toArray();
            double[] nodal = Arrays.stream(run.csv("nodes.csv", 1))
                    .mapToDouble(node -> node[4])
                    .toArray();
            assertThat(result.get("cost").asDouble())
                    .isLessThanOrEqualTo(paper)
                    .isCloseTo(papersCost(frame, nodal, contacts), within(1e-8));
            assertSlices(run.csv("nodes.csv", 1), new double[][] {{x1, y1}, {x2, y2}, {x3, y3}});
        }
    }

    /** Each slice is at least 15% less conductive than the saline, which the faint middle one only just is. */
    private static void assertSlices(double[][] nodes, double[][] slices) {
        List<double[]> resistive =
                Arrays.stream(nodes).filter(node -> node[4] < 0.85 * 0.3815).toList();
        for (double[] slice : slices) {
            assertThat(resistive).anyMatch(node -> Math.hypot(node[1] - slice[0], node[2] - slice[1]) < 0.02);
        }
        assertThat(resistive)
                .as("nothing strong far from the slices")
                .filteredOn(node -> node[4] < 0.75 * 0.3815)
                .allMatch(node -> Arrays.stream(slices)
                        .anyMatch(slice -> Math.hypot(node[1] - slice[0], node[2] - slice[1]) < 0.075));
    }

    @Test
    @Tag("study")
    void theFullSolverStaysWithinThePapersThirtyFiveIterations() throws IOException {
        assertThat(reconstruct("lin01a", "--solver full --evaluations 7000")
                        .result()
                        .get("cgIterationsMax")
                        .asInt())
                .isBetween(1, 35);
    }

    /** The paper's cost, written out from its definition. */
    private static double papersCost(String frame, double[] nodal, double[] contacts) {
        Path tank = Lehr.shared("usp-tank");
        Mesh mesh = GmshReader.read(tank.resolve("circular_A_2D.msh"));
        PatternTable currents = PatternFiles.currents(tank.resolve("cuba_190ma_cp.txt"), 32);
        PatternTable measured = new PatternTable(
                32,
                PatternFiles.voltages(tank.resolve(frame + ".ampl_calibrado.txt"), Protocol.singleEnded(currents))
                        .get(0));
        double[] means = new double[mesh.elementCount()];
        double integral = 0;
        for (int element = 0; element < means.length; element++) {
            int[] n = mesh.element(element);
            double[] x = Arrays.stream(n)
                    .mapToDouble(node -> mesh.coordinate(node, 0) - mesh.coordinate(n[0], 0))
                    .toArray();
            double[] y = Arrays.stream(n)
                    .mapToDouble(node -> mesh.coordinate(node, 1) - mesh.coordinate(n[0], 1))
                    .toArray();
            double[] s = Arrays.stream(n)
                    .mapToDouble(node -> nodal[node] - nodal[n[0]])
                    .toArray();
            integral += (Math.pow(s[1] * y[2] - s[2] * y[1], 2) + Math.pow(s[1] * x[2] - s[2] * x[1], 2))
                    / Math.abs(2 * (x[1] * y[2] - x[2] * y[1]));
            means[element] = nodal[n[0]] + (s[1] + s[2]) / 3;
        }
        PatternTable modelled =
                new ForwardModel(new Body(mesh, 0.02, ContactModel.LUMPED)).potentials(means, contacts, currents);
        double squares = 0;
        for (int p = 0; p < 32; p++) {
            for (int e = 0; e < 32; e++) {
                squares += Math.pow(
                        (modelled.get(p, e) - modelled.get(p, 31) - measured.get(p, e) + measured.get(p, 31))
                                / currents.get(0, 0),
                        2);
            }
        }
        return Math.sqrt(squares) + 30 * 0.02 * integral;
    }

    @ParameterizedTest
    @CsvSource({"disk2d,0.05,false", "disk2d,0.05,true", "cylinder3d,2,false", "cylinder3d,2,true"})
    void potentialsMatchEidors(String body, double inclusion, boolean varied) throws IOException {
        matchesEidors(Lehr.shared("forward-oracle").resolve(body + ".msh"), body, inclusion, varied, "m");
    }

    /** Gmsh also scales the mesh to millimetres, and opens what Lehr writes. */
    @ParameterizedTest
    @CsvSource({"msh22,true", "msh41,false", "msh41,true"})
    void soDoTheyFromEveryFormatThatGmshWrites(String format, boolean binary) throws Exception {
        for (String body : List.of("disk2d", "cylinder3d")) {
            Path converted = folder.resolve("converted.msh");
            gmsh(
                    Lehr.shared("forward-oracle").resolve(body + ".msh").toString(),
                    "-save",
                    "-format",
                    format,
                    "-setnumber",
                    "Mesh.Binary",
                    binary ? "1" : "0",
                    "-setnumber",
                    "Mesh.ScalingFactor",
                    "1000",
                    "-o",
                    converted.toString());
            assertThat(new String(Files.readAllBytes(converted), StandardCharsets.ISO_8859_1))
                    .startsWith("$MeshFormat\n" + format.charAt(3) + "." + format.charAt(4) + (binary ? " 1" : " 0"));
            matchesEidors(converted, body, body.equals("disk2d") ? 0.05 : 2, false, "mm");
            matchesEidors(converted, body, body.equals("disk2d") ? 0.05 : 2, true, "mm");
        }
    }

    @Test
    void gmshOpensAnImage() throws Exception {
        Lehr.run(folder, "eit reconstruct --evaluations 50 --frames 1,2", Lehr.ROOT.resolve("examples/eit/thorax.toml"))
                .succeeded();
        Path script = Files.writeString(
                folder.resolve("open.geo"), "Merge \"conductivity.msh\";\nPrintf(\"steps %g\", View[0].NbTimeStep);\n");
        assertThat(gmsh(script.toString(), "-parse_and_exit"))
                .contains("steps 2")
                .doesNotContain("Error");
    }

    private static String gmsh(String... arguments) throws Exception {
        Process process = new ProcessBuilder(
                        Stream.concat(Stream.of(Lehr.onPath("gmsh").toString()), Arrays.stream(arguments))
                                .toList())
                .redirectErrorStream(true)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return output;
    }

    private void matchesEidors(Path mesh, String body, double inclusion, boolean varied, String unit)
            throws IOException {
        Path oracle = Lehr.shared("forward-oracle");
        String contacts = varied
                ? IntStream.rangeClosed(1, 16).mapToObj(k -> "" + 0.005 * k).collect(Collectors.joining(","))
                : "0.01";
        Lehr run = Lehr.run(
                        folder,
                        "eit simulate --force --mesh-unit " + unit + " --conductivity background=0.5,inclusion="
                                + inclusion + " --contact-impedance " + contacts,
                        "--mesh",
                        mesh,
                        "--currents",
                        oracle.resolve("patterns.csv"))
                .succeeded();
        Path expectedFile = oracle.resolve(body + "-potentials" + (varied ? "-varied-z" : "") + ".csv");
        double[][] expected = Lehr.numbers(expectedFile, 1);
        double[][] computed = run.csv("voltages.csv", 1);
        assertThat(folder.resolve("voltages.csv"))
                .content()
                .startsWith(Files.readAllLines(expectedFile).get(0));
        assertThat(computed).hasSameDimensionsAs(expected);
        for (int pattern = 0; pattern < expected.length; pattern++) {
            double largest = Arrays.stream(expected[pattern])
                    .skip(1)
                    .map(Math::abs)
                    .max()
                    .orElseThrow();
            assertThat(computed[pattern]).containsExactly(expected[pattern], within(1e-9 * largest));
        }
    }
}
