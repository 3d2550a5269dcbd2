package lehr.benchmarks.internal.study;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import lehr.benchmarks.functions.Suite;
import org.hipparchus.stat.StatUtils;

/**
 * A cell's runs.
 *
 * @param cell what was run
 * @param runs by seed
 */
public record CellResult(Cell cell, List<Run> runs) {
    /** How many points a convergence curve has. */
    public static final int MARKS = 40;

    /**
     * One run.
     *
     * @param seed its seed
     * @param evaluations how many it used
     * @param cost its lowest
     * @param seconds how long it took
     * @param curve the convergence curve: its lowest cost at each mark; NaN before it first reported
     */
    public record Run(long seed, long evaluations, double cost, double seconds, List<Double> curve) {}

    /**
     * The evaluations at a mark, a point of the convergence curve. Marks are log-spaced over the last three decades of
     * the budget.
     */
    public static double mark(long budget, int index) {
        return budget * Math.pow(1000, (index + 1.0) / MARKS - 1);
    }

    /** The final costs, lowest first. */
    public double[] costs() {
        return runs.stream().mapToDouble(Run::cost).sorted().toArray();
    }

    /** The final errors: cost less the known minimum. Where runs stop when solved, solved runs count as equal. */
    public double[] errors() {
        return Arrays.stream(costs()).map(this::error).toArray();
    }

    /** The median final error. */
    public double medianError() {
        return median(errors());
    }

    /** The median error at each mark. */
    public double[] medianCurve() {
        return IntStream.range(0, MARKS)
                .mapToDouble(i -> median(runs.stream()
                        .mapToDouble(run -> error(run.curve().get(i)))
                        .sorted()
                        .toArray()))
                .toArray();
    }

    /** The mean final cost. */
    public double mean() {
        return StatUtils.mean(costs());
    }

    /** The standard deviation of the final costs. */
    public double deviation() {
        return Math.sqrt(StatUtils.variance(costs()));
    }

    /** The runs with an error of at most 1e-8. */
    public long solved() {
        return Arrays.stream(errors()).filter(error -> error <= Suite.SOLVED).count();
    }

    /** Evaluations a second, on one thread. */
    public double rate() {
        return runs.stream().mapToLong(Run::evaluations).sum()
                / runs.stream().mapToDouble(Run::seconds).sum();
    }

    private double error(double cost) {
        return Math.max(
                cell.stopsWhenSolved() ? Suite.SOLVED : 0,
                cost - cell.function().minimum());
    }

    /** Hipparchus' median would drop the NaN of runs that have not yet reported, and so flatter a curve's start. */
    private static double median(double[] sorted) {
        return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
    }
}
