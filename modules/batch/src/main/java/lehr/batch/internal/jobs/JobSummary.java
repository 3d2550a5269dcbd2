package lehr.batch.internal.jobs;

import java.util.List;
import java.util.Map;

/**
 * How one job of a batch stands.
 *
 * @param name its folder's
 * @param command such as "eit reconstruct"
 * @param varied the values that set it apart
 * @param status whether it has ended, and how
 * @param figures the single values of its result.json
 * @param message its warnings, or why it failed
 */
public record JobSummary(
        String name,
        String command,
        Map<String, Object> varied,
        Status status,
        Map<String, Object> figures,
        String message) {
    /** Whether a job has ended, and how. */
    public enum Status {
        DONE,
        FAILED,
        UNFINISHED;

        /** How many of these jobs have this status. */
        public long count(List<JobSummary> jobs) {
            return jobs.stream().filter(job -> job.status == this).count();
        }
    }
}
