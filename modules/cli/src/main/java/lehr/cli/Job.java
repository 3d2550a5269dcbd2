package lehr.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import lehr.anneal.NoFiniteCostException;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.anneal.checkpoint.CheckpointStore;
import lehr.anneal.checkpoint.StateMismatchException;
import lehr.benchmarks.internal.user.ProgramException;
import lehr.files.InputException;
import lehr.files.Settings;
import lehr.files.internal.OutputFolder;
import lehr.report.internal.RunInfo;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** One run of a command: its settings, its folder, its checkpoint and its console. */
final class Job {
    final Settings settings;
    final long seed;
    final int threads;
    final double checkpointSeconds;
    final Path out;
    final Invocation invocation;

    private final RunOptions options;
    private final CommandSpec spec;
    private final String command;
    private final String title;
    private final boolean quiet;

    private @Nullable OutputFolder folder;
    private @Nullable CheckpointFile checkpoint;
    private boolean finished = true;
    private int noticesPrinted;

    Job(RunOptions options, CommandSpec spec, Settings settings, @Nullable Path caseFile) {
        this.options = options;
        this.spec = spec;
        this.settings = settings;
        invocation = Invocation.of(spec);
        out = Objects.requireNonNullElse(invocation.out, options.out);
        quiet = Objects.requireNonNullElse(invocation.quiet, options.quiet);
        checkpointSeconds = Objects.requireNonNullElse(invocation.checkpointSeconds, options.checkpointSeconds());
        command = spec.qualifiedName().substring("lehr ".length());
        Path name = caseFile == null ? null : caseFile.getFileName();
        title = settings.get("title")
                .or(name == null ? "lehr " + command : name.toString())
                .text();
        seed = settings.get("seed").or(1L).whole(Long.MIN_VALUE, Long.MAX_VALUE);
        threads = invocation.threads != null
                ? invocation.threads
                : settings.get("threads")
                        .or(Runtime.getRuntime().availableProcessors())
                        .integer(1, RunOptions.MOST_THREADS);
    }

    /** Takes the folder for files of these names. Call it once all input has been read, and before the long work. */
    void open(List<String> names) {
        open(names, options.force || invocation.out != null);
    }

    /** The same, where the command knows best whether it may overwrite. */
    void open(List<String> names, boolean overwrite) {
        if (invocation.mode == Invocation.Mode.CHECK) {
            throw new EarlyEnd(0);
        }
        if (!overwrite && Files.exists(out.resolve(CheckpointFile.NAME))) {
            throw new InputException(
                    out,
                    "holds an unfinished run; go on with " + resumption()
                            + ", or give --force to overwrite it, or another --out");
        }
        folder = OutputFolder.open(out, overwrite, names);
        printNotices();
    }

    private void printNotices() {
        List<String> notices = invocation.notices.texts();
        notices.subList(noticesPrinted, notices.size())
                .forEach(text -> spec.commandLine().getErr().println("lehr: notice: " + text));
        noticesPrinted = notices.size();
    }

    /** Does the long work, with checkpoints. If that is interrupted, its result is the best so far. */
    <T> T search(BiFunction<Checkpoint, ProgressBar, T> work) {
        CheckpointStore store = invocation.store;
        invocation.interruption.enter(store);
        try (ProgressBar bar = progressBar()) {
            T result =
                    checkpointSeconds == 0 ? work.apply(store.root(), bar) : kept(() -> work.apply(store.root(), bar));
            if (invocation.interruption.requested()) {
                leaveUnfinished();
            }
            return result;
        } catch (StateMismatchException e) {
            throw CheckpointFile.damaged(out, String.valueOf(e.getMessage()));
        } catch (InputException | NoFiniteCostException | ProgramException | IllegalArgumentException e) {
            if (invocation.interruption.requested()) {
                leaveUnfinished();
                throw withoutResult();
            }
            // With no work in it, or no finite cost, the checkpoint would only stand in the way of the next try.
            if (store.isEmpty() || e instanceof NoFiniteCostException || e instanceof ProgramException) {
                folder().remove(CheckpointFile.NAME);
            }
            throw e;
        } finally {
            invocation.interruption.leave(store);
        }
    }

    private <T> T kept(Supplier<T> work) {
        checkpoint =
                CheckpointFile.of(invocation.origin(), out, invocation.inputs.locate(Path.of("")), invocation.store);
        if (invocation.mode == Invocation.Mode.RUN && invocation.store.isEmpty()) {
            folder().write(Map.of(CheckpointFile.NAME, checkpoint.bytes()));
        }
        Keeper keeper = new Keeper(checkpoint, folder(), checkpointSeconds, this::warn);
        try (keeper) {
            return work.get();
        }
    }

    /** Marks the result as unfinished, and leaves a checkpoint of all that was done. */
    void leaveUnfinished() {
        finished = false;
        if (checkpoint != null) {
            folder().write(Map.of(CheckpointFile.NAME, checkpoint.bytes()));
        }
    }

    /** The end of a search that was interrupted before it had anything to report. */
    EarlyEnd withoutResult() {
        return new EarlyEnd(fail("interrupted before there was a result" + howToGoOn()));
    }

    /** Writes the result. A finished one replaces the checkpoint. */
    void write(Map<String, byte[]> files) {
        printNotices();
        folder().write(files);
        if (finished) {
            folder().remove(CheckpointFile.NAME);
        }
    }

    RunInfo info() {
        return new RunInfo(
                Version.number(), command, title, seed, settings.used(), invocation.notices.texts(), finished);
    }

    /** Faults of a result that was cut short go without saying. */
    void warn(String message) {
        if (finished) {
            spec.commandLine().getErr().println("lehr: warning: " + message);
        }
    }

    /** Says why the run failed, and gives the exit status for that. */
    int fail(String message) {
        spec.commandLine().getErr().println("lehr: " + message);
        return Main.FAILED;
    }

    /** Prints the summary. An interrupted run ends here. */
    void summarize(String... lines) {
        if (!quiet) {
            PrintWriter printed = spec.commandLine().getOut();
            Arrays.stream(lines).forEach(printed::println);
            printed.println("Report: " + out.resolve("report.html"));
        }
        if (!finished && invocation.interruption.requested()) {
            throw new EarlyEnd(fail("interrupted, so this result is unfinished" + howToGoOn()));
        }
    }

    /** The end of a message about an unfinished run. */
    String howToGoOn() {
        return checkpoint == null ? "" : "; go on with " + resumption();
    }

    private String resumption() {
        String name = out.toString();
        return "lehr resume " + (name.matches("[\\w./:][\\w./:-]*") ? name : "'" + name.replace("'", "'\\''") + "'");
    }

    private OutputFolder folder() {
        return Objects.requireNonNull(folder);
    }

    private ProgressBar progressBar() {
        PrintWriter err = quiet
                ? new PrintWriter(Writer.nullWriter())
                : spec.commandLine().getErr();
        // The launcher can tell whether standard error is a terminal; Java cannot.
        return new ProgressBar(err, Boolean.getBoolean("lehr.terminal"), System::nanoTime);
    }
}
