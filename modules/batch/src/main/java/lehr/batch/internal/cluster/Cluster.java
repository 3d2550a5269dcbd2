package lehr.batch.internal.cluster;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;

/** Other machines that run a batch's jobs. */
public interface Cluster {
    /**
     * Runs the tasks, and hands over each one's number and outcome as it comes back.
     *
     * @param master the cluster's address
     * @param files what the tasks need, by fingerprint
     * @param stop says when to give up those that are left
     * @return why the cluster failed, if it did
     */
    Optional<String> run(
            String master,
            List<RemoteTask> remoteTasks,
            Map<String, byte[]> files,
            BiConsumer<Integer, RemoteTask.Outcome> results,
            BooleanSupplier stop);
}
