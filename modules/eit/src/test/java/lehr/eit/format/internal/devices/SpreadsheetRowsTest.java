package lehr.eit.format.internal.devices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import lehr.eit.DeviceFile;
import lehr.files.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shipped table of 120 frames, as a spreadsheet may leave it. */
class SpreadsheetRowsTest {
    @TempDir
    Path folder;

    private static String table() throws IOException {
        return Files.readString(Path.of(System.getProperty("lehr.root"), "examples/eit/breathing.csv"));
    }

    @Test
    void rowsOfEmptyCellsAndCommentsAreNoFrames() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), table() + ",".repeat(207) + "\n# end\n");

        assertThat(DeviceFile.read(file).frames()).isEqualTo(120);
    }

    @Test
    void anErrorInTheFirstCellIsNoComment() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), table().replaceFirst("\n[^,]+", "\n#DIV/0!"));

        assertThatThrownBy(() -> DeviceFile.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("#DIV/0!");
    }
}
