package lehr.batch.internal.jobs;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lehr.anneal.Workers;
import lehr.batch.internal.checkpoint.Provenance;
import lehr.batch.internal.cluster.Cluster;
import lehr.batch.internal.cluster.RemoteJob;
import lehr.batch.internal.cluster.RemoteTask;
import lehr.batch.internal.command.ExitStatus;
import lehr.batch.internal.command.Invocation;
import lehr.files.InputException;
import lehr.files.internal.Json;
import lehr.files.internal.Notices;
import lehr.files.internal.OutputException;
import lehr.files.internal.OutputFolder;
import lehr.files.internal.ProgramFiles;

/** Runs a batch's jobs. Finished ones are skipped, and one that fails stops no other. */
public final class Batch {
    /** The folder of the jobs' own folders. */
    public static final String JOBS = "jobs";

    private final Invocation parent;
    private final List<BatchJob> jobs;
    private final Options options;
    private final Map<Integer, ExitStatus> ended = new ConcurrentHashMap<>();
    private final Map<String, byte[]> contents = new ConcurrentHashMap<>();
    private List<Pending> pending = List.of();
    private int skipped;
    private volatile boolean skippedProgram;
    private int completed;

    private record Pending(int index, Provenance provenance, JobFolder folder, Optional<ProgramFiles> program) {}

    /**
     * How a batch runs.
     *
     * @param base where the jobs' relative file names start
     * @param out the batch's folder
     * @param threads for all jobs together
     * @param checkpointSeconds the time between each job's checkpoints
     * @param warnings is told of each job that fails or starts afresh
     * @param progress receives the share of the jobs that have ended
     */
    public record Options(
            Path base,
            Path out,
            int threads,
            double checkpointSeconds,
            Consumer<String> warnings,
            DoubleConsumer progress) {}

    /** The parent is the batch's own command line. */
    public Batch(Invocation parent, List<BatchJob> jobs, Options options) {
        this.parent = parent;
        this.jobs = jobs;
        this.options = options;
    }

    /**
     * Reads every job's input before any long work, to see which are faulty and which finished.
     *
     * @param force whether a result of other settings or inputs may be overwritten
     * @param forCluster whether to hold on to the input files, for a cluster
     */
    public void check(boolean force, boolean forCluster) {
        try (Workers workers = new Workers(options.threads)) {
            pending = workers
                    .map(
                            jobs.size(),
                            index -> interrupted() ? Optional.<Pending>empty() : check(index, force, forCluster))
                    .stream()
                    .flatMap(Optional::stream)
                    .toList();
        }
        skipped = (int) ended.values().stream().filter(end -> end.succeeded()).count();
        if (skippedProgram) {
            Notices.add("a program's earlier result is kept while the files that its command names are unchanged;"
                    + " after changing any other that it reads, give --force");
        }
    }

    /** Runs the others on this machine. Where there are more threads than jobs, each job gets several. */
    public void runHere() {
        int each = Math.max(1, options.threads / Math.max(1, pending.size()));
        try (Workers workers = new Workers(options.threads)) {
            workers.map(
                    pending.size(), i -> !interrupted() && finish(pending.get(i), () -> runHere(pending.get(i), each)));
        }
    }

    /** Runs the others on a cluster. Returns why that failed, if it did. */
    public Optional<String> runOn(Cluster cluster, String master) {
        List<RemoteTask> remoteTasks = pending.stream()
                .map(job -> RemoteJob.of(parent.runner, job.provenance, options.base, job.program, contents))
                .toList();
        return remoteTasks.isEmpty()
                ? Optional.empty()
                : cluster.run(
                        master,
                        remoteTasks,
                        contents,
                        (i, outcome) -> finish(pending.get(i), () -> {
                            pending.get(i).folder.reopen().write(outcome.files());
                            return outcome.status();
                        }),
                        this::interrupted);
    }

    /** How many jobs an earlier run had finished. */
    public int skipped() {
        return skipped;
    }

    /** Each job as it stands, in the file's order. */
    public List<JobSummary> summaries() {
        return IntStream.range(0, jobs.size()).mapToObj(this::summary).toList();
    }

    private Optional<Pending> check(int index, boolean force, boolean forCluster) {
        Invocation invocation = invocation(index, Invocation.Mode.CHECK);
        if (forCluster) {
            invocation.onRead = (input, bytes) -> contents.putIfAbsent(input.fingerprint(), bytes);
        }
        ExitStatus checked = invocation.runQuietly();
        JobFolder folder = new JobFolder(folder(index), invocation.provenance(), invocation.program);
        Optional<Pending> toRun = Optional.of(new Pending(index, invocation.provenance(), folder, invocation.program));
        try {
            // A program may read files that its command does not name, so only running it again is sure to be right.
            if (force && !parent.resumed && checked.succeeded() && invocation.program.isPresent()) {
                folder.discardCheckpoint();
            }
            Optional<ExitStatus> end = checked.succeeded()
                    ? folder.finished().map(warnings -> new ExitStatus(0, warnings))
                    : Optional.of(checked);
            if (end.isEmpty() && (force || !folder.holdsResult())) {
                return toRun;
            }
            recordEnd(index, end.orElseGet(() -> ExitStatus.failed(folder.difference())));
            if (end.isPresent() && invocation.program.isPresent()) {
                skippedProgram = true;
            }
        } catch (InputException damagedJobRecord) {
            return toRun;
        }
        return Optional.empty();
    }

    private ExitStatus runHere(Pending job, int threads) {
        job.folder.reopen();
        Invocation invocation = invocation(job.index, Invocation.Mode.BATCH_JOB);
        invocation.threads = threads;
        invocation.store = job.folder.store(options.warnings);
        ExitStatus end = invocation.runQuietly();
        return !end.succeeded() || invocation.provenance().equals(job.provenance)
                ? end
                : ExitStatus.failed("its inputs changed while the batch ran");
    }

    /** Returns whether the job came to an end. */
    private boolean finish(Pending job, Supplier<ExitStatus> work) {
        ExitStatus end;
        try {
            end = work.get();
            if (end.succeeded()) {
                job.folder.close(end.message());
            }
        } catch (InputException | OutputException unwritable) {
            end = ExitStatus.failed(String.valueOf(unwritable.getMessage()));
        }
        if (!end.succeeded() && interrupted()) {
            return false;
        }
        recordEnd(job.index, end);
        synchronized (this) {
            options.progress.accept((double) ++completed / pending.size());
        }
        return true;
    }

    private void recordEnd(int index, ExitStatus end) {
        ended.put(index, end);
        if (!end.succeeded()) {
            options.warnings.accept("the job " + jobs.get(index).name() + " failed: " + end.message());
        }
    }

    private JobSummary summary(int index) {
        BatchJob job = jobs.get(index);
        ExitStatus end = ended.get(index);
        JobSummary.Status status = end == null
                ? JobSummary.Status.UNFINISHED
                : end.succeeded() ? JobSummary.Status.DONE : JobSummary.Status.FAILED;
        String message = end == null ? "" : end.message();
        Map<String, Object> figures = Map.of();
        try {
            figures = status == JobSummary.Status.DONE
                    ? Json.scalars(folder(index).resolve(OutputFolder.RESULT))
                    : figures;
        } catch (InputException damaged) {
            status = JobSummary.Status.FAILED;
            message = damaged.getMessage() + " Delete it to run the job again.";
        }
        Map<String, Object> varied = new LinkedHashMap<>(job.varied());
        varied.replaceAll((key, value) -> value instanceof Number ? value : BatchJob.text(value));
        return new JobSummary(job.name(), job.command(), varied, status, figures, message);
    }

    private Invocation invocation(int index, Invocation.Mode mode) {
        Invocation invocation = parent.nested(jobs.get(index).arguments(), options.base);
        invocation.mode = mode;
        invocation.checkpointSeconds = options.checkpointSeconds;
        invocation.out = folder(index);
        invocation.threads = 1;
        return invocation;
    }

    private Path folder(int index) {
        return options.out.resolve(JOBS).resolve(jobs.get(index).name());
    }

    private boolean interrupted() {
        return parent.interruption.requested();
    }
}
