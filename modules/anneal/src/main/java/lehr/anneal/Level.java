package lehr.anneal;

/**
 * The statistics of one temperature level.
 *
 * @param temperature the temperature
 * @param candidates moves tried
 * @param accepted moves accepted
 * @param meanCost mean of the accepted costs, or the unchanged cost if there were none
 * @param spread standard deviation of the accepted costs; 0 if there were fewer than two
 * @param bestCost the lowest cost of the run so far
 * @param evaluations evaluations of the run so far
 */
public record Level(
        double temperature,
        long candidates,
        long accepted,
        double meanCost,
        double spread,
        double bestCost,
        long evaluations) {

    /** The acceptance ratio: accepted moves over candidates. */
    public double acceptance() {
        return candidates == 0 ? 0 : (double) accepted / candidates;
    }
}
