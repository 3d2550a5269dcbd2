package lehr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code lehr eit convert}. */
class ConvertTest {
    @Test
    void writesTheReadingsAndWhatIsKnownOfThem(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("in.txt"), "time;1-2:3-4;1-2:4-5\n0;-0,5;-0,25\n1;-1,5;\n2;-1");
        Path out = folder.resolve("out");
        Lehr run = Lehr.run(out, "eit convert", file);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).contains("warning: the file ends in part of frame 3");
        assertThat(out.resolve("readings.csv")).hasContent("1-2:3-4,1-2:4-5\n-0.5,-0.25\n-1.5,nan\n");
        assertThat(Files.readString(out.resolve("result.json")))
                .contains("\"device\" : \"table\"", "\"electrodes\" : 5", "\"frames\" : 2", "\"frameRate\" : null");
        Lehr.run(out, "eit convert", file).wasRefusedWith("--force");
        Lehr.run(out, "eit convert --variable v", file).wasRefusedWith("no MATLAB file");
    }
}
