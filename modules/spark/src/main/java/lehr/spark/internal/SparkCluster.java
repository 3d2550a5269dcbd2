package lehr.spark.internal;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import lehr.batch.internal.cluster.Cluster;
import lehr.batch.internal.cluster.RemoteTask;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.BoxedUnit;

/** One task for each job. Each input file is broadcast once, and each result is handed over as it arrives. */
public final class SparkCluster implements Cluster {
    private static final long POLL_MILLIS = 100;

    /** For the service loader. */
    public SparkCluster() {}

    @Override
    public Optional<String> run(
            String master,
            List<RemoteTask> remoteTasks,
            Map<String, byte[]> files,
            BiConsumer<Integer, RemoteTask.Outcome> results,
            BooleanSupplier stop) {
        SparkConf conf = new SparkConf()
                .setMaster(master)
                .setAppName("lehr batch")
                // Results go to disk one by one, so their total size does not matter.
                .setIfMissing("spark.driver.maxResultSize", "0")
                .setIfMissing("spark.ui.enabled", "false");
        try (JavaSparkContext spark = new JavaSparkContext(conf)) {
            SimpleFutureAction<BoxedUnit> job = submit(spark, tasks(spark, remoteTasks, files), results);
            while (!job.isCompleted() && !stop.getAsBoolean()) {
                Thread.sleep(POLL_MILLIS);
            }
            return stop.getAsBoolean() || job.value().get().isSuccess()
                    ? Optional.empty()
                    : Optional.of(reason(job.value().get().failed().get()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.of("interrupted");
        } catch (Exception e) {
            // Scala throws checked exceptions that it does not declare.
            return stop.getAsBoolean() ? Optional.empty() : Optional.of(reason(e));
        }
    }

    private static List<Task> tasks(JavaSparkContext spark, List<RemoteTask> remoteTasks, Map<String, byte[]> files) {
        Map<String, Broadcast<byte[]>> sent = new HashMap<>();
        List<Task> tasks = new ArrayList<>();
        for (RemoteTask remote : remoteTasks) {
            Map<String, Broadcast<byte[]>> own = new HashMap<>();
            for (String fingerprint : remote.fingerprints().values()) {
                own.put(fingerprint, sent.computeIfAbsent(fingerprint, key -> spark.broadcast(files.get(key))));
            }
            tasks.add(new Task(remote, own));
        }
        return tasks;
    }

    private static SimpleFutureAction<BoxedUnit> submit(
            JavaSparkContext spark, List<Task> tasks, BiConsumer<Integer, RemoteTask.Outcome> results) {
        List<Object> partitions =
                IntStream.range(0, tasks.size()).<Object>mapToObj(i -> i).toList();
        return spark.sc()
                .submitJob(
                        spark.parallelize(tasks, tasks.size()).map(Task::run).rdd(),
                        new Only(),
                        CollectionConverters.asScala(partitions).toSeq(),
                        (partition, outcome) -> {
                            results.accept((Integer) partition, outcome);
                            return BoxedUnit.UNIT;
                        },
                        () -> BoxedUnit.UNIT);
    }

    private static String reason(Throwable failure) {
        String first = String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
        return first.contains("stopped SparkContext") || first.contains("MetricsSystem")
                ? "the master does not answer, or refused the batch"
                : first;
    }

    private record Task(RemoteTask remote, Map<String, Broadcast<byte[]>> inputs) implements Serializable {
        RemoteTask.Outcome run() throws IOException {
            return remote.run(fingerprint ->
                    Objects.requireNonNull(inputs.get(fingerprint)).value());
        }
    }

    /** A partition's one outcome. */
    private record Only()
            implements scala.Function1<scala.collection.Iterator<RemoteTask.Outcome>, RemoteTask.Outcome>,
                    Serializable {
        @Override
        public RemoteTask.Outcome apply(scala.collection.Iterator<RemoteTask.Outcome> outcomes) {
            return outcomes.next();
        }
    }
}
