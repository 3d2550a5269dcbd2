package lehr.batch.internal.jobs;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import lehr.anneal.checkpoint.CheckpointStore;
import lehr.batch.internal.checkpoint.CheckpointFile;
import lehr.batch.internal.checkpoint.Provenance;
import lehr.files.InputException;
import lehr.files.internal.Json;
import lehr.files.internal.OutputFolder;
import lehr.files.internal.ProgramFiles;

/**
 * The folder of one job of a batch. Its job.json, written last, records the arguments and inputs that produced its
 * result.
 */
final class JobFolder {
    private static final String JOB_RECORD = "job.json";
    private static final String PROGRAM = "program";
    private static final int FORMAT = 1;

    final Path path;

    private final Provenance provenance;

    private final Optional<ProgramFiles> program;

    JobFolder(Path path, Provenance provenance, Optional<ProgramFiles> program) {
        this.program = program;
        this.path = path;
        this.provenance = provenance;
    }

    /** Whether it holds any finished result. */
    boolean holdsResult() {
        return Files.exists(path.resolve(JOB_RECORD)) && Files.exists(path.resolve(OutputFolder.RESULT));
    }

    /** The warnings of this very job, if it holds its finished result. */
    Optional<String> finished() {
        Map<String, Object> jobRecord = holdsResult() ? Json.scalars(path.resolve(JOB_RECORD)) : Map.of();
        if (!arguments().equals(jobRecord.get("arguments"))
                || !inputs().equals(jobRecord.get("inputs"))
                || !changedProgram(jobRecord).isEmpty()) {
            return Optional.empty();
        }
        String unchecked = program.isPresent() && !jobRecord.containsKey(PROGRAM)
                ? " An earlier Lehr ran it, and kept no record of its program; --force runs it again."
                : "";
        return Optional.of((jobRecord.get("warnings") + unchecked).strip());
    }

    /** Why the result that it holds is not this job's. */
    String difference() {
        List<String> changed = changedProgram(Json.scalars(path.resolve(JOB_RECORD)));
        return changed.isEmpty()
                ? "its folder holds a result of other settings or inputs; give --force to overwrite that"
                : "its program has changed since its result (" + String.join(", ", changed)
                        + "); give --force to run it again";
    }

    private List<String> changedProgram(Map<String, Object> jobRecord) {
        return program.map(files -> files.changedSince(String.valueOf(jobRecord.getOrDefault(PROGRAM, ""))))
                .orElse(List.of());
    }

    /** Makes the job start afresh. Its result stays until the new one replaces it. */
    void discardCheckpoint() {
        if (Files.isDirectory(path)) {
            reopen().remove(CheckpointFile.NAME);
        }
    }

    /** The state that an earlier try at this very job left, or an empty one. */
    CheckpointStore store(Consumer<String> warnings) {
        try {
            if (Files.exists(path.resolve(CheckpointFile.NAME))) {
                CheckpointFile checkpoint = CheckpointFile.read(path);
                if (checkpoint.provenance().equals(provenance)) {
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
        folder.remove(JOB_RECORD);
        return folder;
    }

    /** Call once the result is whole. */
    void close(String warnings) {
        Map<String, Object> jobRecord =
                Json.object("format", FORMAT, "arguments", arguments(), "inputs", inputs(), "warnings", warnings);
        program.ifPresent(files -> jobRecord.put(PROGRAM, files.record()));
        OutputFolder folder = OutputFolder.open(path, true, List.of());
        folder.write(Map.of(JOB_RECORD, Json.of(jobRecord).getBytes(StandardCharsets.UTF_8)));
        folder.remove(CheckpointFile.NAME);
    }

    private String arguments() {
        return String.join("\n", provenance.arguments());
    }

    private String inputs() {
        return provenance.inputs().stream()
                .map(input -> input.fingerprint() + " " + input.name())
                .sorted()
                .collect(Collectors.joining("\n"));
    }
}
