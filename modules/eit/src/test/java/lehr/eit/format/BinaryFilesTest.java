package lehr.eit.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import lehr.eit.format.internal.matlab.MatFile;
import lehr.eit.forward.Drives;
import lehr.eit.inverse.Recording;
import lehr.eit.mesh.Mesh;
import lehr.eit.mesh.Region;
import lehr.files.Settings;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import us.hebi.matlab.mat.format.Mat5;
import us.hebi.matlab.mat.types.Matrix;
import us.hebi.matlab.mat.types.Sinks;

class BinaryFilesTest {
    private static final String TANK =
            "geometry = {radius = 1, electrodes = 4, electrode_width = 0.5, element_size = 0.5}\n";

    @TempDir
    Path folder;

    /** Two triangles in format 4.1, with gaps in the node numbers: s a count, t a tag, r a real. */
    private static byte[] square(boolean binary, String nodeCount) {
        List<String> parts = List.of(
                "$Entities",
                "s0 s2 s1 s0 t1 r0 r0 r0 r1 r0 r0 s1 t5 s0 t2 r0 r1 r0 r1 r1 r0 s1 t6 s0 t1 r0 r0 r0 r1 r1 r0 s1 t9 s0",
                "$EndEntities",
                "$Nodes",
                "s1 s" + nodeCount + " s10 s70 t2 t1 t0 s4 s10 s30 s70 s50 r0 r0 r0 r1 r0 r0 r1 r1 r0 r0 r1 r0",
                "$EndNodes",
                "$Elements",
                "s3 s4 s1 s4 t1 t1 t1 s1 s1 s10 s30 t1 t2 t1 s1 s2 s50 s70 t2 t1 t2 s2 s3 s10 s30 s70 s4 s10 s50 s70",
                "$EndElements");
        ByteBuffer out = ByteBuffer.allocate(4000);
        for (String part : Stream.concat(
                        Stream.of("$MeshFormat\n4.1 " + (binary ? 1 : 0) + " 8", binary ? "t1" : "$", "$EndMeshFormat"),
                        parts.stream())
                .toList()) {
            if (part.startsWith("$") || !binary) {
                out.put((part.startsWith("$") ? part : part.replaceAll("[str]", ""))
                        .getBytes(StandardCharsets.US_ASCII));
            } else {
                for (String word : part.split(" ")) {
                    long value = Long.parseLong(word.substring(1));
                    out = word.startsWith("s")
                            ? out.putLong(value)
                            : word.startsWith("t") ? out.putInt((int) value) : out.putDouble(value);
                }
            }
            out.put((byte) '\n');
        }
        return Arrays.copyOf(out.array(), out.position());
    }

    private static Matrix matrix(int rows, int columns, IntToDoubleFunction value) {
        Matrix matrix = Mat5.newMatrix(rows, columns);
        IntStream.range(0, rows * columns).forEach(i -> matrix.setDouble(i, value.applyAsDouble(i)));
        return matrix;
    }

    private static byte[] matlab(int compression) throws IOException {
        ByteBuffer out = ByteBuffer.allocate(4000);
        Mat5.newWriter(Sinks.wrap(out))
                .setDeflateLevel(compression)
                .writeMat(Mat5.newMatFile()
                        .addArray("lab", Mat5.newStruct().set("v", matrix(3, 16, i -> 100 * (i % 3) + i / 3)))
                        .addArray(
                                "drive",
                                matrix(4, 4, i -> 2 * Drives.skipping(4, 0, 1).toArray()[i])));
        return Arrays.copyOf(out.array(), out.position());
    }

    private static Recording recording(Path file, String keys) {
        return new EitCase(Settings.parse(
                        file.resolveSibling("case.toml"),
                        TANK + "[data]\nvoltages = '" + file.getFileName() + "'\n" + keys))
                .recording();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void formatFourIsReadAndRefusedIfVast(boolean binary) throws IOException {
        Mesh mesh = GmshReader.read(Files.write(folder.resolve("a.msh"), square(binary, "4")), 0.01);
        assertThat(mesh.nodeNumber(3)).isEqualTo(70);
        assertThat(mesh.electrodeCentre(1, 1)).isEqualTo(0.01);
        assertThat(mesh.regions()).containsExactly(new Region(9, "9"));
        assertThatThrownBy(() -> GmshReader.read(Files.write(folder.resolve("b.msh"), square(binary, "1000000000"))))
                .hasMessageContaining("1000000000 nodes; the limit is 200000");
    }

    @Test
    void matlabVariablesAreNamedAndFramesMayBeRows() throws IOException {
        Path file = Files.write(folder.resolve("a.MAT"), matlab(6));
        Recording recording =
                recording(file, "voltages_variable = 'lab.v'\ncurrents_variable = 'drive'\ncurrent_unit = 'mA'");
        assertThat(recording.frames()).hasSize(3);
        assertThat(recording.frames().get(2)).startsWith(200, 201, 202);
        assertThat(recording.protocol().currents().row(1)).containsExactly(0, 0.002, -0.002, 0);
        assertThatThrownBy(() -> recording(file, "currents_variable = 'drive'"))
                .hasMessageContaining("name the variable")
                .hasMessageContaining("\"lab.v\", \"drive\"");
        assertThatThrownBy(() -> recording(Files.writeString(file, "MATLAB 7.3 MAT-file"), ""))
                .hasMessageContaining("save it with -v7");
    }

    @Property(tries = 1200, seed = "1")
    void aDamagedFileIsReadOrGetsAMessage(@ForAll long seed, @ForAll @IntRange(min = 0, max = 3) int kind)
            throws IOException {
        Random random = new Random(seed);
        byte[] bytes = kind < 2 ? square(kind == 0, "4") : matlab(6 * (kind - 2));
        IntStream.rangeClosed(0, random.nextInt(3))
                .forEach(i -> bytes[random.nextInt(bytes.length)] =
                        (byte) (random.nextBoolean() ? random.nextInt() : '0' + random.nextInt(10)));
        Path file = Files.write(
                Files.createTempFile("damaged", kind < 2 ? ".msh" : ".mat"),
                Arrays.copyOf(bytes, random.nextInt(5) == 0 ? random.nextInt(bytes.length) : bytes.length));
        Throwable thrown = catchThrowable(
                kind < 2
                        ? () -> GmshReader.read(file)
                        : () -> new MatFile(file).require(Settings.empty().get("name"), "lab.v"));
        Files.delete(file);
        Damage.assertHandled("kind " + kind, thrown);
    }
}
