package lehr.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import lehr.cli.internal.Cluster;
import lehr.files.InputException;
import lehr.files.Inputs;
import lehr.files.internal.Json;
import lehr.files.internal.OutputFolder;
import lehr.report.internal.BatchReport;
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
final class BatchCommand implements Callable<Integer> {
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
        // Nothing of a cluster's batch runs here, and running it again is the way to go on.
        options.seconds = master == null ? options.seconds : 0;
        Job job = options.job(file, new CaseEdits());
        List<BatchJob> jobs = BatchFile.read(
                job.settings, Objects.requireNonNull(options.spec).root());
        Optional<Cluster> cluster = Optional.ofNullable(master)
                .map(address -> ServiceLoader.load(Cluster.class)
                        .findFirst()
                        .orElseThrow(
                                () -> new InputException("--spark: Spark is not loaded; give this flag to lehr batch"
                                        + " through the lehr launcher, or use spark-submit")));
        Path base = Inputs.current().locate(Objects.requireNonNullElse(file.getParent(), Path.of("")));
        job.open(BatchReport.NAMES, options.force || holdsBatch(job.out));
        Batch batch = job.search((checkpoint, bar) -> {
            Batch run = new Batch(job, jobs, base, bar);
            run.check(options.force, cluster.isPresent());
            cluster.ifPresentOrElse(
                    remote -> clusterFailure = run.runOn(remote, Objects.requireNonNull(master)), run::runHere);
            return run;
        });
        List<BatchReport.Row> rows = batch.rows();
        if (clusterFailure.isPresent()) {
            job.leaveUnfinished();
        }
        job.write(BatchReport.files(job.info(), rows));
        long failed = BatchReport.count(rows, BatchReport.Status.FAILED);
        job.summarize(BatchReport.count(rows, BatchReport.Status.DONE) + " of " + rows.size() + " jobs done"
                + (batch.skipped() == 0 ? "" : ", " + batch.skipped() + " of them earlier"));
        return clusterFailure
                .map(why -> job.fail("Spark: " + why + "; run the batch again to go on"))
                .orElseGet(() -> failed == 0
                        ? 0
                        : job.fail(failed + " of " + rows.size() + " jobs failed; see "
                                + job.out.resolve(BatchReport.SUMMARY)));
    }

    private static boolean holdsBatch(Path folder) {
        Path result = folder.resolve(OutputFolder.RESULT);
        try {
            return Files.exists(folder.resolve(CheckpointFile.NAME))
                    ? CheckpointFile.read(folder).origin().arguments().indexOf("batch") == 0
                    : Files.exists(result)
                            && "batch".equals(Json.scalars(result).get("command"));
        } catch (InputException anothers) {
            return false;
        }
    }
}
