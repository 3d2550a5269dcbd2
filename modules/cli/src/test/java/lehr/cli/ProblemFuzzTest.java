package lehr.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.CRC32C;
import lehr.batch.internal.checkpoint.CheckpointFile;
import lehr.batch.internal.jobs.BatchFile;
import lehr.cli.internal.batch.JobFlags;
import lehr.files.Settings;
import lehr.files.internal.Json;
import lehr.minimize.Fit;
import lehr.minimize.Minimize;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Formulas, problem and batch files, results and checkpoints. No program is started. */
class ProblemFuzzTest {
    private static final Path STORED = Path.of("src/test/resources/formats/1");

    @TempDir
    Path folder;

    private Path copy(Path file) throws IOException {
        return Files.copy(file, folder.resolve(file.getFileName()));
    }

    private static Minimize problem(Map<String, String> edits, String key, String value) {
        return Minimize.of(Settings.read(null, edits).override(key, "--" + key, value))
                .prepare();
    }

    @Test
    void formulasConstraintsAndEdits() {
        Map<String, String> box = Map.of("dimension", "2", "lower", "0", "upper", "1", "formula", "x1");
        Fuzzer.text("max(x1, 2.5e-1) ^ -2 + sin x2 - [pi % 3]", 330, text -> problem(box, "formula", text));
        Fuzzer.text("abs(x1 - 0.5) * 2 < x2 / 3", 165, text -> problem(box, "constraints", text));
        Fuzzer.text("[0.5, 1, {a = 'b'}]", 65, text -> Settings.read(null, Map.of("a.b", text, text, "1")));
    }

    @ParameterizedTest
    @ValueSource(strings = {"pressure-vessel.toml", "tour.toml", "beam.toml"})
    void problemFiles(String name) throws IOException {
        Fuzzer.file(
                copy(Lehr.ROOT.resolve("examples/minimize/" + name)),
                130,
                file -> Minimize.read(file).prepare());
    }

    @Test
    void templatesHistoriesAndFits() throws IOException {
        Map<String, String> box = Map.of("dimension", "2", "lower", "0", "upper", "1", "command", "sim");
        Fuzzer.text("cd 'a b' && ./sim --w={x1} \"{x2}\" > log", 60, text -> problem(box, "run", text));
        Path history = Files.writeString(
                folder.resolve("history.csv"), "evaluation,x1,x2,cost,status\n1,0.5,1,2.5,ok\n2,0,1,,crashed\n");
        Fuzzer.file(history, 100, file -> problem(box, "history", file.toString()));
        Path data = copy(Lehr.ROOT.resolve("examples/minimize/decay.csv"));
        String model = "counts = a * exp(-t / tau) + b";
        Fuzzer.text(
                model,
                100,
                text -> Fit.prepare(
                        Settings.empty().override("data", "data", data).override("formula", "formula", text)));
        Fuzzer.file(
                data,
                60,
                file -> Fit.prepare(
                        Settings.empty().override("data", "data", file).override("formula", "formula", model)));
    }

    @Test
    void batchFiles() throws IOException {
        var commands = JobFlags.under(Lehr.commands());
        Fuzzer.file(
                copy(Lehr.ROOT.resolve("examples/batch.toml")),
                100,
                file -> BatchFile.read(Settings.read(file), commands));
    }

    @Test
    void results() throws IOException {
        Fuzzer.file(copy(STORED.resolve("batch/result.json")), 100, Json::scalars);
    }

    /** The checksum is made right again, so that the damage reaches the parts behind it. */
    @Test
    void checkpoints() throws IOException {
        Path own = Files.createDirectory(folder.resolve("run"));
        Fuzzer.file(copy(STORED.resolve("program/checkpoint.lehr")), 100, file -> {
            try {
                byte[] bytes = Files.readAllBytes(file);
                CRC32C sum = new CRC32C();
                sum.update(bytes, 0, Math.max(0, bytes.length - 4));
                if (bytes.length >= 4) {
                    ByteBuffer.wrap(bytes).putInt(bytes.length - 4, (int) sum.getValue());
                }
                Files.write(own.resolve(CheckpointFile.NAME), bytes);
            } catch (IOException e) {
                throw new AssertionError(e);
            }
            CheckpointFile.read(own);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--target=1;5", "--dimension=2.5", "--seed=99999999999999999999", "--option=x", "--set=x", "a\0b"
            })
    void aFlagsFaultIsInPlainWords(String flag) {
        Lehr run = Lehr.run(folder, "minimize", flag);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).doesNotContainPattern(Fuzzer.INTERNALS).doesNotContain("double", "long");
    }
}
