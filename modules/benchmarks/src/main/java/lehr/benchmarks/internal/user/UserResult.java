package lehr.benchmarks.internal.user;

import java.util.List;
import java.util.Optional;
import lehr.anneal.Solution;
import lehr.anneal.constrained.Found;

/**
 * How a user's problem came out.
 *
 * @param best the best point: a feasible one, if any was found
 * @param constraints their names, in the outcome's order
 * @param evaluations those completed
 * @param stopReason in lower case; "failed" if the program did
 * @param failure what the program did wrong, if anything
 * @param localMinima those that the algorithm met, if it keeps them
 * @param unresolved the variables whose bounds were too wide for the search to settle them
 * @param history the best feasible cost, as it fell
 */
public record UserResult(
        Found best,
        List<String> constraints,
        long evaluations,
        String stopReason,
        Optional<String> failure,
        List<Solution> localMinima,
        List<String> unresolved,
        List<Mark> history) {
    /** The value of a strict inequality whose sides are equal: broken, but by nothing. */
    public static final double EQUAL_SIDES = Double.MIN_VALUE;

    /** The best cost after this many evaluations. */
    public record Mark(long evaluations, double cost) {}
}
