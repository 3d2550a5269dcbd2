package lehr.eit.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import lehr.eit.format.internal.matlab.MatFile;
import lehr.eit.inverse.Recording;
import lehr.files.Setting;
import lehr.files.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files that SciPy 1.10 and h5py 3.7 wrote. The expected values are those of make.py beside them. */
class MatFileTest {
    private static final Path FILES = Path.of("src/test/resources/matlab");

    private static void assertHolds(MatFile file, String name, IntToDoubleFunction entry) {
        MatFile.Values found = file.usual(name);
        assertThat(found.dimensions()).as(name).containsExactly(3, 5);
        assertThat(found.values().array())
                .as(name)
                .containsExactly(IntStream.range(0, 15).mapToDouble(entry).toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"v5.mat", "v7.mat", "v73.mat"})
    void everyRealClassIsReadDenseOrSparse(String name) {
        MatFile file = new MatFile(FILES.resolve(name));
        assertHolds(file, "lab.count", i -> i);
        assertHolds(file, "lab.stim.odd", i -> i % 2);
        assertHolds(file, "zeros", i -> 0);
        assertHolds(file, "odd", i -> i % 2);
        assertHolds(file, "single", i -> i);
        assertHolds(file, "int16", i -> i - 7);
        assertHolds(file, "uint8", i -> i + 240);
        assertHolds(file, "uint32", i -> i + 0x1p31);
        assertHolds(file, "uint64", i -> i * 0x1p60);
        assertThat(file.usual("empty").values().array()).isEmpty();
        assertThatThrownBy(() -> file.usual("note")).hasMessageContaining("expected a matrix called note");
        for (String complex : List.of("phasors", "sparse_phasors")) {
            assertThatThrownBy(() -> file.usual(complex)).hasMessageContaining(complex + " = real(" + complex + ");");
        }
        // As make.py writes them: the count plus j, and the count times j.
        Setting unnamed = Settings.empty().get("variable");
        double[] count = file.usual("single").values().array();
        List<MatFile.Values> dense = file.requireParts(unnamed, "phasors");
        assertThat(dense.get(0).values().array()).containsExactly(count);
        assertThat(dense.get(1).values().array()).containsOnly(1);
        assertThat(file.requireParts(unnamed, "sparse_phasors").get(1).values().array())
                .containsExactly(count);
    }

    @ParameterizedTest
    @ValueSource(strings = {"v5.mat", "v7.mat", "v73.mat"})
    void aRecordingIsTheSameInEveryVersion(String name) {
        Recording recording = new EitCase(Settings.parse(FILES.resolve("case.toml"), """
                        geometry = {radius = 1, electrodes = 4, electrode_width = 0.5, element_size = 0.5}
                        data.voltages = '%s'
                        """.formatted(name))).recording();
        assertThat(recording.frames().stream().flatMapToDouble(Arrays::stream).toArray())
                .containsExactly(
                        IntStream.range(0, 80).mapToDouble(i -> i / 8.0).toArray());
        assertThat(recording.protocol().currents().row(1)).containsExactly(0, 0.002, -0.002, 0);
        assertThat(recording.protocol().channels().row(3)).containsExactly(-1, 0, 0, 1);
    }

    /** sparse(logical([0 1; 1 0])), big-endian, with room for 9 entries, and its bytes marked as doubles. */
    @Test
    void aLogicalSparseMatrixIsReadAsMatlabWritesIt(@TempDir Path folder) throws IOException {
        ByteBuffer bytes = ByteBuffer.allocate(128 + 96).put(126, "MI".getBytes(StandardCharsets.US_ASCII));
        bytes.position(128).asIntBuffer().put(new int[] {
            14, 88, 6, 8, 0x205, 9, 5, 8, 2, 2, 0x10001, 'a' << 24, 5, 8, 1, 0, 5, 12, 0, 1, 2, 0, 0x20009, 0x01010000
        });
        assertThat(new MatFile(Files.write(folder.resolve("a.mat"), bytes.array()))
                        .usual("a")
                        .values()
                        .array())
                .containsExactly(0, 1, 1, 0);
    }
}
