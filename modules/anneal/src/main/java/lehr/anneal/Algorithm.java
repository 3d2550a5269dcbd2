package lehr.anneal;

/**
 * A minimisation algorithm. {@code lehr.anneal.algorithms.Algorithms} has them by name. All are immutable and keep one
 * contract: the budget is never exceeded, no point outside the bounds is evaluated, a NaN or infinite cost rejects the
 * move, and one seed gives one result on any number of threads.
 */
@FunctionalInterface
public interface Algorithm {

    /**
     * Makes one run.
     *
     * @throws NoFiniteCostException if no point that it tried had a finite cost
     */
    Result minimize(Problem problem, RunSettings settings);

    /** One run on the calling thread, with no listener. */
    default Result minimize(Problem problem, Stop stop, long seed) {
        return minimize(problem, RunSettings.of(stop, seed));
    }
}
