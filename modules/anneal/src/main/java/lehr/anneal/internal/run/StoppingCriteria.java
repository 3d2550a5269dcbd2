package lehr.anneal.internal.run;

import java.util.OptionalDouble;
import lehr.anneal.StopReason;
import lehr.anneal.checkpoint.Checkpoint;
import lehr.anneal.checkpoint.Stopwatch;
import org.jspecify.annotations.Nullable;

/**
 * The limits behind a {@link lehr.anneal.Stop}.
 *
 * @param evaluations the budget, or {@link #UNLIMITED}
 * @param nanos the time limit, or {@link #UNLIMITED}
 * @param target the cost to reach, or minus infinity
 * @param whenFrozen whether stagnation ends the run
 */
public record StoppingCriteria(long evaluations, long nanos, double target, boolean whenFrozen) {
    public static final long UNLIMITED = Long.MAX_VALUE;

    /** Evaluations for each variable that an algorithm plans for when the run has no budget. */
    public static final long DEFAULT_BUDGET_PER_VARIABLE = 10_000;

    public boolean hasBudget() {
        return evaluations != UNLIMITED;
    }

    public boolean hasTimeLimit() {
        return nanos != UNLIMITED;
    }

    /** Whether a budget or a time limit is sure to end the run. */
    public boolean isLimited() {
        return hasBudget() || hasTimeLimit();
    }

    /** A target alone may never be met, so a run with no limit also ends when frozen. */
    public StoppingCriteria terminating() {
        return new StoppingCriteria(evaluations, nanos, target, whenFrozen || !isLimited());
    }

    /** What is left for an inner run, which gets at most this many evaluations. */
    public StoppingCriteria remaining(long maxEvaluations, long spent, Stopwatch watch) {
        return new StoppingCriteria(
                Math.max(1, Math.min(maxEvaluations, evaluations - spent)),
                hasTimeLimit() ? Math.max(1, nanos - watch.nanos()) : nanos,
                target,
                whenFrozen);
    }

    /** The first criterion that is met, if any. The caller judges stagnation. */
    public @Nullable StopReason reached(
            double bestCost, long spent, boolean frozen, Checkpoint checkpoint, Stopwatch watch) {
        if (bestCost <= target) {
            return StopReason.TARGET;
        }
        if (spent >= evaluations) {
            return StopReason.BUDGET;
        }
        if (frozen) {
            return StopReason.FROZEN;
        }
        if (checkpoint.interrupted()) {
            return StopReason.INTERRUPTED;
        }
        return outOfTime(watch) ? StopReason.TIME : null;
    }

    public boolean outOfTime(Stopwatch watch) {
        return hasTimeLimit() && watch.nanos() >= nanos;
    }

    /** See {@link lehr.anneal.Progress#shareDone}. */
    public OptionalDouble shareDone(long spent, Stopwatch watch) {
        return isLimited()
                ? OptionalDouble.of(Math.min(1, Math.max((double) watch.nanos() / nanos, (double) spent / evaluations)))
                : OptionalDouble.empty();
    }
}
