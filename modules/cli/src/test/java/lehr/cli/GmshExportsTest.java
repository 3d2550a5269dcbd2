package lehr.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import lehr.eit.format.GmshReader;
import lehr.eit.format.GmshWriter;
import lehr.eit.mesh.Mesh;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Gmsh meshes a bar of two materials in many ways. Linear elements give its resistance by Ohm's law exactly. */
class GmshExportsTest {
    private static final Path BAR = Lehr.ROOT.resolve("modules/eit/src/test/resources/gmsh/bar.geo");
    /** Two unit lengths of 0.5 and 4 S/m, and two contacts of 0.01 ohm m^2, over a unit area. */
    private static final double OHMS = 1 / 0.5 + 1 / 4.0 + 2 * 0.01;

    @TempDir
    Path folder;

    /** NAME=VALUE sets a number. */
    private Path gmsh(String options) throws Exception {
        Path mesh = folder.resolve("bar.msh");
        List<String> words = new ArrayList<>(List.of(Lehr.onPath("gmsh").toString(), BAR.toString(), "-3"));
        words.addAll(List.of(options.replaceAll("(\\S+)=", "-setnumber $1 ").split(" ")));
        words.addAll(List.of("-o", mesh.toString()));
        Process process = new ProcessBuilder(words).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as(output).isZero();
        return mesh;
    }

    private Lehr simulate(Path mesh) throws IOException {
        return Lehr.run(
                folder.resolve("out"),
                "eit simulate --conductivity left=0.5,right=4 --contact-impedance 0.01",
                "--mesh",
                mesh,
                "--currents",
                Files.writeString(folder.resolve("currents.csv"), "1,-1\n"));
    }

    /** The measure of the faces that only one element has. It passes the bar's own if neighbours do not conform. */
    private static double surface(Mesh mesh) {
        Set<List<Integer>> unshared = new HashSet<>();
        for (int element = 0; element < mesh.elementCount(); element++) {
            int[] nodes = mesh.element(element);
            for (int opposite : nodes) {
                List<Integer> face = Arrays.stream(nodes)
                        .filter(node -> node != opposite)
                        .sorted()
                        .boxed()
                        .toList();
                if (!unshared.add(face)) {
                    unshared.remove(face);
                }
            }
        }
        return unshared.stream()
                .mapToDouble(face -> mesh.simplex(
                                face.stream().mapToInt(node -> node).toArray())
                        .measure())
                .sum();
    }

    @ParameterizedTest
    @CsvSource({
        "Shape=0 -order 2 -format msh22, only their corners",
        "Shape=0 -order 3 -format msh41 -bin, only their corners",
        "Shape=0 -save_all -format msh41, ''",
        "Shape=0 Overlap=1 Named=0 -format msh22, boundary group 10 holds other groups",
        "Shape=1 -format msh22, quadrangles were split into triangles",
        "Shape=1 -order 2 Mesh.SecondOrderIncomplete=1 -format msh41, quadrangles were split into triangles",
        "Shape=2 -order 2 -format msh22 -bin, only their corners",
        "Shape=2 Overlap=1 -save_all -format msh41, taken out of \"tank\"",
        "Shape=3 -order 2 -format msh41, prisms were split into tetrahedra",
        "Shape=4 Size=0.3 Overlap=1 -format msh22, hexahedra were split into tetrahedra",
        "Shape=4 -order 2 -format msh41 -bin, hexahedra were split into tetrahedra",
        "Shape=5 -order 2 -format msh41, pyramids were split into tetrahedra"
    })
    void theBarHasItsResistance(String options, String notice) throws Exception {
        Path file = gmsh(options);
        Lehr run = simulate(file).succeeded();
        double[] row = run.csv("voltages.csv", 1)[0];
        assertThat(row[1] - row[2]).isCloseTo(OHMS, within(1e-9));
        assertThat(run.err()).contains(notice);
        assertThat(run.err().contains("notice")).isEqualTo(!notice.isEmpty());
        Mesh mesh = GmshReader.read(file);
        assertThat(surface(mesh)).isCloseTo(mesh.dimension() == 2 ? 6 : 10, within(1e-9));
    }

    @ParameterizedTest
    @CsvSource({"msh22", "msh41"})
    void anEnclosingGroupChangesNothing(String format) throws Exception {
        String plain = GmshWriter.text(GmshReader.read(gmsh("-format " + format)));
        assertThat(GmshWriter.text(GmshReader.read(gmsh("Overlap=1 -format " + format))))
                .isEqualTo(plain);
    }

    @ParameterizedTest
    @CsvSource({
        "-save_all -format msh22, -save_all (Mesh.SaveAll) dropped the groups",
        "Named=0 -save_all -format msh22 -bin, -save_all (Mesh.SaveAll) dropped the groups",
        "Shape=2 -save_all -format msh22, -save_all (Mesh.SaveAll) dropped the groups",
        "Body=0 -format msh22, 'only the elements of physical groups, so add Physical Surface('",
        "Body=0 -format msh41, 'only the elements of physical groups, so add Physical Surface('",
        "Shape=2 Body=0 -format msh22, add Physical Volume(",
        "Shape=4 Body=0 -format msh41, add Physical Volume(",
        "Shape=2 -2 -format msh41, no tetrahedra; mesh with gmsh -3"
    })
    void whatGmshLeftOutIsNamed(String options, String message) throws Exception {
        simulate(gmsh(options)).wasRefusedWith(message);
    }

    /** A dart of area 1, which only one diagonal divides, and then a quadrangle that crosses itself. */
    @Test
    void aQuadrangleIsSplitWithinItself() throws IOException {
        String dart = "$MeshFormat/2.2 0 8/$EndMeshFormat/$Nodes/4/1 0 0 0/2 1 1 0/3 2 0 0/4 1 2 0/$EndNodes/"
                + "$Elements/3/1 1 1 5 1 4/2 1 1 6 3 4/3 3 1 1 1 2 3 4/$EndElements/";
        Path file = folder.resolve("dart.msh");
        Mesh mesh = GmshReader.read(Files.writeString(file, dart.replace('/', '\n')));
        assertThat(mesh.simplex(mesh.element(0)).measure()
                        + mesh.simplex(mesh.element(1)).measure())
                .isEqualTo(1);
        simulate(Files.writeString(file, dart.replace("2 1 1 0", "2 3 2 0").replace('/', '\n')))
                .wasRefusedWith("element 3, one of the quadrangles, is too distorted");
    }
}
