package lehr.minimize.internal.search;

import java.time.Duration;
import lehr.anneal.Stop;

/** Stopping rules for the parts of a run. */
final class Budgets {
    private Budgets() {}

    /** The rule with at most so many evaluations, and this share of its time. */
    static Stop part(Stop whole, long evaluations, double shareOfTime) {
        Stop counted = whole.or(Stop.evaluations(Math.max(1, evaluations)));
        return counted.timeLimit()
                .map(limit ->
                        counted.or(Stop.time(Duration.ofNanos(Math.max(1, (long) (shareOfTime * limit.toNanos()))))))
                .orElse(counted);
    }
}
