package lehr.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import lehr.anneal.checkpoint.CheckpointStore;
import lehr.benchmarks.internal.user.ProgramFiles;
import lehr.files.Inputs;
import lehr.files.internal.Notices;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** A command line, and what whoever runs it lays over it: the user's shell, a resumption or a batch. */
final class Invocation {
    /** How far a command goes. */
    enum Mode {
        /** To its result. */
        RUN,
        /** The same as one of many, whose owner can start it again and so needs no checkpoint at once. */
        MEMBER,

        /** Only through its input. */
        CHECK
    }

    final List<String> arguments;
    final Interruption interruption;
    private final Map<String, Origin.Input> read = new LinkedHashMap<>();
    final Notices notices = new Notices();
    Mode mode = Mode.RUN;
    boolean resumed;
    Inputs inputs;
    CheckpointStore store = new CheckpointStore();
    BiConsumer<Origin.Input, byte[]> onRead = (input, bytes) -> {};

    /** Those of the user's program, once the command has found that it runs one. */
    Optional<ProgramFiles> program = Optional.empty();

    /** A folder that is the run's own to overwrite, in place of --out. */
    @Nullable
    Path out;

    /** In place of --threads, and not a setting of the result. */
    @Nullable
    Integer threads;

    /** In place of --checkpoint-seconds. */
    @Nullable
    Double checkpointSeconds;

    /** In place of --quiet. */
    @Nullable
    Boolean quiet;

    /** Its relative file names start from this folder. */
    Invocation(List<String> arguments, Path base, Interruption interruption) {
        this.arguments = arguments;
        this.interruption = interruption;
        inputs = Inputs.onDisk(base, (name, bytes) -> {
            Origin.Input input = Origin.Input.of(name, bytes);
            read.put(name, input);
            onRead.accept(input, bytes);
        });
    }

    /** The one that a command is running under. */
    static Invocation of(CommandSpec spec) {
        return ((Main) spec.root().userObject()).invocation;
    }

    /** Its arguments, and the files that it has read so far. */
    Origin origin() {
        return new Origin(arguments, List.copyOf(read.values()));
    }
}
