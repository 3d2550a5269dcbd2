package lehr.cli.internal.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import lehr.batch.internal.checkpoint.CheckpointFile;
import lehr.batch.internal.command.Invocation;
import lehr.cli.internal.run.RootCommand;
import lehr.files.InputException;
import lehr.files.Settings;
import lehr.files.internal.CommonKeys;
import lehr.files.internal.Json;
import lehr.files.internal.OutputFolder;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code lehr resume}. */
@Command(
        name = "resume",
        description = "Go on with a run that was interrupted or killed, to the result that it would have had.",
        sortOptions = false,
        footer = "%nExample:%n  lehr resume out")
public final class ResumeCommand implements Callable<Integer> {
    @Spec
    @Nullable
    CommandSpec spec;

    @Parameters(paramLabel = "DIR", description = "The run's folder.")
    Path folder = Path.of("");

    @Option(names = "--threads", paramLabel = "N", description = "The most threads to use (default: as before).")
    @Nullable
    Long threads;

    @Option(names = "--quiet", description = "Print nothing but warnings and errors.")
    boolean quiet;

    @Override
    public Integer call() {
        CommandLine console = Objects.requireNonNull(spec).commandLine();
        if (!Files.exists(folder.resolve(CheckpointFile.NAME))) {
            requireFinished();
            if (!quiet) {
                console.getOut().println("The run in " + folder + " is finished.");
            }
            return 0;
        }
        CheckpointFile checkpoint = CheckpointFile.read(folder);
        Invocation resumed =
                RootCommand.of(spec).invocation().nested(checkpoint.provenance().arguments(), base(checkpoint));
        resumed.store = checkpoint.store();
        resumed.resumed = true;
        resumed.out = folder;
        resumed.quiet = quiet;
        if (threads != null) {
            resumed.threads = CommonKeys.threads(Settings.empty().override("threads", "--threads", threads));
        }
        return resumed.run(console.getOut(), console.getErr());
    }

    private void requireFinished() {
        Path result = folder.resolve(OutputFolder.RESULT);
        if (!Files.exists(result) || Boolean.FALSE.equals(Json.scalars(result).get("finished"))) {
            throw new InputException(
                    folder, "found no " + CheckpointFile.NAME + "; expected the --out folder of an unfinished run");
        }
    }

    /** Where the inputs are as they were: where the run was started or, if the folder has moved without them, here. */
    private Path base(CheckpointFile checkpoint) {
        Path started = checkpoint.base(folder);
        List<String> changes = checkpoint.provenance().changes(started);
        if (changes.isEmpty() && Files.isDirectory(started)) {
            return started;
        }
        if (checkpoint.provenance().changes(Path.of("")).isEmpty()) {
            return Path.of("");
        }
        throw new InputException(
                folder,
                "cannot be resumed: " + String.join(", ", changes)
                        + " since the run began; put that back, or start the run again with --force");
    }
}
