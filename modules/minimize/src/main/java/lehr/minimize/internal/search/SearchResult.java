package lehr.minimize.internal.search;

import java.util.List;
import java.util.Optional;
import lehr.anneal.Point;
import lehr.anneal.Solution;
import lehr.minimize.Minimum;

/**
 * How a user's problem came out.
 *
 * @param point the best one: a feasible one, if any was found
 * @param cost its cost, or its first objective
 * @param constraints each at that point
 * @param ending how and when the run ended
 * @param localMinima those that the algorithm met, if it keeps them
 * @param warnings those that the search has, beside a broken constraint
 * @param history the best feasible cost, as it fell
 * @param measurement how a noisy cost was measured
 * @param objectives their names, if there are several
 * @param front their Pareto front
 */
public record SearchResult(
        Point point,
        double cost,
        List<Minimum.Constraint> constraints,
        Ending ending,
        List<Solution> localMinima,
        List<String> warnings,
        List<Minimum.Improvement> history,
        Optional<Minimum.Measurement> measurement,
        List<String> objectives,
        List<Minimum.ParetoPoint> front) {

    /**
     * The end of a run.
     *
     * @param evaluations those completed
     * @param failures those of a program that had no value
     * @param reason in lower case; "failed" if the program stopped answering
     * @param failure what the program then did wrong
     */
    public record Ending(long evaluations, long failures, String reason, Optional<String> failure) {}
}
