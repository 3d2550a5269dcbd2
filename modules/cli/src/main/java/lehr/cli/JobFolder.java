package lehr.cli;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import lehr.anneal.checkpoint.CheckpointStore;
import lehr.files.InputException;
import lehr.files.internal.Json;
import lehr.files.internal.OutputFolder;

/** The folder of one job of a batch. Its job.json, written last, says what the result there follows from. */
final class JobFolder {
    private static final String RECEIPT = "job.json";
    private static final int FORMAT = 1;

    final Path path;

    private final Origin origin;

    JobFolder(Path path, Origin origin) {
        this.path = path;
        this.origin = origin;
    }

    /** Whether it holds any finished result. */
    boolean isTaken() {
        return Files.exists(path.resolve(RECEIPT)) && Files.exists(path.resolve(OutputFolder.RESULT));
    }

    /** The warnings of this very job, if it holds its finished result. */
    Optional<String> finished() {
        Map<String, Object> receipt = isTaken() ? Json.scalars(path.resolve(RECEIPT)) : Map.of();
        return arguments().equals(receipt.get("arguments")) && inputs().equals(receipt.get("inputs"))
                ? Optional.of(String.valueOf(receipt.get("warnings")))
                : Optional.empty();
    }

    /** The state that an earlier try at this very job left, or an empty one. */
    CheckpointStore store(Consumer<String> warnings) {
        try {
            if (Files.exists(path.resolve(CheckpointFile.NAME))) {
                CheckpointFile checkpoint = CheckpointFile.read(path);
                if (checkpoint.origin().equals(origin)) {
                    return checkpoint.store();
                }
                warnings.accept(
                        path + ": its settings or inputs have changed since its checkpoint, so it starts afresh");
            }
        } catch (InputException unreadable) {
            warnings.accept(path + ": its checkpoint is damaged, so it starts afresh");
        }
        return new CheckpointStore();
    }

    /** Call before its result is overwritten. */
    OutputFolder reopen() {
        OutputFolder folder = OutputFolder.open(path, true, List.of());
        folder.remove(RECEIPT);
        return folder;
    }

    /** Call once the result is whole. */
    void close(String warnings) {
        String receipt = Json.of(
                Json.object("format", FORMAT, "arguments", arguments(), "inputs", inputs(), "warnings", warnings));
        OutputFolder folder = OutputFolder.open(path, true, List.of());
        folder.write(Map.of(RECEIPT, receipt.getBytes(StandardCharsets.UTF_8)));
        folder.remove(CheckpointFile.NAME);
    }

    private String arguments() {
        return String.join("\n", origin.arguments());
    }

    private String inputs() {
        return origin.inputs().stream()
                .map(input -> input.fingerprint() + " " + input.name())
                .sorted()
                .collect(Collectors.joining("\n"));
    }
}
