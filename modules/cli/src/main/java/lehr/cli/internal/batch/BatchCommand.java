package lehr.cli.internal.batch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import lehr.batch.internal.checkpoint.CheckpointFile;
import lehr.batch.internal.cluster.Cluster;
import lehr.batch.internal.jobs.Batch;
import lehr.batch.internal.jobs.BatchFile;
import lehr.batch.internal.jobs.BatchJob;
import lehr.batch.internal.jobs.JobSummary;
import lehr.cli.internal.run.CaseEdits;
import lehr.cli.internal.run.CommandRun;
import lehr.cli.internal.run.SearchOptions;
import lehr.files.InputException;
import lehr.files.Inputs;
import lehr.files.internal.Json;
import lehr.files.internal.OutputFolder;
import lehr.report.internal.batch.BatchReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code lehr batch}. */
@Command(
        name = "batch",
        description = {
            "Run many jobs over lists of files, seeds and settings, and sum them up in one table.",
            "Run again, it skips the jobs that are finished. With --force it"
                    + " redoes those whose settings or inputs have changed, and those that run a program."
        },
        sortOptions = false,
        footer = "%nExample:%n  lehr batch examples/batch.toml --out out")
public final class BatchCommand implements Callable<Integer> {
    @Parameters(paramLabel = "JOBS.toml", description = "The jobs. File names in it are relative to it.")
    Path file = Path.of("");

    /** Spark's own spark-submit sets this property. */
    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Run the jobs on Apache Spark, as with spark://host:7077 or local[2].")
    @Nullable
    String master = System.getProperty("spark.master");

    @Mixin
    SearchOptions options = new SearchOptions();

    private Optional<String> clusterFailure = Optional.empty();

    @Override
    public Integer call() {
        // A cluster's batch runs no job here, and is resumed by running it again.
        options.seconds = master == null ? options.seconds : 0;
        CommandRun run = options.start(file, new CaseEdits());
        List<BatchJob> jobs = BatchFile.read(
                run.settings,
                JobFlags.under(Objects.requireNonNull(options.spec).root()));
        Optional<Cluster> cluster = Optional.ofNullable(master)
                .map(address -> ServiceLoader.load(Cluster.class)
                        .findFirst()
                        .orElseThrow(
                                () -> new InputException("--spark: Spark is not loaded; give this flag to lehr batch"
                                        + " through the lehr launcher, or use spark-submit")));
        Path base = Inputs.current().locate(Objects.requireNonNullElse(file.getParent(), Path.of("")));
        run.open(BatchReport.NAMES, options.force || holdsBatch(run.out));
        Batch batch = run.search((checkpoint, bar) -> {
            Batch started = new Batch(
                    run.invocation,
                    jobs,
                    new Batch.Options(base, run.out, run.threads, run.checkpointSeconds, run::warn, bar::show));
            started.check(options.force, cluster.isPresent());
            cluster.ifPresentOrElse(
                    remote -> clusterFailure = started.runOn(remote, Objects.requireNonNull(master)), started::runHere);
            return started;
        });
        List<JobSummary> rows = batch.summaries();
        if (clusterFailure.isPresent()) {
            run.leaveUnfinished();
        }
        run.write(BatchReport.files(run.info(), rows));
        long failed = JobSummary.Status.FAILED.count(rows);
        run.summarize(JobSummary.Status.DONE.count(rows) + " of " + rows.size() + " jobs done"
                + (batch.skipped() == 0 ? "" : ", " + batch.skipped() + " of them earlier"));
        return clusterFailure
                .map(why -> run.fail("Spark: " + why + "; run the batch again to go on"))
                .orElseGet(() -> failed == 0
                        ? 0
                        : run.fail(failed + " of " + rows.size() + " jobs failed; see "
                                + run.out.resolve(BatchReport.SUMMARY)));
    }

    private static boolean holdsBatch(Path folder) {
        Path result = folder.resolve(OutputFolder.RESULT);
        try {
            return Files.exists(folder.resolve(CheckpointFile.NAME))
                    ? CheckpointFile.read(folder).provenance().arguments().indexOf("batch") == 0
                    : Files.exists(result)
                            && "batch".equals(Json.scalars(result).get("command"));
        } catch (InputException anothers) {
            return false;
        }
    }
}
