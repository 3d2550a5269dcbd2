package lehr.minimize.internal.search;

import java.util.List;
import java.util.Optional;
import lehr.anneal.Solution;
import lehr.anneal.constrained.Found;
import lehr.minimize.Minimum.Improvement;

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
public record SearchResult(
        Found best,
        List<String> constraints,
        long evaluations,
        String stopReason,
        Optional<String> failure,
        List<Solution> localMinima,
        List<String> unresolved,
        List<Improvement> history) {
    /** The value of a strict inequality whose sides are equal: violated, with a margin of zero. */
    public static final double EQUAL_SIDES = Double.MIN_VALUE;
}
