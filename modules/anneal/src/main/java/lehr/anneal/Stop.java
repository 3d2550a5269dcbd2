package lehr.anneal;

import static lehr.anneal.internal.run.StoppingCriteria.UNLIMITED;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.TimeUnit;
import lehr.anneal.internal.run.StoppingCriteria;

/** Stopping criteria. They combine with {@link #or}: the first one met ends the run. */
public final class Stop {
    private final StoppingCriteria criteria;

    private Stop(long evaluations, long nanos, double target, boolean whenFrozen) {
        criteria = new StoppingCriteria(evaluations, nanos, target, whenFrozen);
    }

    /** A budget that is never exceeded. The first point and the walk for the initial temperature count. */
    public static Stop evaluations(long budget) {
        if (budget < 1) {
            throw new IllegalArgumentException("the budget must be at least 1 evaluation, found " + budget);
        }
        return new Stop(budget, UNLIMITED, Double.NEGATIVE_INFINITY, false);
    }

    /** No evaluation starts after this much time. */
    public static Stop time(Duration limit) {
        if (limit.isNegative() || limit.isZero()) {
            throw new IllegalArgumentException("the time limit must be positive, found " + limit);
        }
        return new Stop(UNLIMITED, TimeUnit.NANOSECONDS.convert(limit), Double.NEGATIVE_INFINITY, false);
    }

    /** A cost at or below this has been reached. */
    public static Stop target(double cost) {
        if (!Double.isFinite(cost)) {
            throw new IllegalArgumentException("the target must be finite, found " + cost);
        }
        return new Stop(UNLIMITED, UNLIMITED, cost, false);
    }

    /**
     * Stagnation. A crystallization chain is frozen after five levels in a row in which under 1% of the candidates were
     * accepted and changed the cost by more than rounding. Other algorithms are frozen when the best point has not
     * improved for half the run, and for 5,000 evaluations a variable.
     */
    public static Stop frozen() {
        return new Stop(UNLIMITED, UNLIMITED, Double.NEGATIVE_INFINITY, true);
    }

    /** Stops when either rule would. */
    public Stop or(Stop other) {
        return new Stop(
                Math.min(criteria.evaluations(), other.criteria.evaluations()),
                Math.min(criteria.nanos(), other.criteria.nanos()),
                Math.max(criteria.target(), other.criteria.target()),
                criteria.whenFrozen() || other.criteria.whenFrozen());
    }

    /** Its budget of evaluations, if it has one. */
    public OptionalLong budget() {
        return criteria.hasBudget() ? OptionalLong.of(criteria.evaluations()) : OptionalLong.empty();
    }

    /** Its time limit, if it has one. */
    public Optional<Duration> timeLimit() {
        return criteria.hasTimeLimit() ? Optional.of(Duration.ofNanos(criteria.nanos())) : Optional.empty();
    }

    /** Whether this cost meets its target. */
    public boolean isReachedBy(double cost) {
        return cost <= criteria.target();
    }

    StoppingCriteria criteria() {
        return criteria;
    }
}
