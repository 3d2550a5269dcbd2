package lehr.batch.internal.command;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import lehr.anneal.checkpoint.CheckpointStore;
import lehr.batch.internal.checkpoint.Interruption;
import lehr.batch.internal.checkpoint.Provenance;
import lehr.files.Inputs;
import lehr.files.internal.Notices;
import lehr.files.internal.ProgramFiles;
import org.jspecify.annotations.Nullable;

/** A command line, and what its caller overrides. The caller is the user's shell, a resumption or a batch. */
public final class Invocation {
    /** How far a command goes. */
    public enum Mode {
        /** To its result. */
        RUN,
        /** To its result, as a job of a batch. The batch can restart it, so it needs no initial checkpoint. */
        BATCH_JOB,
        /** Only reads and checks its input. */
        CHECK
    }

    public final CommandRunner runner;
    public final List<String> arguments;
    public final Interruption interruption;
    public final Notices notices = new Notices();

    public Mode mode = Mode.RUN;
    public boolean resumed;
    public Inputs inputs;
    public CheckpointStore store = new CheckpointStore();
    public BiConsumer<Provenance.Input, byte[]> onRead = (input, bytes) -> {};

    /** The files of the user's program, once the command has found that it runs one. */
    public Optional<ProgramFiles> program = Optional.empty();

    /** A folder that is the run's own to overwrite, in place of --out. */
    public @Nullable Path out;

    /** In place of --threads, and not a setting of the result. */
    public @Nullable Integer threads;

    /** In place of --checkpoint-seconds. */
    public @Nullable Double checkpointSeconds;

    /** In place of --quiet. */
    public @Nullable Boolean quiet;

    private final Map<String, Provenance.Input> read = new LinkedHashMap<>();

    /** Relative file names start from the base. */
    public Invocation(CommandRunner runner, List<String> arguments, Path base, Interruption interruption) {
        this.runner = runner;
        this.arguments = arguments;
        this.interruption = interruption;
        inputs = Inputs.onDisk(base, (name, bytes) -> {
            Provenance.Input input = Provenance.Input.of(name, bytes);
            read.put(name, input);
            onRead.accept(input, bytes);
        });
    }

    /** Another command line, which the same Ctrl-C interrupts. */
    public Invocation nested(List<String> otherArguments, Path base) {
        return new Invocation(runner, otherArguments, base, interruption);
    }

    /** Its arguments, and the files that it has read so far. */
    public Provenance provenance() {
        return new Provenance(arguments, List.copyOf(read.values()));
    }

    /** Runs it, and returns its exit status. */
    public int run(PrintWriter output, PrintWriter err) {
        return notices.collect(() -> inputs.serve(() -> runner.run(this, output, err)));
    }

    /** Runs it with no console. */
    public ExitStatus runQuietly() {
        StringWriter err = new StringWriter();
        quiet = true;
        int code = run(new PrintWriter(Writer.nullWriter()), new PrintWriter(err, true));
        return new ExitStatus(
                code,
                err.toString()
                        .lines()
                        .filter(line -> !line.startsWith("\t"))
                        .map(line -> line.replaceFirst("^lehr: (warning: |notice: )?", ""))
                        .collect(Collectors.joining(" ")));
    }
}
