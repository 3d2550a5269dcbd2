package lehr.benchmarks.internal.papers;

import java.util.Arrays;
import lehr.benchmarks.internal.study.Cell;
import lehr.benchmarks.internal.study.CellResult;
import org.hipparchus.stat.StatUtils;

/**
 * One published value, and the runs that reproduce it.
 *
 * @param table where the paper has it
 * @param column its column there
 * @param cell the runs that it summarises
 * @param statistic the summary statistic
 * @param published its value; NaN where the paper has only a plot
 * @param deviation the standard deviation over the paper's 100 runs; NaN where that is not the test
 */
public record Figure(String table, String column, Cell cell, Statistic statistic, double published, double deviation) {
    private static final double PUBLISHED_RUNS = 100;
    private static final double NEGLIGIBLE_ERROR = 1e-13;
    private static final double ERROR_FACTOR = 3;
    private static final double SUCCESS_TOLERANCE = 0.05;
    private static final double PROBABILITY_TOLERANCE = 0.15;

    /** The summary statistic of a cell's runs. */
    public enum Statistic {
        MEAN,
        BEST,
        GEOMETRIC_MEAN,
        /** The share of runs within 5% of the minimum, or within 0.05 of a minimum of 0. */
        SUCCESS
    }

    /** How our value compares with the published one. */
    public enum Verdict {
        REPRODUCED,
        BETTER,
        WORSE,
        UNPUBLISHED
    }

    /** Our figure. */
    public double ours(CellResult result) {
        double minimum = cell.function().minimum();
        return switch (statistic) {
            case MEAN -> result.mean();
            case BEST -> result.costs()[0];
            case GEOMETRIC_MEAN ->
                StatUtils.geometricMean(Arrays.stream(result.errors())
                        .map(error -> Math.max(error, 1e-16))
                        .toArray());
            case SUCCESS ->
                (double) Arrays.stream(result.errors())
                                .filter(error -> error <= SUCCESS_TOLERANCE * (minimum == 0 ? 1 : Math.abs(minimum)))
                                .count()
                        / result.runs().size();
        };
    }

    /**
     * Errors reproduce within a factor of 3, or if both are below 1e-13, and probabilities within 0.15. Where the
     * paper's deviation is the test, ours is worse past two standard errors.
     */
    public Verdict verdict(CellResult result) {
        if (Double.isNaN(published)) {
            return Verdict.UNPUBLISHED;
        }
        if (statistic == Statistic.SUCCESS) {
            double difference = ours(result) - published;
            return Math.abs(difference) <= PROBABILITY_TOLERANCE
                    ? Verdict.REPRODUCED
                    : difference > 0 ? Verdict.BETTER : Verdict.WORSE;
        }
        double minimum = cell.function().minimum();
        // Figures near a minimum other than 0 are printed to three digits, so they cannot tell smaller errors apart.
        double floor = Math.max(NEGLIGIBLE_ERROR, 1e-3 * Math.abs(minimum));
        double ours = Math.max(floor, ours(result) - minimum);
        double theirs = Math.max(floor, published - minimum);
        double upperLimit = Double.isNaN(deviation)
                ? ERROR_FACTOR * theirs
                : Math.max(floor, published + 2 * deviation / Math.sqrt(PUBLISHED_RUNS));
        return ours > upperLimit ? Verdict.WORSE : ours < theirs / ERROR_FACTOR ? Verdict.BETTER : Verdict.REPRODUCED;
    }
}
