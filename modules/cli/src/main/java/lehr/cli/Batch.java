package lehr.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import lehr.anneal.Workers;
import lehr.benchmarks.internal.user.ProgramFiles;
import lehr.cli.internal.Cluster;
import lehr.cli.internal.Parcel;
import lehr.files.InputException;
import lehr.files.internal.Json;
import lehr.files.internal.Notices;
import lehr.files.internal.OutputException;
import lehr.files.internal.OutputFolder;
import lehr.report.internal.BatchReport;

/** Takes a batch's jobs to their ends: those that are finished stay as they are, and one that fails stops no other. */
final class Batch {
    private final Job owner;
    private final List<BatchJob> jobs;
    private final Path base;
    private final ProgressBar bar;
    private final Map<Integer, Ended> ended = new ConcurrentHashMap<>();
    private final Map<String, byte[]> contents = new ConcurrentHashMap<>();
    private List<Pending> pending = List.of();
    private int skipped;
    private volatile boolean skippedProgram;
    private int completed;

    private record Pending(int index, Origin origin, JobFolder folder, Optional<ProgramFiles> program) {}

    /** The jobs' file names start from the base. */
    Batch(Job owner, List<BatchJob> jobs, Path base, ProgressBar bar) {
        this.owner = owner;
        this.jobs = jobs;
        this.base = base;
        this.bar = bar;
    }

    /**
     * Reads every job's input before any long work, to see which are faulty and which finished.
     *
     * @param force whether a result of other settings or inputs may be overwritten
     * @param carry whether to hold on to the input files, for a cluster
     */
    void check(boolean force, boolean carry) {
        try (Workers workers = new Workers(owner.threads)) {
            pending =
                    workers
                            .map(
                                    jobs.size(),
                                    index -> interrupted() ? Optional.<Pending>empty() : check(index, force, carry))
                            .stream()
                            .flatMap(Optional::stream)
                            .toList();
        }
        skipped = (int) ended.values().stream().filter(end -> end.status() == 0).count();
        if (skippedProgram) {
            Notices.add("a program's earlier result is kept while the files that its command names are unchanged;"
                    + " after changing any other that it reads, give --force");
        }
    }

    /** Runs the others on this machine. Where there are more threads than jobs, each job gets several. */
    void runHere() {
        int each = Math.max(1, owner.threads / Math.max(1, pending.size()));
        try (Workers workers = new Workers(owner.threads)) {
            workers.map(
                    pending.size(), i -> !interrupted() && finish(pending.get(i), () -> runHere(pending.get(i), each)));
        }
    }

    /** Runs the others on a cluster. Returns why that failed, if it did. */
    Optional<String> runOn(Cluster cluster, String master) {
        List<Parcel> parcels = pending.stream()
                .map(job -> RemoteJob.of(job.origin, base, job.program, contents))
                .toList();
        return parcels.isEmpty()
                ? Optional.empty()
                : cluster.run(
                        master,
                        parcels,
                        contents,
                        (i, outcome) -> finish(pending.get(i), () -> {
                            pending.get(i).folder.reopen().write(outcome.files());
                            return new Ended(outcome.status(), outcome.message());
                        }),
                        this::interrupted);
    }

    /** How many jobs an earlier run had finished. */
    int skipped() {
        return skipped;
    }

    /** Each job as it stands, in the file's order. */
    List<BatchReport.Row> rows() {
        return IntStream.range(0, jobs.size()).mapToObj(this::row).toList();
    }

    private Optional<Pending> check(int index, boolean force, boolean carry) {
        Invocation invocation = invocation(index, Invocation.Mode.CHECK);
        if (carry) {
            invocation.onRead = (input, bytes) -> contents.putIfAbsent(input.fingerprint(), bytes);
        }
        Ended checked = Ended.of(invocation);
        JobFolder folder = new JobFolder(folder(index), invocation.origin(), invocation.program);
        Optional<Pending> toRun = Optional.of(new Pending(index, invocation.origin(), folder, invocation.program));
        try {
            // A program may read files that its command does not name, so only running it again is sure to be right.
            if (force && !owner.invocation.resumed && checked.status() == 0 && invocation.program.isPresent()) {
                folder.forget();
            }
            Optional<Ended> end = checked.status() == 0
                    ? folder.finished().map(warnings -> new Ended(0, warnings))
                    : Optional.of(checked);
            if (end.isEmpty() && (force || !folder.isTaken())) {
                return toRun;
            }
            note(index, end.orElseGet(() -> new Ended(Main.FAILED, folder.difference())));
            if (end.isPresent() && invocation.program.isPresent()) {
                skippedProgram = true;
            }
        } catch (InputException damagedReceipt) {
            return toRun;
        }
        return Optional.empty();
    }

    private Ended runHere(Pending job, int threads) {
        job.folder.reopen();
        Invocation invocation = invocation(job.index, Invocation.Mode.MEMBER);
        invocation.threads = threads;
        invocation.store = job.folder.store(owner::warn);
        Ended end = Ended.of(invocation);
        return end.status() != 0 || invocation.origin().equals(job.origin)
                ? end
                : new Ended(Main.FAILED, "its inputs changed while the batch ran");
    }

    /** Returns whether the job came to an end. */
    private boolean finish(Pending job, Supplier<Ended> work) {
        Ended end;
        try {
            end = work.get();
            if (end.status() == 0) {
                job.folder.close(end.message());
            }
        } catch (InputException | OutputException unwritable) {
            end = new Ended(Main.FAILED, String.valueOf(unwritable.getMessage()));
        }
        if (end.status() != 0 && interrupted()) {
            return false;
        }
        note(job.index, end);
        synchronized (this) {
            bar.show((double) ++completed / pending.size());
        }
        return true;
    }

    private void note(int index, Ended end) {
        ended.put(index, end);
        if (end.status() != 0) {
            owner.warn("the job " + jobs.get(index).name() + " failed: " + end.message());
        }
    }

    private BatchReport.Row row(int index) {
        BatchJob job = jobs.get(index);
        Ended end = ended.get(index);
        BatchReport.Status status = end == null
                ? BatchReport.Status.UNFINISHED
                : end.status() == 0 ? BatchReport.Status.DONE : BatchReport.Status.FAILED;
        String message = end == null ? "" : end.message();
        Map<String, Object> figures = Map.of();
        try {
            figures = status == BatchReport.Status.DONE
                    ? Json.scalars(folder(index).resolve(OutputFolder.RESULT))
                    : figures;
        } catch (InputException damaged) {
            status = BatchReport.Status.FAILED;
            message = damaged.getMessage() + " Delete it to run the job again.";
        }
        Map<String, Object> varied = new LinkedHashMap<>(job.varied());
        varied.replaceAll((key, value) -> value instanceof Number ? value : JobFlags.text(value));
        return new BatchReport.Row(job.name(), job.command(), varied, status, figures, message);
    }

    private Invocation invocation(int index, Invocation.Mode mode) {
        Invocation invocation = new Invocation(jobs.get(index).arguments(), base, owner.invocation.interruption);
        invocation.mode = mode;
        invocation.checkpointSeconds = owner.checkpointSeconds;
        invocation.out = folder(index);
        invocation.threads = 1;
        return invocation;
    }

    private Path folder(int index) {
        return owner.out.resolve(BatchReport.JOBS).resolve(jobs.get(index).name());
    }

    private boolean interrupted() {
        return owner.invocation.interruption.requested();
    }
}
