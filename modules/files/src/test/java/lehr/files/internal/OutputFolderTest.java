package lehr.files.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @TempDir
    Path folder;

    @Test
    void overwritesOnlyWhenForced() {
        OutputFolder.open(folder, false, List.of()).write(Map.of("nodes.csv", new byte[] {1}));
        assertThatThrownBy(() -> OutputFolder.open(folder, false, List.of("nodes.csv")))
                .hasMessageContaining("--force");
        OutputFolder.open(folder, true, List.of("nodes.csv")).write(Map.of("nodes.csv", new byte[] {2}));
        assertThat(folder.resolve("nodes.csv")).hasBinaryContent(new byte[] {2});
    }

    @Test
    void aFailedWriteLeavesEarlierFilesWhole() {
        OutputFolder out = OutputFolder.open(folder, false, List.of());
        out.write(Map.of("a", new byte[] {1}));
        Map<String, byte[]> files = new TreeMap<>(Map.of("a", new byte[] {2}, "a/under-a-file", new byte[] {3}));
        assertThatThrownBy(() -> out.write(files)).isInstanceOf(OutputException.class);
        assertThat(folder.resolve("a")).hasBinaryContent(new byte[] {1});
        assertThat(folder.toFile().list()).containsExactly("a");
    }
}
