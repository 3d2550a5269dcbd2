package lehr.benchmarks.internal.papers;

import java.util.Arrays;
import lehr.benchmarks.internal.study.Cell;
import lehr.benchmarks.internal.study.CellResult;
import org.hipparchus.stat.StatUtils;

/**
 * One figure of a paper, and how to find ours.
 *
 * @param table where the paper has it
 * @param column its column there
 * @param cell the runs that it sums up
 * @param statistic how
 * @param published its value; NaN where the paper has only a plot
 * @param deviation the standard deviation over the paper's 100 runs; NaN where that is not the test
 */
public record Figure(String table, String column, Cell cell, Statistic statistic, double published, double deviation) {
    private static final double PAPERS_RUNS = 100;
    private static final double NEGLIGIBLE = 1e-13;
    private static final double FACTOR = 3;
    private static final double NEAR_SHARE = 0.05;
    private static final double SAME_PROBABILITY = 0.15;

    /** What is made of a cell's runs. */
    public enum Statistic {
        MEAN,
        BEST,
        GEOMETRIC_MEAN,
        /** The share of runs within 5% of the minimum, or within 0.05 of a minimum of 0. */
        SUCCESS
    }

    /** How ours stands to the published figure. */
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
                                .filter(error -> error <= NEAR_SHARE * (minimum == 0 ? 1 : Math.abs(minimum)))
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
            double more = ours(result) - published;
            return Math.abs(more) <= SAME_PROBABILITY ? Verdict.REPRODUCED : more > 0 ? Verdict.BETTER : Verdict.WORSE;
        }
        double minimum = cell.function().minimum();
        // Figures near a minimum other than 0 are printed to three digits, so they cannot tell smaller errors apart.
        double floor = Math.max(NEGLIGIBLE, 1e-3 * Math.abs(minimum));
        double ours = Math.max(floor, ours(result) - minimum);
        double theirs = Math.max(floor, published - minimum);
        double most = Double.isNaN(deviation)
                ? FACTOR * theirs
                : Math.max(floor, published + 2 * deviation / Math.sqrt(PAPERS_RUNS));
        return ours > most ? Verdict.WORSE : ours < theirs / FACTOR ? Verdict.BETTER : Verdict.REPRODUCED;
    }
}
