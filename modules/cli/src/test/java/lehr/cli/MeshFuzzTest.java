package lehr.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lehr.eit.format.EitCase;
import lehr.eit.format.GmshReader;
import lehr.files.Settings;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Gmsh files and MATLAB files, in each of their formats. */
class MeshFuzzTest {
    private static final Path SAMPLES = Lehr.ROOT.resolve("modules/eit/src/test/resources");
    /** With an electrode on each side. */
    private static final String SQUARE = "$Nodes/4/1 0 0 0/2 1 0 0/3 1 1 0/4 0 1 0/$EndNodes/$Elements/5/"
            + "1 1 1 1 1 2/2 1 1 2 2 3/3 1 1 3 3 4/4 1 1 4 4 1/5 3 1 1 1 2 3 4/$EndElements/";

    @TempDir
    Path folder;

    private Path copy(String kind, String name) throws IOException {
        return Files.copy(SAMPLES.resolve(kind).resolve(name), folder.resolve(name));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"triangles-1", "quadrangles-22", "quadrangles-22-binary", "quadrangles-41", "prisms-41-binary"})
    void meshes(String name) throws IOException {
        Fuzzer.file(copy("gmsh", name + ".msh"), 150, GmshReader::read);
    }

    @ParameterizedTest
    @ValueSource(strings = {"v5.mat", "v7.mat", "v73.mat"})
    void matlabFiles(String name) throws IOException {
        Files.writeString(folder.resolve("square.msh"), SQUARE.replace('/', '\n'));
        String text = "mesh.file = 'square.msh'\ndata.voltages = '" + name + "'\n";
        Fuzzer.file(
                copy("matlab", name),
                150,
                file -> new EitCase(Settings.parse(file.resolveSibling("case.toml"), text)).recording());
    }
}
