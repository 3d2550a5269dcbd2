package lehr.cli.internal.run;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import lehr.anneal.NoFiniteCostException;
import lehr.anneal.RunBuilder;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.anneal.checkpoint.CheckpointStore;
import lehr.anneal.checkpoint.StateMismatchException;
import lehr.batch.internal.checkpoint.CheckpointFile;
import lehr.batch.internal.checkpoint.CheckpointWriter;
import lehr.batch.internal.command.ExitStatus;
import lehr.batch.internal.command.Invocation;
import lehr.files.InputException;
import lehr.files.Settings;
import lehr.files.internal.CommonKeys;
import lehr.files.internal.OutputFolder;
import lehr.minimize.ProgramException;
import lehr.report.internal.RunInfo;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** One run of a command: its settings, its folder, its checkpoint and its console. */
public final class CommandRun {
    public final Settings settings;
    public final long seed;
    public final int threads;
    public final double checkpointSeconds;
    public final Path out;
    public final Invocation invocation;

    private final RunOptions options;
    private final CommandSpec spec;
    private final String command;
    private final String title;
    private final boolean quiet;
    private boolean printsSummary = true;

    private @Nullable OutputFolder folder;
    private @Nullable CheckpointFile checkpoint;
    private boolean finished = true;
    private int noticesPrinted;

    CommandRun(RunOptions options, CommandSpec spec, Settings settings, @Nullable Path caseFile) {
        this.options = options;
        this.spec = spec;
        this.settings = settings;
        invocation = RootCommand.of(spec).invocation();
        out = Objects.requireNonNullElse(invocation.out, options.out);
        quiet = Objects.requireNonNullElse(invocation.quiet, options.quiet);
        checkpointSeconds = Objects.requireNonNullElse(invocation.checkpointSeconds, options.checkpointSeconds());
        command = spec.qualifiedName().substring("lehr ".length());
        Path name = caseFile == null ? null : caseFile.getFileName();
        title = settings.get("title")
                .or(name == null ? "lehr " + command : name.toString())
                .text();
        seed = CommonKeys.seed(settings);
        threads = invocation.threads != null ? invocation.threads : CommonKeys.threads(settings);
    }

    /** Takes the folder for files of these names. Call it once all input has been read, and before the long work. */
    public void open(List<String> names) {
        open(names, options.force || invocation.out != null);
    }

    /** The same, where the command knows best whether it may overwrite. */
    public void open(List<String> names, boolean overwrite) {
        if (invocation.mode == Invocation.Mode.CHECK) {
            throw new EarlyExitException(0);
        }
        if (!overwrite && Files.exists(out.resolve(CheckpointFile.NAME))) {
            throw new InputException(
                    out,
                    "holds an unfinished run; go on with " + resumeCommand()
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
    public <T> T search(BiFunction<Checkpoint, ProgressBar, T> work) {
        CheckpointStore store = invocation.store;
        invocation.interruption.enter(store);
        try (ProgressBar bar = progressBar()) {
            T result = checkpointSeconds == 0
                    ? work.apply(store.root(), bar)
                    : withCheckpoints(() -> work.apply(store.root(), bar));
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
            // A checkpoint with no work in it, or no finite cost, would only block the next run.
            if (store.isEmpty() || e instanceof NoFiniteCostException || e instanceof ProgramException) {
                folder().remove(CheckpointFile.NAME);
            }
            throw e;
        } finally {
            invocation.interruption.leave(store);
        }
    }

    /** The same through an entry point, whose progress shows its best value under this name. */
    public <B extends RunBuilder<B>, T> T search(B entryPoint, String figure, Function<B, T> work) {
        return search((place, bar) -> work.apply(entryPoint
                .threads(threads)
                .checkpoint(place)
                .onProgress((share, best) -> bar.show(share, figure, best))));
    }

    /** Does long work that keeps no checkpoint, and that an interrupt simply ends. */
    public <T> T withProgress(Function<ProgressBar, T> work) {
        try (ProgressBar bar = progressBar()) {
            return work.apply(bar);
        }
    }

    /** Removes an earlier run's file that this run does not replace. */
    public void remove(String name) {
        folder().remove(name);
    }

    private <T> T withCheckpoints(Supplier<T> work) {
        checkpoint = CheckpointFile.of(
                invocation.provenance(), out, invocation.inputs.locate(Path.of("")), invocation.store);
        if (invocation.mode == Invocation.Mode.RUN && invocation.store.isEmpty()) {
            folder().write(Map.of(CheckpointFile.NAME, checkpoint.bytes()));
        }
        CheckpointWriter writer = new CheckpointWriter(checkpoint, folder(), checkpointSeconds, this::warn);
        try (writer) {
            return work.get();
        }
    }

    /** Marks the result as unfinished, and leaves a checkpoint of all that was done. */
    public void leaveUnfinished() {
        finished = false;
        if (checkpoint != null) {
            folder().write(Map.of(CheckpointFile.NAME, checkpoint.bytes()));
        }
    }

    /** The end of a search that was interrupted before it had anything to report. */
    public EarlyExitException withoutResult() {
        return new EarlyExitException(fail("interrupted before there was a result" + howToGoOn()));
    }

    /** Writes the result. A finished one replaces the checkpoint. */
    public void write(Map<String, byte[]> files) {
        write(Map.of(), files);
    }

    /** The same, after files that are too large for memory. */
    public void write(Map<String, OutputFolder.Content> streamed, Map<String, byte[]> files) {
        printNotices();
        folder().write(streamed, files);
        if (finished) {
            folder().remove(CheckpointFile.NAME);
        }
    }

    public RunInfo info() {
        return new RunInfo(
                Version.number(), command, title, seed, settings.used(), invocation.notices.texts(), finished);
    }

    /** The same, under this title if neither the case file nor its name gives one. */
    public RunInfo info(String usualTitle) {
        return title.equals("lehr " + command) ? info().titled(usualTitle) : info();
    }

    /** Warnings about an interrupted result are not printed, since its faults are expected. */
    public void warn(String message) {
        if (finished) {
            spec.commandLine().getErr().println("lehr: warning: " + message);
        }
    }

    /** Says why the run failed, and gives the exit status for that. */
    public int fail(String message) {
        spec.commandLine().getErr().println("lehr: " + message);
        return ExitStatus.FAILED;
    }

    /** Standard output, for a command that has a use of its own for it. No summary is printed there then. */
    public PrintWriter takeStandardOutput() {
        printsSummary = false;
        return spec.commandLine().getOut();
    }

    /** Prints the summary. An interrupted run ends here. */
    public void summarize(String... lines) {
        summarize(List.of(lines));
    }

    /** The same. */
    public void summarize(List<String> lines) {
        if (!quiet && printsSummary) {
            PrintWriter printed = spec.commandLine().getOut();
            lines.forEach(printed::println);
            printed.println("Report: " + out.resolve("report.html"));
        }
        if (!finished && invocation.interruption.requested()) {
            throw new EarlyExitException(fail("interrupted, so this result is unfinished" + howToGoOn()));
        }
    }

    /** The end of a message about an unfinished run. */
    public String howToGoOn() {
        return checkpoint == null ? "" : "; go on with " + resumeCommand();
    }

    private String resumeCommand() {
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
